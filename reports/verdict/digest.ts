import { type Cause, CauseFinder } from '../causes/causes.js';
import {
  type Check,
  hasCause,
  isFileCheck,
  type Layer,
  type ReportedFinding,
  type Score,
  scoreKeys,
  scoreOf,
  type Severity,
} from '../result.js';

export const examplesPerRule = 25;
const listedPerStatus = 500;

export interface Example {
  finding: ReportedFinding;
  /** The file, or else the check, that has the finding. */
  where: string;
  /** Its place among all findings of the run. */
  order: number;
  /** It belongs to a check that has more to tell than its findings. */
  inCheck: boolean;
}

export interface RuleGroup {
  rule: string;
  layer: Layer;
  severity: Severity;
  /** The baseline accepts these findings. */
  known: boolean;
  count: number;
  /** The number of files or checks that have them. */
  checks: number;
  examples: Example[];
}

export interface Unchecked {
  rule: string;
  /** Those of the first case. */
  reason: string;
  path: string;
  count: number;
}

export interface ListedCheck extends Pick<Check, 'id' | 'status' | 'title' | 'message' | 'file' | 'known'> {
  errors: number;
  warnings: number;
}

/** All that the reports for people show of a run. Its size does not grow with the run. */
export interface Digest {
  score: Score;
  /** The skipped checks whose failure the baseline accepts. */
  known: number;
  /** The number of checks that are the validation of one file. */
  files: number;
  /** Of the files with a release, how many are documents and how many are not. */
  documents: number;
  messages: number;
  findings: Record<Severity | 'known', number>;
  /** The gravest and most frequent first. */
  rules: RuleGroup[];
  unchecked: Unchecked[];
  /** `reason` is why the first check got that release; `alike`, whether all got it for the same one. */
  releases: { ig: string; reason?: string; alike: boolean; count: number }[];
  groups: { title: string; score: Score }[];
  /** The failures that are not files, the most harmful first. A file's findings are under `rules`. */
  causes: Cause[];
  /** The first checks of each status. */
  listed: ListedCheck[];
}

const gravity = { error: 0, warning: 1, information: 2 };

function byGravity(a: RuleGroup, b: RuleGroup): number {
  return Number(a.known) - Number(b.known) || gravity[a.severity] - gravity[b.severity] || b.checks - a.checks;
}

function ensured<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

function listed({ id, status, title, message, file, known, findings = [] }: Check): ListedCheck {
  const count = (severity: Severity): number => findings.filter((finding) => finding.severity === severity).length;
  return { id, status, title, message, file, known, errors: count('error'), warnings: count('warning') };
}

/** Builds a digest from one check at a time. It keeps copies, since a slice of a file's text would keep the file. */
export class Digester {
  readonly #totals = { score: scoreOf([]), known: 0, files: 0, documents: 0, messages: 0 };
  readonly #findings = { error: 0, warning: 0, information: 0, known: 0 };
  readonly #rules = new Map<string, RuleGroup>();
  readonly #unchecked = new Map<string, Unchecked>();
  readonly #releases = new Map<string, Digest['releases'][number]>();
  readonly #groups = new Map<string, Digest['groups'][number]>();
  readonly #listed: ListedCheck[] = [];
  readonly #causes = new CauseFinder();
  #order = 0;

  add(check: Check): void {
    const { ig, group: title = '', status } = check;
    if (++this.#totals.score[scoreKeys[status]] <= listedPerStatus) this.#listed.push(structuredClone(listed(check)));
    ensured(this.#groups, title, () => ({ title, score: scoreOf([]) })).score[scoreKeys[status]]++;
    if (check.known !== undefined) this.#totals.known++;
    if (isFileCheck(check)) this.#totals.files++;
    if (isFileCheck(check) && check.ig !== undefined) this.#totals[check.isDocument ? 'documents' : 'messages']++;
    if (hasCause(check)) this.#causes.add(check);
    if (ig) this.#addRelease(ig, check.releaseReason);
    for (const item of check.notChecked ?? []) {
      ensured(this.#unchecked, item.rule, () => structuredClone({ ...item, count: 0 })).count++;
    }
    if (check.findings?.length) this.#addFindings(check, check.findings);
  }

  #addRelease(ig: string, reason: string | undefined): void {
    const release = ensured(this.#releases, ig, () => ({ ig, reason, alike: true, count: 0 }));
    release.count++;
    release.alike &&= release.reason === reason;
  }

  #addFindings(check: Check, findings: ReportedFinding[]): void {
    const touched = new Set<RuleGroup>();
    for (const finding of findings) {
      const { rule, layer, severity } = finding;
      const known = finding.known !== undefined;
      const kind = known ? 'known' : severity;
      const create = (): RuleGroup => ({ rule, layer, severity, known, count: 0, checks: 0, examples: [] });
      const group = ensured(this.#rules, `${kind} ${rule}`, create);
      this.#findings[kind]++;
      touched.add(group);
      if (++group.count > examplesPerRule) continue;
      const where = finding.file ?? check.file ?? check.id;
      const inCheck = !isFileCheck(check) && check.status !== 'pass';
      group.examples.push({ finding: structuredClone(finding), where, order: this.#order++, inCheck });
    }
    for (const group of touched) group.checks++;
  }

  digest(): Digest {
    return {
      ...this.#totals,
      findings: this.#findings,
      rules: [...this.#rules.values()].sort(byGravity),
      unchecked: [...this.#unchecked.values()],
      releases: [...this.#releases.values()],
      groups: [...this.#groups.values()],
      causes: this.#causes.causes(),
      listed: this.#listed,
    };
  }
}
