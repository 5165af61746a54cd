import type { Layer } from '../../fhir/finding.js';
import type { CaseFacts } from '../../generators/corpus/case.js';
import type { Check, Status, Tallies, Tally } from '../../reports/result.js';

const layers = ['none', 'fhir', 'profile', 'written'] as const;

function tallyIn<Heading>(rows: Map<string, Heading & Tally>, key: string, heading: NoInfer<Heading>): Tally {
  const row = rows.get(key) ?? { ...heading, caught: 0, missed: 0, accepted: 0, falseAlarms: 0 };
  rows.set(key, row);
  return row;
}

/** Counts faults caught and missed, and false alarms. */
export class Scorecard {
  private readonly byLayer = new Map<string, Tally & { layer: Layer | 'none' }>();
  private readonly byRule = new Map<string, Tally & { rule: string; layer: Layer }>();
  private readonly skipped = new Set<boolean>();
  private readonly judged = new Set<boolean>();

  record({ rule, layer }: Pick<CaseFacts, 'rule' | 'layer'>, valid: boolean, status: Status): void {
    if (status === 'skip') this.skipped.add(valid);
    if (status === 'skip' || status === 'error') return;
    this.judged.add(valid);
    const [right, wrong] = valid ? (['accepted', 'falseAlarms'] as const) : (['caught', 'missed'] as const);
    const column = status === 'pass' ? right : wrong;
    tallyIn(this.byLayer, layer ?? 'none', { layer: layer ?? 'none' })[column]++;
    if (rule && layer) tallyIn(this.byRule, rule, { rule, layer })[column]++;
  }

  tallies(): Tallies | undefined {
    if (this.byLayer.size === 0) return undefined;
    return { byLayer: layers.flatMap((layer) => this.byLayer.get(layer) ?? []), byRule: [...this.byRule.values()] };
  }

  /** Skipping every valid case, or every invalid one, would let a validator with one fixed verdict pass. */
  oneSidedness(): Check[] {
    const avoided = [...this.skipped].find((valid) => !this.judged.has(valid));
    if (avoided === undefined || this.judged.size === 0) return [];
    const title = 'The validator judges both valid and invalid cases';
    const message = `It answered "unsupported" to every ${avoided ? 'valid' : 'invalid'} case.`;
    return [{ id: 'judges-both-kinds', title, group: 'The whole run', status: 'fail', message }];
  }
}
