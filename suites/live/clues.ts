import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { validateContent } from '../../profiles/validate.js';
import { type Clues, isFailure } from '../../reports/result.js';
import { errorsIn, messageFrom } from '../messaging/inspect.js';
import type { Attempt, RoundTrip } from './attempt.js';
import type { Search } from './suite.js';
import { specificity, type Traits, traitsOf } from './traits.js';
import type { Expectation, Trial } from './trial.js';

const mostSuspects = 120;
const mostRules = 5;

/** An order is always to be carried out. */
function expectationAt(trial: Trial, index: number): Expectation | undefined {
  if (trial.suite === 'receiver') return trial.deliveries[index]?.expect;
  return trial.suite === 'validator' && !trial.valid ? 'reject' : 'accept';
}

function accepted({ request, reply }: RoundTrip): boolean | undefined {
  if (reply && 'valid' in reply) return reply.valid;
  if (reply && 'accepted' in reply) return reply.accepted;
  const answer = request.op === 'receive' && reply && 'content' in reply && reply.content;
  const code = answer ? messageFrom(answer)?.response.code : undefined;
  return code === undefined ? undefined : code === 'ok';
}

function breachesOf({ request }: RoundTrip, ig: string | undefined): Pick<Clues, 'breaks' | 'layer'> {
  if (!('content' in request)) return {};
  const profile = request.op === 'validate' ? request.profile : undefined;
  const { findings } = validateContent(request.content, { release: builtInRelease(ig ?? ''), profile });
  const errors = errorsIn(findings);
  // Without an error, it is --strict that makes the case invalid.
  const broken = errors.length > 0 ? errors : findings.filter(({ layer }) => layer === 'written');
  return { breaks: [...new Set(broken.map(({ rule }) => rule))].slice(0, mostRules), layer: broken[0]?.layer };
}

/** Remembers what a system has coped with, and so can say what is new in a case that it fails. */
export class Witness {
  /** By format, since a system has other code for each. */
  readonly #passed = new Map<string, Traits>();

  #passedLike({ request }: RoundTrip): Traits {
    const format = 'format' in request ? request.format : '';
    const traits: Traits = this.#passed.get(format) ?? new Map();
    this.#passed.set(format, traits);
    return traits;
  }

  #learn({ trial, exchanges }: Attempt): void {
    for (const [index, exchange] of exchanges.entries()) {
      if (expectationAt(trial, index) !== 'accept' || (exchange.reply && 'unsupported' in exchange.reply)) continue;
      const passed = this.#passedLike(exchange);
      for (const [name, extent] of traitsOf(exchange)) passed.set(name, Math.max(extent, passed.get(name) ?? 0));
    }
  }

  #suspectsIn(exchange: RoundTrip, contrast: RoundTrip | undefined): string[] {
    const known = [this.#passedLike(exchange), ...(contrast ? [traitsOf(contrast)] : [])];
    return [...traitsOf(exchange)]
      .flatMap(([name, extent]) => (known.every((traits) => extent > (traits.get(name) ?? 0)) ? name : []))
      .sort((a, b) => specificity(a) - specificity(b))
      .slice(0, mostSuspects);
  }

  /** Learns from what passed, and gives the clues of a failure. A trial ends at the exchange that fails. */
  observe({ attempt, contrast, variations }: Search, ig: string | undefined): Clues | undefined {
    if (contrast?.status === 'pass') this.#learn(contrast);
    if (attempt.status === 'pass') this.#learn(attempt);
    const last = attempt.exchanges.at(-1);
    if (!isFailure(attempt) || !last) return undefined;
    const expected = expectationAt(attempt.trial, attempt.exchanges.length - 1);
    const breaches = expected === 'reject' || expected === 'either' ? breachesOf(last, ig) : {};
    const isAccepted = accepted(last);
    if (expected === 'reject' && isAccepted) return { mistake: 'accepted', ...breaches, variations };
    const mistake = expected === 'accept' && isAccepted === false ? 'refused' : undefined;
    return { mistake, ...breaches, variations, suspects: this.#suspectsIn(last, contrast?.exchanges.at(-1)) };
  }
}
