import { describe, expect, it } from 'vitest';
import { draftBase, withDraftCause } from './rules.js';

describe('withDraftCause', () => {
  const other = { rule: 'other', layer: 'profile', message: 'Something else.' };
  const rulesOf = (resource, text = JSON.stringify(resource)) =>
    withDraftCause([other], resource, text).map(({ rule }) => rule);

  it('adds the cause, also when JSON escapes its slashes', () => {
    const patient = {
      resourceType: 'Patient',
      meta: { profile: [`${draftBase}StructureDefinition/medcom-core-patient`] },
    };
    expect(rulesOf(patient)).toEqual(['release/draft-urls', 'other']);
    expect(rulesOf(patient, JSON.stringify(patient).replaceAll('/', '\\/'))).toEqual(['release/draft-urls', 'other']);
  });

  it('takes no notice of a letter that only mentions the URL', () => {
    expect(rulesOf({ resourceType: 'Communication', payload: [{ contentString: draftBase }] })).toEqual(['other']);
  });
});
