import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { produce } from '../../adapters/reference.js';
import { readDocument, writeResource } from '../../fhir/document.js';
import { clone } from '../../fhir/value.js';
import { order, validMessage } from '../../generators/public.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { Crash } from './bug.js';
import { sets } from './sets.js';
import { newListener } from './systems.js';

const bugs = Object.values(sets).flat();

// SOR ids of the usual length.
const parties = { sender: { sor: '265161000016000' }, receiver: { sor: '953741000016009' } };

function plainSamples(standard) {
  const options = { ig: standard, detail: 'minimal', action: 'new', references: 'absolute', ...parties };
  const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 6 });
  const { version } = newestRelease(standard);
  const written = sample(order(options)).map((entered) => {
    const { content } = produce({ op: 'produce', ig: `${standard}@${version}`, format: 'json', order: entered });
    return { entered, bundle: readDocument(content).resource };
  });
  const exchanges = sample(validMessage(options)).map(({ content }, index) => {
    const { format, resource } = readDocument(content);
    const { entered } = written[index];
    const segments = entered.text && [{ text: entered.text, time: resource.timestamp, author: entered.author }];
    const understood = structuredClone({ ...entered, ...(segments && { segments }) });
    return { incoming: { text: content, format, bundle: resource }, code: 'ok', understood };
  });
  return { written, exchanges };
}

function receivesWell(bug, exchange) {
  return !newListener(bug)(exchange) && !bug.newHooks().accepts?.(exchange.incoming);
}

function producesWell(bug, { entered, bundle }) {
  const hooks = bug.newHooks();
  const [taken, message] = [structuredClone(entered), clone(bundle)];
  try {
    hooks.order?.(taken);
    hooks.message?.(message, taken);
    const isKept = (format) => {
      const text = writeResource(message, format);
      return (hooks.text?.(text, format) ?? text) === writeResource(bundle, format);
    };
    return JSON.stringify(taken) === JSON.stringify(entered) && ['json', 'xml'].filter(isKept).length > 0;
  } catch (error) {
    if (error instanceof Crash) return false;
    throw error;
  }
}

it('has sets of 60, 40 and 40 different bugs', () => {
  expect(Object.values(sets).map((set) => set.length)).toEqual([60, 40, 40]);
  expect(new Set(bugs.map(({ name }) => name)).size).toBe(bugs.length);
});

// The tests are not named after the bugs, so that a passing run gives none away.
describe.each([...new Set(bugs.map(({ standard }) => standard))])('%s', (standard) => {
  it('has no bug that fires on every plain message, or throws by accident', () => {
    const { written, exchanges } = plainSamples(standard);
    const outcomes = (bug) =>
      bug.role === 'receiver'
        ? exchanges.map((exchange) => receivesWell(bug, exchange))
        : written.map((sample) => producesWell(bug, sample));
    const alwaysWrong = bugs.filter((bug) => bug.standard === standard && !outcomes(bug).includes(true));
    expect(alwaysWrong.map(({ name }) => name)).toEqual([]);
  });
});
