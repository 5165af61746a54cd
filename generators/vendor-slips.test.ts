import { describe, expect, it } from 'vitest';
import { entryResources } from '../fhir/select.js';
import { validateContent } from '../profiles/validate.js';
import { sampleThread } from '../test-support/messages.js';

const newLetter = () =>
  sampleThread('carecommunication', { actions: ['new'], category: 'nursing', references: 'relative' }, 1)[0];

/** The narratives still tell of the message as it was before the change. */
function findingsIn(resource) {
  return validateContent(JSON.stringify(resource)).findings.filter(({ rule }) => rule !== 'written/narrative-content');
}

function findingsAfter(change) {
  const bundle = newLetter();
  const [header, patient, communication, organization] = [
    'MessageHeader',
    'Patient',
    'Communication',
    'Organization',
  ].map((type) => entryResources(bundle, type)[0]);
  change({ bundle, header, patient, communication, organization });
  return findingsIn(bundle);
}

function rename(node, from, to) {
  node[to] = node[from];
  delete node[from];
}

const sorId = ({ identifier }) => identifier.find(({ system }) => system === 'urn:oid:1.2.208.176.1.1');

describe('a slip that hand-written serialisers make', () => {
  it.each([
    ["an enum's name in a slice's mark", ({ patient }) => (patient.name[0].use = 'Official'), 'fhir/binding'],
    ['a padded system', ({ organization }) => (sorId(organization).system += ' '), 'fhir/uri'],
    ['a bare OID', ({ organization }) => (sorId(organization).system = '1.2.208.176.1.1'), 'fhir/identifier-system'],
    ['a resource without its type', ({ patient }) => delete patient.resourceType, 'fhir/unknown-resource'],
    ['a type in lower case', ({ patient }) => (patient.resourceType = 'patient'), 'fhir/unknown-resource'],
    [
      'an id in another case than its fullUrl',
      ({ organization }) => (organization.id = organization.id.toUpperCase()),
      'fhir/full-url-id',
    ],
    [
      'a fullUrl with another id',
      ({ bundle, patient }) => (bundle.entry.find(({ resource }) => resource === patient).fullUrl += '0'),
      'fhir/full-url-id',
    ],
    ['a name in PascalCase', ({ patient }) => rename(patient, 'id', 'Id'), 'fhir/unknown-element'],
    ['a name in the plural', ({ patient }) => rename(patient, 'identifier', 'identifiers'), 'fhir/unknown-element'],
    [
      "the standard's name as the event",
      ({ header }) => (header.eventCoding = { ...header.eventCoding, code: 'CareCommunication' }),
      'MedComCareCommunicationMessageHeader/MessageHeader.event[x].code/pattern',
    ],
    [
      'an extension without its value',
      ({ communication }) =>
        delete communication.payload[0].extension.find(({ valueDateTime }) => valueDateTime).valueDateTime,
      'MedComCoreDateTimeExtension/Extension.value[x]/min',
    ],
  ])('%s gives one finding', (_, change, rule) => {
    expect(findingsAfter(change).map((finding) => finding.rule)).toEqual([rule]);
  });

  it('does not hide a missing slice behind an unrelated fault', () => {
    const findings = findingsAfter(({ patient }) =>
      Object.assign(patient.name[0], { use: 'usual', text: 'x'.repeat(2 ** 21) }),
    );
    expect(findings.map(({ rule }) => rule)).toEqual(['MedComCorePatient/Patient.name:official/min', 'fhir/string']);
  });

  it.each([
    [({ header }) => rename(header, 'eventCoding', 'event'), 'as in eventCoding or eventUri'],
    [({ patient }) => (patient.text.div = patient.text.div.replace('>', '>&nbsp;')), 'an entity of HTML'],
    [({ patient }) => (patient.text.div = patient.text.div.replace('>', '><br>')), 'a tag that is not closed'],
    [({ patient }) => (patient.text.div = 'Jensen'), 'text outside a <div>'],
    [({ bundle }) => (bundle.type = 1), "not as an enum's number"],
    [({ patient }) => (patient.active = 'True'), 'in lower case'],
    [({ communication }) => (communication.subject = 'Patient/1'), `in the Reference's "reference"`],
    [({ bundle }) => (bundle.timestamp = '01-05-2024 12:00:00'), 'does not start with the year'],
    [({ bundle }) => (bundle.timestamp = '2024-05-01T12.00.00+02:00'), 'Danish locale'],
    [({ bundle }) => (bundle.timestamp = '2024-05-01T12:00:00+02:00[Europe/Copenhagen]'), 'ZonedDateTime'],
  ])('is named in the finding: %#', (change, words) => {
    expect(findingsAfter(change).map(({ message, fix }) => `${message} ${fix}`)).toEqual([
      expect.stringContaining(words),
    ]);
  });

  it('is found in a message that was saved as the body of $process-message', () => {
    const resource = newLetter();
    entryResources(resource, 'Communication')[0].priority = 'asap';
    const findings = findingsIn({ resourceType: 'Parameters', parameter: [{ name: 'content', resource }] });
    expect(findings.map(({ rule }) => rule)).toEqual(['medcom-careCommunication-5']);
  });
});
