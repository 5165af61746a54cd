import { isObject, type Resource } from '../../../fhir/value.js';
import { instance } from '../../../generators/arbitraries/instances.js';
import { sample } from '../../../generators/sample.js';
import { builtInRelease, findProfile } from '../../../profiles/releases.js';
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
    id: 'pattern-on-value',
    cause: 'fault',
    ig: homeCare,
    smallest: withOtherResponse(),
    onlyKit: ({ rule }) => rule.endsWith('.allowedResponse.message.value/pattern'),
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
    onlyHl7: (issue, kit) =>
      isOneOf(issue, 'Terminology_TX_NoValid_1_CC') &&
      /\(codes = .*, /.test(issue.message) &&
      isRemarkedOn(issue, kit, 'fhir/unknown-code'),
  },
  {
    id: 'crash-on-repeat',
    cause: 'fault',
    smallest: '<Patient xmlns="http://hl7.org/fhir"><id value="a"/><id value="a"/></Patient>',
    crashesAt: ({ rule }) => rule === 'fhir/repeated',
  },
  {
    id: 'crash-on-null',
    cause: 'fault',
    smallest: patient({ name: [{ given: ['a', null] }] }),
    crashesAt: ({ rule }) => rule === 'fhir/null',
  },
];
