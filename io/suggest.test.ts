import { expect, it } from 'vitest';
import { didYouMean } from './suggest.js';

const names = ['validate', 'generate', 'MedComCorePatient', 'MedComCorePractitioner', 'run'];

it.each([
  ['valdiate', ' Did you mean "validate"?'],
  ['medcomcorepatient', ' Did you mean "MedComCorePatient"?'],
  ['patient', ' Did you mean "MedComCorePatient"?'],
  ['rnu', ' Did you mean "run"?'],
  ['serve', ''],
  ['', ''],
])('answers %j with %j', (word, sentence) => {
  expect(didYouMean(word, names)).toBe(sentence);
});
