import {
  boundTo,
  bundled,
  called,
  extensionTable,
  type Fact,
  follows,
  hints,
  inNarrative,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  type Rows,
  slicedBy,
} from '../catalogue/table.js';
import { except, since, upTo } from '../catalogue/versions.js';
import { extensionUrls, systems, valueSets } from '../codes/urls.js';
import { messagingOrganization } from './organizations.js';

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

function destinationRows(use: 'primary' | 'cc'): Rows {
  const slice = `destination:${use}`;
  const name = use === 'primary' ? 'the primary destination' : 'a cc destination';
  const fixes = { min: `Add the extension ${extensionUrls.destinationUse} with the code "${use}".` };
  return {
    [`${slice}.extension`]: [since('2.2.0', '1..', called(`an extension on ${name}`, fixes))],
    [`${slice}.extension:use`]: [
      '1..1',
      follows(destinationUseExtension),
      mustSupport,
      called(`the use of ${name}`, fixes),
    ],
    [`${slice}.extension:use.value[x]`]: [
      upTo('3.0.0', pattern({ system: systems.destinationUse, code: use })),
      called(`the use coding of ${name}`),
    ],
    [`${slice}.extension:use.value[x].system`]: [
      since('4.0.2', pattern(systems.destinationUse), called(`the system of the use of ${name}`)),
    ],
    [`${slice}.extension:use.value[x].code`]: [since('4.0.2', pattern(use), called(`the code of the use of ${name}`))],
    [`${slice}.endpoint`]: [mustSupport, since('4.0.2', inNarrative), called(`the endpoint of ${name}`)],
    [`${slice}.receiver`]: [
      '1..',
      bundled(messagingOrganization),
      mustSupport,
      since('4.0.2', inNarrative),
      called(`the receiver of ${name}`, { min: 'Add a reference to the receiving organisation.' }),
    ],
  };
}

/** For a standard whose messages go to one receiver. */
export function noCopies(): Fact[] {
  return ['..0', hints({ max: 'Remove the destination whose use is "cc": this standard sends no copies.' })];
}

export const messagingHeader: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-messaging-messageHeader',
  name: 'MedComMessagingMessageHeader',
  type: 'MessageHeader',
  rows: () => {
    const useFix = `Give each destination the extension ${extensionUrls.destinationUse}, coded "primary" or "cc".`;
    return {
      id: [
        '1..',
        mustSupport,
        since('4.0.2', inNarrative),
        called("the header's id", { min: 'Give the header a new UUID as its id.' }),
      ],
      text: [mustSupport],
      'text.status': [since('4.0.2', mustSupport)],
      'text.div': [since('4.0.2', mustSupport)],
      'event[x]': [ofType('Coding'), mustSupport, boundTo(valueSets.events), called("the header's event")],
      'event[x].system': [
        since(
          '4.0.2',
          '1..',
          mustSupport,
          called("the system of the header's event", { min: `Set it to "${systems.event}".` }),
        ),
      ],
      'event[x].code': ['1..', since('4.0.2', mustSupport, inNarrative), called("the code of the header's event")],
      destination: [
        '1..',
        upTo('3.0.0', slicedBy('value', '$this.extension.value', { rules: 'closed' })),
        since(
          '4.0.2',
          slicedBy('value', `extension('${extensionUrls.destinationUse}').value.code`, { rules: 'closed' }),
          mustSupport,
        ),
        called("the header's destination", { min: 'Add the primary destination, with its receiver.', closed: useFix }),
      ],
      'destination.extension': [upTo('2.1.0', '1..', called('an extension on a destination', { min: useFix }))],
      'destination.extension:use': [
        upTo(
          '2.1.0',
          '1..1',
          follows(destinationUseExtension),
          mustSupport,
          called("a destination's use", { min: useFix }),
        ),
      ],
      'destination:primary': [
        '1..1',
        except('2.2.0..3.0.0', mustSupport),
        called('the primary destination', {
          min: `Give one destination the extension ${extensionUrls.destinationUse}, coded "primary".`,
          max: 'Keep one primary destination.',
        }),
      ],
      ...destinationRows('primary'),
      'destination:cc': ['0..*', since('4.0.2', mustSupport), called('a cc destination')],
      ...destinationRows('cc'),
      sender: [
        '1..',
        bundled(messagingOrganization),
        mustSupport,
        since('4.0.2', inNarrative),
        called("the header's sender", { min: 'Add a reference to the sending organisation.' }),
      ],
      source: [mustSupport, called("the header's source")],
      'source.endpoint': [mustSupport, since('4.0.2', inNarrative), called("the source's endpoint")],
      definition: [since('2.2.0', mustSupport, called("the header's definition"))],
    };
  },
};
