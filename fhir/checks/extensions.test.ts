import { describe, expect, it } from 'vitest';
import { linesOf, testProfile, testUrl } from '../../test-support/findings.js';
import { noDefinitions } from '../terminology/terminology.js';
import { validateResource } from '../validate.js';

const hl7 = (name) => `http://hl7.org/fhir/StructureDefinition/${name}`;

function found(elements, profile) {
  const definitions = { ...noDefinitions, profile: (url) => (url === profile?.url ? profile : undefined) };
  return linesOf(validateResource({ resourceType: 'Patient', ...elements }, { definitions }));
}

describe("an extension's context", () => {
  const marked = () => ({ extension: [{ url: testUrl('x'), valueBoolean: true }] });
  const hosts = {
    Patient: marked(),
    'Patient.birthDate': { _birthDate: marked() },
    'Patient.deceasedBoolean': { _deceasedBoolean: marked() },
    'Patient.name': { name: [marked()] },
    'Patient.name.family': { name: [{ _family: marked() }] },
    'Patient.contact': { contact: [{ name: { text: 'a' }, ...marked() }] },
    'Patient.contact.name': { contact: [{ name: marked() }] },
    'Patient.contact.name.family': { contact: [{ name: { _family: marked() } }] },
  };

  it.each([
    [[], Object.keys(hosts)],
    [['Element'], Object.keys(hosts)],
    [['Patient'], ['Patient']],
    [['Resource'], ['Patient']],
    [['DomainResource'], ['Patient']],
    [['Organization', 'Address', 'Organization.name'], []],
    [['BackboneElement'], ['Patient.contact']],
    [
      ['Address', 'HumanName'],
      ['Patient.name', 'Patient.contact.name'],
    ],
    [['Patient.name'], ['Patient.name']],
    [['Patient.contact.name'], ['Patient.contact.name']],
    [['Patient.contact.gender'], []],
    [['Patient.deceased[x]'], ['Patient.deceasedBoolean']],
    [['HumanName.family'], ['Patient.name.family', 'Patient.contact.name.family']],
  ])('%j allows it on %j', (contexts, allowed) => {
    const profile = testProfile('x', 'Extension', [], { contexts });
    expect(Object.keys(hosts).filter((host) => found(hosts[host], profile).length === 0)).toEqual(allowed);
  });

  it('of a primitive type allows it on that primitive, and on no group', () => {
    const profile = testProfile('x', 'Extension', [], { contexts: ['string', 'Address'] });
    expect(found(hosts['Patient.name.family'], profile)).toEqual([]);
    expect(found(hosts['Patient.contact.name'], profile)).toEqual([
      'fhir/extension-context contact[0].name.extension[0]: The extension x stands on Patient.contact.name, but is defined for string and Address.',
    ]);
  });

  it('tells a modifier from a plain extension', () => {
    const modifier = testProfile('x', 'Extension', [], { modifier: true });
    const asModifier = { modifierExtension: marked().extension };
    expect([
      found(asModifier, modifier),
      found(marked(), modifier),
      found(asModifier, testProfile('x', 'Extension', [])),
    ]).toEqual([
      [],
      ['fhir/modifier-extension extension[0]: The extension x is a modifier.'],
      ['fhir/modifier-extension modifierExtension[0]: The extension x is not a modifier.'],
    ]);
  });
});

describe("an extension's URL and value", () => {
  const valueString = 'a';

  it.each([
    [{ url: hl7('patient-mothersMaidenName'), valueString }],
    [{ url: hl7('patient-nationality'), extension: [{ url: 'code', valueCodeableConcept: { text: 'a' } }] }],
    [
      { url: hl7('patient-mothersMaidenName'), valueCode: 'a' },
      'fhir/extension-value extension[0].valueCode: The value of patient-mothersMaidenName has the type code, but must have string.',
    ],
    [
      { url: hl7('patient-nationality'), valueString },
      'fhir/extension-value extension[0].valueString: The value of patient-nationality is there, but is not allowed.',
    ],
    [
      { url: hl7('humanname-own-name'), valueString },
      'fhir/extension-context extension[0]: The extension humanname-own-name stands on Patient, but is defined for HumanName.family.',
    ],
    [{ url: 'x', valueString }, `fhir/extension-url extension[0].url: The extension's url "x" is not absolute.`],
    [
      { url: 'urn:x|1', valueString },
      `fhir/extension-url extension[0].url: The extension's url "urn:x|1" has a version.`,
    ],
    [{ valueString }, 'fhir/required extension[0].url: Extension.url is missing.'],
    [
      { url: hl7('later'), valueString },
      `not checked fhir/unknown-extension extension[0].url: The extension ${hl7('later')} is not at hand.`,
    ],
    ...[hl7('Patient'), testUrl('StructureDefinition/a'), testUrl('Named')].map((url) => [
      { url, valueString },
      `fhir/unknown-extension extension[0]: The release has no extension "${url}".`,
    ]),
  ])('%j', (extension, ...expected) => {
    expect(found({ extension: [extension] }, testProfile('Named', 'Patient', []))).toEqual(expected);
  });
});
