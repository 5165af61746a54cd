import { describe, expect, it } from 'vitest';
import { publishedJson } from '../../test-support/published-definitions.js';
import {
  hasPackage,
  publishedDocuments,
  publishedExamples,
  publishedMessages,
  publishedTestExamples,
  publishedXmlExamples,
} from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { validateContent } from '../validate.js';
import { builtInReleases } from './releases.js';

const errorsOf = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'error').map(({ rule, path }) => `${rule} at ${path}`);

function tally(items) {
  const counts = {};
  for (const item of items) counts[item] = (counts[item] ?? 0) + 1;
  return counts;
}

/** How many files each release is detected for. A file with an error shows as that error. */
function verdicts(files) {
  return tally(
    files.flatMap(({ name, text }) => {
      const result = validateContent(text);
      return result.valid ? result.ig : errorsOf(result).map((error) => `${name}: ${error}`);
    }),
  );
}

// An empty message names no version, so it goes to the newest Messaging that can have written it.
const messages = [
  ['carecommunication@5.0.2', { 'carecommunication@5.0.4': 8 }, true],
  ['carecommunication@4.0.3', { 'carecommunication@4.0.3': 8 }, true],
  ['carecommunication@2.1.0', { 'carecommunication@2.1.0': 11 }, true],
  ['carecommunicationtestscripts@5.0.0', { 'carecommunication@5.0.2': 32 }, false],
  ['acknowledgement@2.0.3', { 'acknowledgement@2.0.3': 3, 'messaging@4.0.3': 1 }, true],
  ['hospitalnotification@3.0.2', { 'hospitalnotification@3.0.2': 12 }, true],
  ['homecareobservation@1.2.1', { 'homecareobservation@1.2.2': 9 }, true],
  ['messaging@4.0.2', { 'messaging@4.0.3': 1 }, false],
  ['messaging@2.2.0', { 'messaging@4.0.3': 1 }, true],
  ['messaging@2.1.0', { 'messaging@2.1.0': 1 }, false],
];

describePublished("MedCom's message Bundles", () => {
  it.each(messages)('of %s are detected and have no error in JSON', (id, expected) => {
    expect(verdicts(publishedMessages(id))).toEqual(expected);
  });

  it.each(messages.filter(([, , hasXml]) => hasXml))('of %s are detected and have no error in XML', (id, expected) => {
    expect(verdicts(publishedXmlExamples(id).filter(({ text }) => /<Bundle\b/.test(text.slice(0, 200))))).toEqual(
      expected,
    );
  });

  it.each(['carecommunication@3.0.0', 'homecareobservation@1.0.0'])(
    'of %s, which is not built in, have it named',
    (id) => {
      const results = publishedMessages(id).map(({ text }) => validateContent(text));
      expect(results.length).toBeGreaterThan(0);
      for (const { findings } of results) {
        expect(findings).toEqual([
          expect.objectContaining({
            rule: 'release/unknown-version',
            message: expect.stringContaining(id.replace('@', ' ')),
          }),
        ]);
      }
    },
  );
});

describePublished("MedCom's documents", () => {
  it.each([
    ['ekg@2.0.0-trial-use-2026-04-28', 1],
    ['ekg@1.0.2', 1],
    ['notes@1.0.0', 2],
    ['conditionlist@1.0.1', 7],
    ['document@2.0.2', 1],
  ])('of %s are detected and have no error', (id, count) => {
    expect(verdicts(publishedDocuments(id))).toEqual({ [id]: count });
  });

  it('have no error in XML', () => {
    const bundles = publishedXmlExamples('conditionlist@1.0.1').filter(({ text }) =>
      /<Bundle\b/.test(text.slice(0, 200)),
    );
    expect(verdicts(bundles)).toEqual({ 'conditionlist@1.0.1': 7 });
  });

  it("get the verdicts of ConditionList's receive protocol", () => {
    const results = publishedTestExamples('conditionlist-receive').map(({ name, text }) => ({
      name,
      ...validateContent(text),
    }));
    expect(tally(results.map(({ ig }) => ig))).toEqual({ 'conditionlist@1.0.1': 14 });
    expect(results.filter(({ name, valid }) => valid === name.includes('invalid'))).toEqual([]);
  });
});

const aggregation = 'it refers out of the file where a Bundle is demanded: an error there, not checked here';
const noVerdict = 'the package has no verdict on it, and the kit finds no error';
const mediaType = 'a code under an OID, for which their terminology server finds no system';

/** The lone examples on which the kit and the package differ, counted by cause. */
const differences = {
  'carecommunication@5.0.2': { [aggregation]: 26, [noVerdict]: 1 },
  'carecommunication@4.0.3': { [aggregation]: 26 },
  'carecommunication@2.1.0': { [aggregation]: 35 },
  'acknowledgement@2.0.3': { [aggregation]: 9 },
  'hospitalnotification@3.0.2': { [aggregation]: 26 },
  'homecareobservation@1.2.1': { [aggregation]: 34 },
  'messaging@4.0.2': { [aggregation]: 5, [noVerdict]: 1 },
  'messaging@2.2.0': { [aggregation]: 5 },
  'messaging@2.1.0': { [aggregation]: 5 },
  'core@4.0.0': { [aggregation]: 4, [noVerdict]: 1 },
  'core@3.0.1': { [aggregation]: 2, [noVerdict]: 1 },
  'core@2.4.0': { [aggregation]: 2 },
  'core@2.3.0': { [aggregation]: 2 },
  'core@2.2.0': { [aggregation]: 2 },
  'dk-core@3.4.0': {},
  'ekg@2.0.0-trial-use-2026-04-28': { [aggregation]: 3, [noVerdict]: 1 },
  'ekg@1.0.2': { [aggregation]: 3, [noVerdict]: 1 },
  'notes@1.0.0': { [aggregation]: 5, [noVerdict]: 1 },
  'conditionlist@1.0.1': { [aggregation]: 7, [mediaType]: 1 },
  'document@2.0.2': { [aggregation]: 3, [noVerdict]: 1 },
};

function causeOfDifference(name, result, outcome) {
  if (!outcome) return result.valid ? noVerdict : `${name}: ${errorsOf(result)}`;
  const theirs = (outcome.issue ?? []).filter(({ severity }) => severity === 'error' || severity === 'fatal');
  if (result.valid === (theirs.length === 0)) return [];
  if (result.valid && theirs.every(({ details }) => details.text.includes('System URI could not be determined')))
    return mediaType;
  const isAggregation = theirs.every((issue) => JSON.stringify(issue).includes('Reference_REF_Aggregation'));
  const isDeclined = result.valid && result.notChecked.some(({ rule }) => rule.endsWith('/bundled'));
  return isAggregation && isDeclined
    ? aggregation
    : `${name}: ${errorsOf(result)}; theirs ${theirs.map(({ details }) => details.text)}`;
}

describePublished("the lone examples against the verdicts in their packages' validation-oo.json", () => {
  describe.each(builtInReleases.filter(hasPackage))('$id', (release) => {
    it('agrees, or differs for a known cause', () => {
      const outcomes = publishedJson(release.id, 'other/validation-oo.json').entry.map(({ resource }) => resource);
      const whole = publishedMessages(release.id);
      const lone = publishedExamples(release.id).filter((file) => !whole.includes(file));
      const causes = lone.flatMap(({ name, text }) => {
        const result = validateContent(text, { release });
        const { resourceType, id } = result.resource;
        return causeOfDifference(
          name,
          result,
          outcomes.find((outcome) => outcome.id === `${resourceType}-${id}`.slice(0, 64)),
        );
      });
      expect(lone.length).toBeGreaterThan(0);
      expect(tally(causes)).toEqual(differences[release.id]);
    });
  });
});
