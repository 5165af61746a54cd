import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { writeOutput } from '../../io/output/file.js';
import { withLock } from '../../io/output/lock.js';
import { nodeAt, readText } from '../../io/stored/json-file.js';
import { readStored } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import { withoutPatch } from '../../profiles/catalogue/versions.js';
import { looksMasked, maskCpr, maskName } from '../../reports/mask.js';
import { type Check, isFileCheck, newErrors, type ReportedFinding } from '../../reports/result.js';
import { withoutNumber } from '../../reports/shown-names.js';
import { counted, inertJson } from '../../reports/text.js';

interface KnownFinding {
  rule: string;
  /** From the baseline's folder; `*` stands for any text. */
  file?: string;
  /** Without indexes. */
  path?: string;
  /** Stands for the file and the path in full, where one of them is masked. */
  digest?: string;
  reason: string;
}

interface KnownCheck {
  check: string;
  /** When given, an error of another rule is a new failure. */
  rules?: string[];
  reason: string;
}

type Accepted = KnownFinding | KnownCheck;

const unmaskedAdvice = 'Give the baseline to the run itself, or save its result with --no-mask.';
const emptyBaseline = '{\n  "formatVersion": 1,\n  "known": [\n  ]\n}\n';

function withoutIndexes(path: string): string {
  return path.replace(/\[\d+\]/g, '');
}

function matchesPattern(pattern: string, text: string): boolean {
  const [first = '', ...parts] = pattern.split('*');
  const last = parts.pop() ?? '';
  let at = text.startsWith(first) ? first.length : Infinity;
  for (const part of parts) at = text.includes(part, at) ? text.indexOf(part, at) + part.length : Infinity;
  return at + last.length <= text.length && text.endsWith(last);
}

/** Where a finding is: its file from the baseline's folder, and its path without indexes. */
interface Place {
  file: string;
  path: string;
}

function digestOf({ file, path }: Place): string {
  return createHash('sha256').update(`${file}\n${path}`).digest('hex').slice(0, 16);
}

/** The file is meant to be committed, so it shows no CPR number. The digest keeps apart what the masking makes alike. */
function storedPlace(place: Place): Pick<KnownFinding, 'file' | 'path' | 'digest'> {
  const shown = { file: maskName(place.file), path: maskCpr(place.path) };
  return shown.file === place.file && shown.path === place.path ? shown : { ...shown, digest: digestOf(place) };
}

/** Earlier releases stored masked text alone. It stands for any text with a number where it has the x's. */
function standsFor(stored: string, actual: string): boolean {
  if (stored === actual) return true;
  if (stored.length !== actual.length || !looksMasked(stored)) return false;
  const filled = stored.replace(/x{3,}/g, (run, at: number) => {
    const hidden = actual.slice(at, at + run.length);
    return /\d/.test(hidden) ? hidden : run;
  });
  return filled === actual;
}

function covers({ file, path, digest }: KnownFinding, place: Place): boolean {
  if (file?.includes('*')) {
    if (![place.file, maskCpr(place.file)].some((name) => matchesPattern(file, name))) return false;
  } else if (digest !== undefined) return digest === digestOf(place);
  else if (file !== undefined && !standsFor(file, place.file)) return false;
  return path === undefined || standsFor(withoutIndexes(path), place.path);
}

/** The same for a name and for each masked form of it, since no mask hides the first four digits. */
function lookAlikeKey(rule: string, file: string): string {
  return `${rule} ${file.length} ${/^\D*\d{0,4}/.exec(file)?.[0]}`;
}

function isMaskedAlone({ file, digest }: KnownFinding): boolean {
  return file !== undefined && digest === undefined && looksMasked(file) && !file.includes('*');
}

function keyOf(entry: Accepted): string {
  if ('check' in entry) return `check ${withoutPatch(maskCpr(entry.check))}`;
  const { rule, file } = entry;
  if (file === undefined || file.includes('*')) return rule;
  return isMaskedAlone(entry) ? lookAlikeKey(rule, file) : `${rule} ${maskName(file)}`;
}

/** The failures that a project has accepted, each with a reason. */
export class Baseline {
  readonly #path: string;
  readonly #newReason: string | undefined;
  readonly #namesAreMasked: boolean;
  readonly #entries = new Map<string, Accepted[]>();
  readonly #unused = new Set<Accepted>();
  /** The files that each masked name without a digest has stood for. */
  readonly #lookAlikes = new Map<string, Set<string>>();
  /** Files whose errors an entry might accept, if their names were known. */
  readonly #undecided = new Set<string>();
  readonly added: Accepted[] = [];

  /** With `newReason`, each new failure becomes known. `namesAreMasked` is for the checks of a saved result. */
  constructor(path: string, newReason?: string, namesAreMasked: boolean = false) {
    if (newReason?.trim() === '') throw new UserError('Give --update-baseline a reason for accepting the errors.');
    this.#path = path;
    this.#newReason = newReason;
    this.#namesAreMasked = namesAreMasked;
    if (newReason !== undefined && !existsSync(path)) return;
    for (const entry of this.#stored()) this.#unused.add(this.#index(entry));
  }

  #stored(): Accepted[] {
    return readStored<{ known: Accepted[] }>(this.#path, 'baseline').known;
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
    const name = finding.file ?? check.file ?? '';
    const isHidden = this.#namesAreMasked && looksMasked(name);
    const file = name && relative(dirname(this.#path), isHidden ? withoutNumber(name) : name).replaceAll(sep, '/');
    const place = { file, path: withoutIndexes(finding.path) };
    const ownKey = `${rule} ${maskName(file)}`;
    const candidates = [ownKey, lookAlikeKey(rule, file), rule].flatMap((key) => this.#entries.get(key) ?? []);
    const match = candidates.filter((entry) => 'rule' in entry).find((entry) => covers(entry, place));
    if (match?.file !== undefined && isMaskedAlone(match))
      this.#lookAlikes.set(match.file, (this.#lookAlikes.get(match.file) ?? new Set<string>()).add(name));
    if (!match && isHidden && this.#entries.has(ownKey)) this.#undecided.add(name);
    const create = (reason: string): KnownFinding => {
      if (isHidden) throw new UserError(`The saved result does not tell which file ${name} is. ${unmaskedAdvice}`);
      return { rule, ...storedPlace(place), reason };
    };
    const known = this.#reason(match, finding.severity === 'error' && isFileCheck(check) ? create : undefined);
    return known === undefined ? finding : { ...finding, known };
  }

  #reasonForCheck(check: Check): string | undefined {
    if (isFileCheck(check)) {
      const accepted = check.findings?.find(({ severity }) => severity === 'error');
      return newErrors(check).length === 0 ? accepted?.known : undefined;
    }
    const { id } = check;
    const rules = [...new Set(newErrors(check).map(({ rule }) => rule))];
    const candidates = (this.#entries.get(keyOf({ check: id, reason: '' })) ?? [])
      .filter((entry) => 'check' in entry)
      .filter((entry) => standsFor(withoutPatch(entry.check), withoutPatch(id)));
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

  /** Where masked names made the match uncertain. */
  doubts(): string[] {
    const wide = [...this.#lookAlikes].filter(([, files]) => files.size > 1);
    const undecided = counted(this.#undecided.size, 'file');
    return [
      ...wide.map(
        ([name, { size }]) =>
          `The baseline's ${name} stands for ${size} files. Remove its entries and update the baseline, to tell them apart.`,
      ),
      ...(this.#undecided.size > 0
        ? [`The baseline cannot be matched to ${undecided} with a masked name. ${unmaskedAdvice}`]
        : []),
    ];
  }

  /** Puts the new entries into the file's text as it is now, so that its comments and another run's entries stay. */
  save(): Promise<void> {
    return withLock(this.#path, () => {
      const exists = existsSync(this.#path);
      const text = exists ? readText(this.#path) : emptyBaseline;
      const list = nodeAt(text, ['known']);
      if (!list) throw new UserError(`${this.#path} changed during the run, so it was not updated.`);
      const present = new Set(exists ? this.#stored().map(inertJson) : []);
      const lines = this.added.map(inertJson).filter((line) => !present.has(line));
      const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
      const entries = lines.map((line) => `${lineEnd}    ${line}`).join(',');
      const comma = lines.length > 0 && list.children?.length ? ',' : '';
      const at = list.offset + 1;
      writeOutput(this.#path, text.slice(0, at) + entries + comma + text.slice(at), () => true);
    });
  }
}
