import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../io/package-root.js';
import { finding } from '../../test-support/results.js';
import { isFailure } from '../result.js';
import { CauseFinder } from './causes.js';

function causesOf(checks) {
  const finder = new CauseFinder();
  for (const check of checks) finder.add(check);
  return finder.causes();
}

function failed(name, fields = {}) {
  return { id: `a@1/${name}/json`, status: 'fail', ...fields };
}

const breaking = (...rules) => ({ findings: rules.map((rule) => finding({ rule, path: rule })) });
const refused = (clues, fields = {}) => ({ clues: { mistake: 'refused', ...clues }, ...fields });
const missed = (rule, layer) => ({ clues: { mistake: 'accepted', breaks: [rule], layer } });
const namesOf = (causes) => causes.map(({ checks }) => checks.map((id) => id.split('/')[1]).join(' '));

it('puts the most harmful first, however few its checks', () => {
  const causes = causesOf([
    failed('a', breaking('answer/identifier')),
    failed('b', breaking('answer/identifier')),
    failed('c', missed('bdl-7', 'fhir')),
    failed('d', { status: 'error', message: 'No answer in 5 seconds.' }),
    failed('e', breaking('fhir/instant')),
    failed('f', refused({})),
    failed('g', breaking('understood/patient')),
  ]);
  expect(causes.map(({ harm }) => harm)).toEqual(['data', 'refused', 'written', 'unanswered', 'accepted', 'other']);
});

it('shows the smallest case that can be run again, and names the rules that only others break', () => {
  const [cause] = causesOf([
    failed('large', { ...breaking('order/text'), size: 900, replay: 'r' }),
    failed('small', { ...breaking('order/text'), size: 200, replay: 'r' }),
    failed('unsaved', { ...breaking('order/text'), size: 100 }),
    failed('double', { ...breaking('order/text', 'order/subject'), size: 100, replay: 'r' }),
  ]);
  expect(cause).toMatchObject({ smallest: { id: 'a@1/small/json' }, alsoBroken: ['order/subject'] });
});

it('takes errors that differ only in their values for one, but keeps HTTP statuses apart', () => {
  const messages = ['HTTP 500 for "a" after 12 ms.', 'HTTP 500 for "b" after 7 ms.', 'HTTP 413 for "c" after 7 ms.'];
  const causes = causesOf(messages.map((message, index) => failed(index, { status: 'error', message })));
  expect(namesOf(causes)).toEqual(['0 1', '2']);
});

it('takes many missed rules of one layer for one cause', () => {
  const many = [...'abcdef'].map((name) => failed(name, missed(name, 'profile')));
  expect(namesOf(causesOf([...many, failed('x', missed('bdl-7', 'fhir'))]))).toEqual(['a b c d e f', 'x']);
});

it('joins refusals in the same words, unless a variation is the cause', () => {
  const evidence = [{ label: 'What the receiver said', text: 'Refused.' }];
  const causes = causesOf([
    ...['a', 'b'].map((name) => failed(name, refused({ suspects: ['one'] }, { evidence }))),
    ...['c', 'd'].map((name) => failed(name, refused({ suspects: ['two'] }, { evidence }))),
    failed('e', refused({ variations: ['variation/e'] }, { evidence })),
  ]);
  expect(namesOf(causes)).toEqual(['a b c d', 'e']);
});

it('joins what one trigger breaks under two rules', () => {
  const suspects = ['an ampersand in text'];
  const causes = causesOf([
    ...['a', 'b'].map((name) => failed(name, { ...breaking('order/text'), clues: { suspects } })),
    failed('c', { ...breaking('order/author'), clues: { suspects, variations: ['variation/c'] } }),
  ]);
  expect(namesOf(causes)).toEqual(['a b c']);
});

it('groups a result that has no clues by its wording', () => {
  const message = 'The answer to a valid message is "fatal-error", but should be "ok".';
  const refusal = (name, variation) =>
    failed(name, {
      message: `It has 1 error. The same case does not fail so without variation/${variation}.`,
      findings: [finding({ rule: 'answer/code', message })],
    });
  const miss = (name) => failed(name, { title: 'Rejects a case that breaks bdl-7 (JSON)', message: 'Missed: it.' });
  const causes = causesOf([miss('a'), refusal('b', 'mark'), refusal('c', 'uuid'), refusal('d', 'mark'), miss('e')]);
  expect(causes.map(({ title, checks }) => [title, checks.length])).toEqual([
    ['A valid case is refused with variation/mark', 2],
    ['A valid case is refused with variation/uuid', 1],
    ['An invalid case is accepted when it breaks bdl-7', 2],
  ]);
});

it('gives each failure of a released result a cause', () => {
  const { checks } = JSON.parse(readFileSync(packagePath('compatibility/samples/producer-result.json'), 'utf8'));
  const failures = checks.filter(isFailure);
  expect(causesOf(failures).flatMap((cause) => cause.checks)).toHaveLength(failures.length);
});

it('keeps a bounded number of cases, and still counts every check', () => {
  const checks = Array.from({ length: 8000 }, (_, index) => failed(index, refused({ variations: [`v${index}`] })));
  const causes = causesOf(checks);
  expect([causes.length, causes.flatMap((cause) => cause.checks).length]).toEqual([5001, 8000]);
});
