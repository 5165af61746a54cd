import { expect, it } from 'vitest';
import { entryResources } from '../../fhir/select.js';
import { sampleThread } from '../../test-support/messages.js';
import { validateContent } from '../validate.js';

function findingsWith(profile) {
  const answer = sampleThread('acknowledgement', {}, 1).at(-1);
  entryResources(answer, 'Provenance')[0].meta = { profile: [profile] };
  return validateContent(JSON.stringify(answer)).findings.filter(({ rule }) => rule === 'fhir/unknown-profile');
}

const profile = 'http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance';

it('says whose profile a copied Provenance declares, and what to declare', () => {
  expect(findingsWith(profile)).toMatchObject([
    {
      severity: 'warning',
      message: expect.stringContaining('belongs to the guide carecommunication, and is no part of acknowledgement@'),
      fix: expect.stringContaining('/medcom-messaging-provenance instead'),
    },
  ]);
});

it('still calls a mistyped profile unknown', () => {
  expect(findingsWith(`${profile}s`)).toMatchObject([{ message: expect.stringContaining('is unknown') }]);
});
