import { expect } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import type { Finding } from '../../fhir/finding.js';
import { isObject, isResource } from '../../fhir/value.js';
import type { ResponseCode } from '../../generators/messaging/order.js';
import type { AnyOrder } from '../../generators/order.js';
import { isDocumentOrder } from '../../generators/standards.js';
import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import { allRuleIds } from '../../profiles/catalogue/rules.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { type ContentValidation, validateContent } from '../../profiles/validate.js';
import { describeFinding } from '../../reports/formats/terminal/findings.js';
import { masked } from '../../reports/mask.js';
import { inspectDocument } from '../document/check.js';
import { errorsIn, messageFrom } from '../messaging/inspect.js';
import { inspectOrdered } from '../producer/judge.js';
import { inspectAnswer } from '../standards.js';

export interface MatcherOptions {
  /** A release as `guide@version`, or a package file. By default it is detected. */
  ig?: string;
  /** A profile's name, id or URL. */
  profile?: string;
  /** Makes MedCom's written rules errors. */
  strict?: boolean;
}

interface MedComMatchers<Result> {
  /** The text, bytes or resource has no error. */
  toBeValidMedCom(options?: MatcherOptions): Result;
  /** The text, bytes or resource has a finding of this rule. */
  toBreakRule(rule: string, options?: MatcherOptions): Result;
  /** The message is valid, says what was ordered, and keeps the rules of its thread. */
  toFulfilOrder(order: AnyOrder, options?: Omit<MatcherOptions, 'profile'>): Result;
  /** The answer is valid, belongs to the message, and has the code: `ok` by default. */
  toAcknowledge(message: string | Uint8Array | object, code?: ResponseCode): Result;
}

declare module 'vitest' {
  // oxlint-disable-next-line typescript/no-explicit-any -- Declarations merge only if their type parameters are identical.
  interface Matchers<T = any> extends MedComMatchers<T> {}
}

interface Outcome {
  pass: boolean;
  message(): string;
}

/** Anything else is a slip in the test, and must not pass as "not valid". */
function contentOf(value: unknown): string | Uint8Array {
  if (typeof value === 'string' || value instanceof Uint8Array) return value;
  if (isResource(value)) return writeResource(value, 'json');
  if (isObject(value) && typeof value.content === 'string') return value.content;
  throw new TypeError('Expected FHIR text, bytes, a resource, or an object with "content".');
}

function validation(received: unknown, { ig, profile, strict }: MatcherOptions = {}): ContentValidation {
  return validateContent(contentOf(received), { release: ig ? selectRelease(ig) : undefined, profile, strict });
}

function listed(findings: Finding[]): string {
  return findings.map((finding) => `\n\n${describeFinding(masked(finding)).join('\n')}`).join('');
}

function withoutErrors(findings: Finding[], claim: string): Outcome {
  const errors = errorsIn(findings);
  const pass = errors.length === 0;
  return { pass, message: () => (pass ? `Expected it not to ${claim}.` : `Expected it to ${claim}.${listed(errors)}`) };
}

export const matchers = {
  toBeValidMedCom(received: unknown, options?: MatcherOptions): Outcome {
    return withoutErrors(validation(received, options).findings, 'be valid');
  },

  toBreakRule(received: unknown, rule: string, options?: MatcherOptions): Outcome {
    const { findings, release } = validation(received, options);
    const own = findings.filter((finding) => finding.rule === rule);
    const pass = own.length > 0;
    const known = pass || release?.builtIn === false ? [rule] : [...allRuleIds()];
    if (!known.includes(rule)) throw new UserError(`There is no rule "${rule}".${didYouMean(rule, known)}`);
    return {
      pass,
      message: () => `Expected it ${pass ? 'not ' : ''}to break ${rule}.${listed(pass ? own : findings)}`,
    };
  },

  toFulfilOrder(received: unknown, order: AnyOrder, { ig, strict }: MatcherOptions = {}): Outcome {
    const detected = ig ? undefined : validation(received).release;
    const release = detected?.standard?.name === order.standard ? detected : selectRelease(ig ?? order.standard);
    const [content, options] = [contentOf(received), { release, strict }];
    const { findings } = isDocumentOrder(order)
      ? inspectDocument(content, order, options)
      : inspectOrdered(content, order, options);
    return withoutErrors(findings, 'fulfil the order');
  },

  toAcknowledge(received: unknown, message: unknown, code: ResponseCode = 'ok'): Outcome {
    const sent = messageFrom(contentOf(message));
    if (!sent) throw new TypeError('What is to be acknowledged is not a message.');
    const { findings } = inspectAnswer(contentOf(received), sent, code);
    return withoutErrors(findings, `acknowledge the message with ${code}`);
  },
};

expect.extend(matchers);
