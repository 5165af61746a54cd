import { describe, expect, it } from 'vitest';
import { checksOfRun } from '../../adapters/faulty/index.js';
import { answerTo, newReceiver, refusal } from '../../adapters/reference.js';
import { candidatesOf } from '../../generators/variations/catalogue.js';
import { vary } from '../../generators/variations/vary.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import { recipeSearch } from './varied.js';

const ig = 'carecommunication@5.0.4';

function refusing(isRefused) {
  const receive = newReceiver(new Map(), (validation) =>
    isRefused(validation) ? refusal('Nej.') : answerTo(validation),
  );
  return { adapter: receive };
}

async function checkOf(target, name, options = {}) {
  const checks = await checksOfRun('receiver', target, { ig, seed: 1, only: [name], format: 'json', ...options });
  expect(checks).toHaveLength(1);
  return checks[0];
}

const topicOf = ({ resource }) => readMessage(resource).content.topics?.[0] ?? '';

describe('a failure with a variation', () => {
  it('shrinks to the size at which it starts', async () => {
    const check = await checkOf(
      refusing((read) => topicOf(read).length > 255),
      'variation/long/topic/',
    );
    expect(check.status).toBe('fail');
    expect(check.message).toContain('The topic is long. It fails at 256 characters, and passes at 255 characters.');
  });

  it('does not blame the variation when it fails without it too', async () => {
    const check = await checkOf(
      refusing(() => true),
      'variation/entry-order/',
    );
    expect(check.message).toContain('the cause lies elsewhere');
  });

  it('shrinks a mix to the variation that causes it', async () => {
    const candidates = candidatesOf(selectRelease(ig));
    const uses = ['json-sorted', 'times-west', 'references-uuid'].map((name) => ({
      variation: candidates.find(({ variation }) => variation.name === name).variation,
    }));
    const check = {
      recipes: () => [{ original: candidates[0].originals[0], uses, format: 'json' }],
      trialOf: (recipe) => ({ content: vary(recipe, '').content }),
    };
    const attempt = async (trial) => ({
      trial,
      exchanges: [],
      status: trial.content.includes('-02:00"') ? 'fail' : 'pass',
    });
    const { cause } = await recipeSearch(check, 1)(attempt);
    expect(cause.match(/variation\/[\w-]+/g)).toEqual(['variation/times-west']);
  });
});

describe('the largest message', () => {
  async function largest(options) {
    let size = 0;
    await checkOf(
      refusing(({ text }) => void (size = Math.max(size, text.length))),
      'variation/large/attachment/',
      options,
    );
    return size / 1e6;
  }

  it('has over 8 MB by default', async () => expect(await largest({})).toBeGreaterThan(8));
  it('has the size that is asked for', async () => expect(await largest({ maxSize: 2 })).toBeCloseTo(2, 1));
  it("is refused beyond MedCom's limit", () => expect(largest({ maxSize: 101 })).rejects.toThrow('100 MB'));
});

it('passes either answer to a message that the patch releases disagree on', async () => {
  const only = ['medcom-carecommunication-definition-url'];
  const statusesOf = async (decide) =>
    (await checksOfRun('receiver', { adapter: newReceiver(new Map(), decide) }, { ig, only, format: 'json' })).map(
      ({ status }) => status,
    );
  const older = ({ text }) => answerTo(validateContent(text, { release: selectRelease('carecommunication@5.0.2') }));
  expect(new Set(await statusesOf(older))).toEqual(new Set(['pass']));
  expect(await statusesOf(() => ({ code: 'ok' }))).toContain('fail');
}, 60_000);
