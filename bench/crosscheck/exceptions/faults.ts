import { isResourceType } from '../../../fhir/base/model.js';
import { parseRestfulUrl } from '../../../fhir/references.js';
import { firstObject, strings } from '../../../fhir/select.js';
import { isObject, type Resource } from '../../../fhir/value.js';
import { sample } from '../../../generators/arbitraries/basics.js';
import { appendValue } from '../../../generators/breakers/edit.js';
import { plainValue } from '../../../generators/breakers/structural/plain-value.js';
import { instance } from '../../../generators/instances/arbitrary.js';
import { builtInRelease, findProfile } from '../../../profiles/catalogue/releases.js';
import { at, casesOn } from '../../../test-support/bug-reports/draft.js';
import { type Exception, isOneOf, isRemarkedOn, patient, valueAt } from './exception.js';

const homeCare = 'homecareobservation@1.2.1';

function withOtherResponse(): Resource {
  const { release, profile } = findProfile('MedComMessagingMessageDefinitionFhir', builtInRelease(homeCare));
  const { resource } = sample(instance(release, profile, { detail: 'minimal' }), 1);
  return { ...resource, allowedResponse: [{ message: 'https://journal.test/a' }] };
}

/** Where R4 is plain, and HL7's validator does otherwise. */
export const faults: Exception[] = [
  {
    id: 'opening-comment',
    cause: 'fault',
    smallest: '{// a\n"resourceType":"Patient"}',
    onlyKit: ({ rule }, { text }) => rule === 'fhir/json-syntax' && /^\s*\{\s*\/\//.test(text),
  },
  {
    id: 'json-escape',
    cause: 'fault',
    smallest: patient({ name: [{ family: 'a\fb' }] }),
    onlyHl7: ({ message }) => /unknown escape sequence: \\[bf]/.test(message),
  },
  {
    id: 'time-format',
    cause: 'fault',
    smallest: { resourceType: 'Observation', status: 'final', code: { text: 'a' }, valueTime: '10:00:00.5' },
    onlyHl7: (issue) => isOneOf(issue, 'Type_Specific_Checks_DT_Time_Valid'),
    onlyKit: ({ rule, path }, kit) => rule === 'fhir/time' && /^\d\d:\d\d$/.test(String(valueAt(kit, path))),
  },
  {
    id: 'loose-reference-form',
    cause: 'fault',
    smallest: {
      resourceType: 'Bundle',
      type: 'collection',
      entry: [
        {
          fullUrl: 'https://a.test/Patient/a',
          resource: patient({ id: 'a', managingOrganization: { reference: 'organization/a' } }),
        },
      ],
    },
    onlyKit({ rule, path }, kit) {
      if (rule === 'fhir/reference-format') return /^\S*\/\S*\s*$/.test(String(valueAt(kit, path)));
      const url = rule === 'fhir/unresolved-reference' && parseRestfulUrl(String(valueAt(kit, `${path}.reference`)));
      return url ? url.base === undefined && !isResourceType(url.type) : false;
    },
  },
  {
    id: 'relative-under-urn',
    cause: 'fault',
    ig: 'homecareobservation@1.2.1',
    smallest: casesOn('homecareobservation@1.2.1', { references: 'uuid', action: 'new' })('', '', ({ first }) => {
      const subject = first('Patient');
      first('Observation').subject = { reference: `Patient/${String(subject.id)}` };
      subject.id = 'a';
    }).build(),
    onlyKit({ rule, path }, kit) {
      const id = rule.endsWith('/bundled') && parseRestfulUrl(String(valueAt(kit, `${path}.reference`)))?.id;
      return strings(kit.resource, 'entry', 'fullUrl').includes(`urn:uuid:${id}`);
    },
  },
  {
    id: 'loose-narrative',
    cause: 'fault',
    smallest: patient({ text: { status: 'generated', div: '<div xmlns="http://www.w3.org/1999/xhtml">a</div><p/>' } }),
    onlyKit: ({ rule, path }, kit) => rule === 'fhir/xhtml' && /<\?|<\/div>\s*\S/.test(String(valueAt(kit, path))),
  },
  {
    id: 'only-an-id',
    cause: 'fault',
    smallest: patient({ name: [{ id: 'a' }] }),
    onlyKit({ rule, path }, kit) {
      const value = valueAt(kit, path);
      return rule === 'ele-1' && isObject(value) && value.id !== undefined;
    },
  },
  {
    id: 'extended-element-id',
    cause: 'fault',
    smallest: patient({ name: [{ family: 'a', id: 'a', _id: { id: 'b' } }] }),
    onlyKit: ({ rule, path }) => rule === 'fhir/unknown-element' && /\._(?:id|url)$/.test(path),
  },
  {
    id: 'profile-of-another-type',
    cause: 'fault',
    smallest: { resourceType: 'Person', meta: { profile: ['http://hl7.org/fhir/StructureDefinition/Patient'] } },
    onlyKit: ({ rule, path }) => rule === 'fhir/profile-type' && /\.meta\.profile\[\d+\]$/.test(path),
  },
  {
    id: 'half-a-coding',
    cause: 'fault',
    ig: 'acknowledgement@2.0.3',
    smallest: casesOn('acknowledgement@2.0.3', { detail: 'minimal', code: 'ok' })('', '', ({ first }) => {
      const event = at(first('MessageHeader'), 'eventCoding');
      Object.assign(event, { code: undefined, _code: { extension: [plainValue('Extension')] } });
    }).build(),
    onlyKit({ rule, path }, kit) {
      const value = valueAt(kit, path.replace(/\.(?:code|system)$/, ''));
      const coding = firstObject(value, 'coding') ?? value;
      const isHalf = isObject(coding) && (coding.code === undefined) !== (coding.system === undefined);
      return isHalf && /\/(?:binding|pattern)$/.test(rule);
    },
  },
  {
    id: 'pattern-on-value',
    cause: 'fault',
    ig: homeCare,
    smallest: withOtherResponse(),
    onlyKit: ({ rule }) => rule.endsWith('.allowedResponse.message.value/pattern'),
  },
  {
    id: 'destination-slicing',
    cause: 'fault',
    ig: 'carecommunication@2.1.0',
    smallest: casesOn('carecommunication@2.1.0', { detail: 'minimal' })('', 'valid', ({ first }) =>
      appendValue(at(first('MessageHeader'), 'destination'), 'extension', plainValue('Extension')),
    ).build(),
    onlyHl7({ location = '' }, kit) {
      const destination = valueAt(kit, `Bundle.entry[0].resource${/\.destination\[\d+\]/.exec(location)?.[0]}`);
      return kit.ig === 'carecommunication@2.1.0' && new Set(strings(destination, 'extension', 'url')).size > 1;
    },
    // So it never holds the second one to its own definition.
    onlyKit: ({ path }, { ig }) =>
      ig === 'carecommunication@2.1.0' && /\.destination\[\d+\]\.extension\[[1-9]/.test(path),
  },
  {
    id: 'pattern-without-value',
    cause: 'fault',
    ig: 'carecommunication@4.0.3',
    smallest: casesOn('carecommunication@4.0.3', { detail: 'minimal' })('', '', ({ first }) => {
      Object.assign(first('MessageHeader'), {
        definition: undefined,
        _definition: { extension: [plainValue('Extension')] },
      });
    }).build(),
    onlyKit: ({ rule, path }, kit) =>
      /\/(?:pattern|fixed)$/.test(rule) &&
      valueAt(kit, path) === undefined &&
      isObject(valueAt(kit, path.replace(/\.(\w+)$/, '._$1'))),
  },
  {
    id: 'extra-local-coding',
    cause: 'fault',
    smallest: {
      resourceType: 'Condition',
      subject: { display: 'a' },
      clinicalStatus: {
        coding: [
          { system: 'http://terminology.hl7.org/CodeSystem/condition-clinical', code: 'active' },
          { system: 'https://journal.test/a', code: 'a' },
        ],
      },
    },
    onlyHl7(issue, kit) {
      // This invariant on the Bundle asks whether each Provenance's activity is in a value set.
      if (issue.messageId?.endsWith('#medcom-homecareObsMessage-2')) {
        return kit.valid && kit.notChecked.some(({ path }) => /\.activity\.coding\[\d+\]\.code$/.test(path));
      }
      const isOfSeveral = isOneOf(issue, 'Terminology_TX_NoValid_1_CC') && /\(codes = .*, /.test(issue.message);
      return isOfSeveral && isRemarkedOn(issue, kit, 'fhir/unknown-code');
    },
  },
  {
    id: 'unchecked-system',
    cause: 'fault',
    smallest: patient({ maritalStatus: { coding: [{ system: 'a', code: 'a' }] } }),
    onlyKit: ({ rule, path }, kit) =>
      rule === 'fhir/coding-system' &&
      (/\.coding\[\d+\]\.system$/.test(path) || String(valueAt(kit, path)).includes('|')),
  },
];
