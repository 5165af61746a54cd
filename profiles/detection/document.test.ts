import { expect, it } from 'vitest';
import { sample } from '../../generators/arbitraries/basics.js';
import { message } from '../../generators/messaging/threads.js';
import { builtInRelease, documentReleases } from '../catalogue/releases.js';
import { validateContent } from '../validate.js';

const documentOf = (release) => JSON.parse(JSON.stringify(sample(message(release), 1)));
const validate = (resource) => validateContent(JSON.stringify(resource));

it.each(documentReleases.filter(({ standard }) => standard))('detects $id', (release) => {
  expect(validate(documentOf(release))).toMatchObject({ ig: release.id, valid: true, findings: [] });
});

it('goes by the type of a document that declares nothing', () => {
  const document = documentOf(builtInRelease('conditionlist'));
  for (const resource of [document, ...document.entry.map((entry) => entry.resource)]) delete resource.meta;
  expect(validate(document).ig).toBe('conditionlist@1.0.1');
});

it('does not pass a document of a version that is not built in', () => {
  const document = documentOf(builtInRelease('notes'));
  const { meta } = document.entry[0].resource;
  meta.profile = [meta.profile[0].replace(/\|.*/, '|3.0')];
  expect(validate(document)).toMatchObject({ valid: false, findings: [{ rule: 'release/unknown-version' }] });
});

it('names the package of a MedCom profile that is not built in', () => {
  const profile = ['http://medcomfhir.dk/ig/homemonitoring/StructureDefinition/medcom-homemonitoring-patient'];
  expect(validate({ resourceType: 'Patient', meta: { profile } })).toMatchObject({
    valid: false,
    findings: [{ rule: 'release/unknown-profile', message: expect.stringContaining('medcom.fhir.dk.homemonitoring') }],
  });
});
