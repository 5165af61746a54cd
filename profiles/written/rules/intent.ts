import type { Place } from '../../../fhir/finding.js';
import { type Occurrence, placeOf } from '../../../fhir/profile/occurrences.js';
import { objects } from '../../../fhir/select.js';
import { terminologyOf } from '../../../fhir/terminology/terminology.js';
import { isObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import { valueSets } from '../../codes/urls.js';
import { type FileRule, messageRule, type RuleText, writtenRule } from '../rule.js';
import { careCommunication, either, homeCare, hospitalNotification, type Scope, standard } from '../scopes.js';
import { sources } from '../sources.js';

interface TightenedPattern extends Omit<RuleText, 'appliesTo'> {
  /** The published invariants whose pattern lets too much through. */
  keys: string[];
  scope: Scope;
  /** What is wrong with a value, to follow the value in a sentence. */
  faultOf(value: string): string | undefined;
}

/** An invariant stands on an Identifier in some releases, and on its value in others. */
function textOf(occurrence: Occurrence): { text: unknown; place: Place } {
  const { value } = occurrence;
  return isObject(value)
    ? { text: value.value, place: { node: value, child: 'value' } }
    : { text: value, place: placeOf(occurrence) };
}

function tightened({ keys, scope, faultOf, ...text }: TightenedPattern): FileRule {
  const appliesTo: Scope = (release) =>
    scope(release) &&
    release
      .profiles()
      .some(({ elements }) => elements.some(({ invariants }) => invariants?.some(({ key }) => keys.includes(key))));
  return {
    ...writtenRule({ ...text, appliesTo }),
    followsInvariant: true,
    check({ duties, isFaulty }, report) {
      for (const occurrence of duties.valuesUnder(keys)) {
        const { text: value, place } = textOf(occurrence);
        const fault = typeof value === 'string' ? faultOf(value) : undefined;
        if (fault && !isFaulty(placeOf(occurrence))) report(place, `${quote(value as string)} ${fault}.`);
      }
    },
  };
}

const uuidUrn = /^urn:uuid:[\da-f]{8}-[\da-f]{4}-([\da-f])[\da-f]{3}-([\da-f])[\da-f]{3}-[\da-f]{12}$/;

function uuidFault(value: string): string | undefined {
  const [, version, variant = ''] = uuidUrn.exec(value) ?? [];
  if (version === undefined) return 'holds more than "urn:uuid:" and a UUID';
  if (version !== '4') return `has the version digit ${version}, not 4`;
  return '89ab'.includes(variant)
    ? undefined
    : `has the variant digit ${variant}, where a version 4 UUID has 8, 9, a or b`;
}

const definitionUrl =
  /^http:\/\/medcomfhir\.dk\/ig\/messagedefinitions\/MessageDefinition\/MedCom(?:CareCommunicationMessageDefinition\|5|HomeCareObservationMessageDefinition\|1)\.\d{1,2}$/;

const definitionRule = tightened({
  name: 'message-definition',
  keys: ['medcom-carecommunication-definition-url', 'medcom-hcobs-definition-url'],
  scope: either(careCommunication, homeCare),
  summary: "The header names its standard's MessageDefinition by its whole URL, with the major and minor version.",
  fix: 'End the URL in MedComCareCommunicationMessageDefinition|5.0 or MedComHomeCareObservationMessageDefinition|1.1.',
  source: sources.careCommunicationHeader,
  faultOf: (value) => (definitionUrl.test(value) ? undefined : 'is not the URL and version that the standard asks for'),
});

const hasOwnProfiles: Scope = ({ message }) => message?.standard === undefined;

export const intentRules: FileRule[] = [
  tightened({
    name: 'uuid-v4',
    keys: ['medcom-uuidv4'],
    scope: either(careCommunication, homeCare, hasOwnProfiles),
    summary: 'An identifier that must be a version 4 UUID is one, and nothing more.',
    fix: 'Write "urn:uuid:" and a random UUID, such as UUID.randomUUID() in Java or Guid.NewGuid() in .NET gives.',
    source: sources.assignedIdentifier,
    faultOf: uuidFault,
  }),
  tightened({
    name: 'phone-number',
    keys: ['medcom-core-contact', 'medcom-carecommunication-authorcontact'],
    scope: either(careCommunication, hasOwnProfiles),
    summary: 'An author\'s telephone number is digits, with a "+" first if need be.',
    fix: 'Write the number alone, such as +4538683868.',
    source: sources.contact,
    faultOf: (value) => (/^\+?\d[\d -]*$/.test(value) ? undefined : 'is not a telephone number'),
  }),
  definitionRule,
  messageRule({
    name: 'activity',
    summary: "Each Provenance has one of its standard's own activities.",
    fix: "Take the code from the standard's value set of activities.",
    source: sources.hospitalNotification,
    appliesTo: either(hospitalNotification, standard('carecommunication', '..2.1.0')),
    check({ sendings, release }, report) {
      const isNotification = hospitalNotification(release);
      const valueSet = isNotification
        ? valueSets.hospitalNotificationActivities
        : valueSets.careCommunicationActivities;
      const terminology = terminologyOf(release.definitions);
      const isForeign = ({ code }: { code?: unknown }): boolean =>
        typeof code === 'string' && terminology.contains(valueSet, undefined, code) === false;
      for (const { provenance, activity } of sendings) {
        const codings = objects(provenance.activity, 'coding');
        if (codings.length === 0 || !codings.every(isForeign)) continue;
        const name = isNotification ? 'HospitalNotification' : 'CareCommunication';
        report({ node: provenance, child: 'activity' }, `${quote(activity)} is no activity of a ${name}.`);
      }
    },
  }),
];
