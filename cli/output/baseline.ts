import { existsSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { writeOutput } from '../../io/output/file.js';
import { nodeAt, readText } from '../../io/stored/json-file.js';
import { readStored } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import { withoutPatch } from '../../profiles/catalogue/versions.js';
import { maskCpr } from '../../reports/mask.js';
import { type Check, isFileCheck, newErrors, type ReportedFinding } from '../../reports/result.js';
import { inertJson } from '../../reports/text.js';

interface KnownFinding {
  rule: string;
  /** From the baseline's folder; `*` stands for any text. */
  file?: string;
  /** Without indexes. */
  path?: string;
  reason: string;
}

interface KnownCheck {
  check: string;
  /** When given, an error of another rule is a new failure. */
  rules?: string[];
  reason: string;
}

type Accepted = KnownFinding | KnownCheck;

const emptyBaseline = '{\n  "formatVersion": 1,\n  "known": [\n  ]\n}\n';

function withoutIndexes(path: string): string {
  return maskCpr(path.replace(/\[\d+\]/g, ''));
}

function matchesPattern(pattern: string, text: string): boolean {
  const [first = '', ...parts] = pattern.split('*');
  const last = parts.pop() ?? '';
  let at = text.startsWith(first) ? first.length : Infinity;
  for (const part of parts) at = text.includes(part, at) ? text.indexOf(part, at) + part.length : Infinity;
  return at + last.length <= text.length && text.endsWith(last);
}

function keyOf(entry: Accepted): string {
  if ('check' in entry) return `check ${withoutPatch(maskCpr(entry.check))}`;
  return entry.file === undefined || entry.file.includes('*') ? entry.rule : `${entry.rule} ${maskCpr(entry.file)}`;
}

/** The failures that a project has accepted, each with a reason. The file is meant to be committed, so it is masked. */
export class Baseline {
  readonly #path: string;
  readonly #newReason: string | undefined;
  readonly #entries = new Map<string, Accepted[]>();
  readonly #unused = new Set<Accepted>();
  readonly added: Accepted[] = [];

  /** With `newReason`, each new failure becomes known. */
  constructor(path: string, newReason?: string) {
    if (newReason?.trim() === '') throw new UserError('Give --update-baseline a reason for accepting the errors.');
    this.#path = path;
    this.#newReason = newReason;
    if (newReason !== undefined && !existsSync(path)) return;
    for (const entry of readStored<{ known: Accepted[] }>(path, 'baseline').known) this.#unused.add(this.#index(entry));
  }

  #index(entry: Accepted): Accepted {
    const key = keyOf(entry);
    this.#entries.set(key, [...(this.#entries.get(key) ?? []), entry]);
    return entry;
  }

  #reason(match: Accepted | undefined, create?: (reason: string) => Accepted): string | undefined {
    if (match) this.#unused.delete(match);
    else if (create && this.#newReason !== undefined) this.added.push(this.#index(create(this.#newReason)));
    else return undefined;
    return match?.reason ?? this.#newReason;
  }

  #applyToFinding(finding: ReportedFinding, check: Check): ReportedFinding {
    const { rule } = finding;
    const name = finding.file ?? check.file;
    const file = name && maskCpr(relative(dirname(this.#path), name).split(sep).join('/'));
    const path = withoutIndexes(finding.path);
    const candidates = [...(this.#entries.get(`${rule} ${file}`) ?? []), ...(this.#entries.get(rule) ?? [])];
    const match = candidates
      .filter((entry) => 'rule' in entry)
      .find(
        (entry) =>
          (entry.path === undefined || withoutIndexes(entry.path) === path) &&
          (!entry.file?.includes('*') || matchesPattern(entry.file, file ?? '')),
      );
    const isNew = finding.severity === 'error' && isFileCheck(check);
    const known = this.#reason(match, isNew ? (reason) => ({ rule, file, path, reason }) : undefined);
    return known === undefined ? finding : { ...finding, known };
  }

  #reasonForCheck(check: Check): string | undefined {
    if (isFileCheck(check)) {
      const accepted = check.findings?.find(({ severity }) => severity === 'error');
      return newErrors(check).length === 0 ? accepted?.known : undefined;
    }
    const id = maskCpr(check.id);
    const rules = [...new Set(newErrors(check).map(({ rule }) => rule))];
    const candidates = (this.#entries.get(`check ${withoutPatch(id)}`) ?? []).filter((entry) => 'check' in entry);
    const match = candidates.find((entry) => rules.every((rule) => entry.rules?.includes(rule) ?? true));
    return this.#reason(match, (reason) => ({ check: id, rules, reason }));
  }

  /** A failure that is wholly known becomes a skip, never a pass. A system that gave no answer is never accepted. */
  apply(check: Check): Check {
    const findings = check.findings?.map((finding) =>
      finding.known === undefined ? this.#applyToFinding(finding, check) : finding,
    );
    const marked = { ...check, findings };
    const known = check.status === 'fail' ? this.#reasonForCheck(marked) : undefined;
    return known === undefined ? marked : { ...marked, status: 'skip', known };
  }

  /** What each entry that matched nothing is about. */
  unused(): string[] {
    return [...this.#unused].map((entry) => ('check' in entry ? entry.check : entry.rule));
  }

  /** Puts the new entries into the file's text, so that its comments and layout stay. */
  save(): void {
    const text = existsSync(this.#path) ? readText(this.#path) : emptyBaseline;
    const list = nodeAt(text, ['known']);
    if (!list) throw new UserError(`${this.#path} changed during the run, so it was not updated.`);
    const lines = this.added.map((entry) => `\n    ${inertJson(entry)}`).join(',');
    const comma = this.added.length > 0 && list.children?.length ? ',' : '';
    const at = list.offset + 1;
    writeOutput(this.#path, text.slice(0, at) + lines + comma + text.slice(at), () => true);
  }
}
