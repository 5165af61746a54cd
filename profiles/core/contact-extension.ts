import { quote } from '../../fhir/wording.js';
import { onText } from '../invariants/predicate.js';
import {
  called,
  extensionTable,
  type Fact,
  inNarrative,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  type Rows,
} from '../table.js';
import { since, type Versioned } from '../versions.js';
import { withSharedExtensions } from './resource-rows.js';

/** As published, one digit or hyphen anywhere is enough. */
export function phoneNumberRows(key: string, ...obligations: Versioned<Fact>[]): Rows {
  const phoneNumber = onText(
    {
      key,
      summary: "The author's phone number is written in digits, with an optional + in front.",
      fix: 'Write the number in digits, such as "+4538683868".',
    },
    (text) => !/[\d-]/.test(text) && `${quote(text)} has no digits.`,
  );
  return {
    'value[x]': ['1..', ofType('ContactPoint'), called("the author's contact point")],
    'value[x]:valueContactPoint.system': [
      pattern('phone'),
      mustSupport,
      ...obligations,
      called("the system of the author's contact point"),
    ],
    'value[x]:valueContactPoint.value': [
      '1..',
      phoneNumber,
      mustSupport,
      ...obligations,
      called("the author's phone number"),
    ],
    'value[x]:valueContactPoint.use': obligations,
  };
}

export const contactExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-contact-extension',
  name: 'MedComCoreContactExtension',
  versions: withSharedExtensions,
  rows: () => phoneNumberRows('medcom-core-contact', since('4.0.0', inNarrative)),
});
