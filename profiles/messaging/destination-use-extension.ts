import { systems } from '../codes/urls.js';
import { called, extensionTable, inNarrative, mustSupport, ofType, pattern, type ProfileTable } from '../table.js';
import { since, upTo } from '../versions.js';

export const destinationUseExtension: ProfileTable = extensionTable({
  guide: 'messaging',
  id: 'medcom-messaging-destinationUseExtension',
  name: 'MedComMessagingDestinationUseExtension',
  rows: () => ({
    'value[x]': ['1..', ofType('Coding'), since('4.0.2', mustSupport), called("the coding of a destination's use")],
    'value[x].system': [
      upTo('3.0.0', pattern(systems.destinationUse)),
      since('4.0.2', '1..', mustSupport),
      called("the system of a destination's use", { min: `Set it to "${systems.destinationUse}".` }),
    ],
    'value[x].code': [
      since(
        '4.0.2',
        '1..',
        mustSupport,
        inNarrative,
        called("the code of a destination's use", { min: 'Set it to "primary" or "cc".' }),
      ),
    ],
  }),
});
