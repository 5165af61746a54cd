import type { Reporter } from './formats/reporter.js';
import { masked } from './mask.js';
import type { Check, Rule, Summary } from './result.js';
import { ShownNames } from './shown-names.js';
import { type Digest, Digester } from './verdict/digest.js';
import { judge, type RunVerdict, unitOf } from './verdict/verdict.js';

export interface Outlet {
  reporter: Reporter;
  write(text: string): void;
}

export interface Closing {
  minScore?: number;
  /** Asked only when a reporter cites rules, since the catalogue takes time to load. */
  findRules?(digest: Digest): Promise<Rule[]>;
}

/** Feeds a run to its reporters. All that they see passes the masking here, so that none can forget it. */
export class Broadcast {
  readonly #digester = new Digester();
  readonly #names = new ShownNames();
  readonly #outlets: Outlet[];
  readonly #mask: boolean;

  constructor(outlets: Outlet[], mask: boolean = true) {
    this.#outlets = outlets;
    this.#mask = mask;
  }

  #shown<Shape>(value: Shape): Shape {
    return this.#mask ? masked(value) : value;
  }

  add(given: Check): void {
    const check = this.#mask ? this.#names.inCheck(given) : given;
    this.#digester.add(check);
    let shown: Check | undefined;
    for (const { reporter, write } of this.#outlets) {
      const text = reporter.add?.((shown ??= this.#shown(check)));
      if (text) write(text);
    }
  }

  async finish(given: Summary, { minScore, findRules }: Closing = {}): Promise<RunVerdict> {
    const strayNames = this.#mask ? given.strayNames?.map((name) => this.#names.of(name)) : given.strayNames;
    const summary = { ...given, strayNames };
    const digest = this.#digester.digest();
    const verdict = judge(digest, summary, minScore);
    const cited = this.#outlets.some(({ reporter }) => reporter.citesRules);
    const rules = cited ? [...(summary.rules ?? []), ...((await findRules?.(digest)) ?? [])] : [];
    const overview = {
      ...this.#shown({ summary, digest, verdict, rules }),
      unit: unitOf(digest, summary),
      masked: this.#mask,
    };
    for (const { reporter, write } of this.#outlets) write(reporter.finish(overview));
    return verdict;
  }
}
