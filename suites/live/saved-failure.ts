import { createHash } from 'node:crypto';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { type FolderFile, writeFolder } from '../../io/output/folder.js';
import { readStored } from '../../io/stored/schema.js';
import { isEnvelope } from '../../profiles/messaging/envelope/unwrap.js';
import type { Check } from '../../reports/result.js';
import type { Target } from '../transports/open.js';
import type { Attempt, RoundTrip } from './attempt.js';
import type { Settings } from './settings.js';
import type { Trial } from './trial.js';

/** A path that needs no quoting is safe in every shell. Any other is quoted for the shells of this platform. */
export function asArgument(path: string): string {
  const plain = process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
  const argument = plain.startsWith('-') ? `./${plain}` : plain;
  if (/^[\w./:-]+$/.test(argument)) return argument;
  return process.platform === 'win32' ? `"${argument}"` : `'${argument.replaceAll("'", `'\\''`)}'`;
}

export const failureFile = 'failure.json';
const longestName = 60;

export interface SavedFailure {
  formatVersion: 1;
  check: { id: string; title?: string; ig: string };
  strict?: boolean;
  /** Absent when it holds a secret, or is a function. */
  target?: Target;
  /** Shows that `target` was written on this machine, in this place. */
  origin?: string;
  trial: Trial;
}

interface Saving {
  folder: string;
  target: Target;
  settings: Settings;
  redact(text: string): string;
}

function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

function originOf(folder: string, target: Target | undefined): string {
  const { ino, birthtimeMs } = statSync(folder);
  return digest(hostname(), homedir(), realpathSync(folder), ino, birthtimeMs, target);
}

function withoutSecrets(target: Target): Target | undefined {
  if ('adapter' in target) return undefined;
  if (!('url' in target)) return target;
  const { url, headers = {}, ca, cert, key } = target;
  const { username, password, search } = new URL(url);
  return username || password || search || Object.keys(headers).length > 0 ? undefined : { url, ca, cert, key };
}

function answerFile(name: string, text: string, redact: Saving['redact']): FolderFile {
  return { file: `${name}.${/^\s*</.test(text) ? 'xml' : 'json'}`, content: redact(text) };
}

function filesOf({ request, reply }: RoundTrip, step: number, redact: Saving['redact']): FolderFile[] {
  // A sender's clock is moved dozens of times, mostly to no effect.
  if (request.op === 'wait' && !(reply && 'content' in reply && reply.content)) return [];
  const sent =
    request.op === 'produce' || request.op === 'wait'
      ? {
          file: `${step}-${request.op === 'wait' ? 'wait' : 'order'}.json`,
          content: `${JSON.stringify(request, undefined, 2)}\n`,
        }
      : { file: `${step}-sent.${request.format}`, content: request.content };
  const answer = reply && 'content' in reply ? reply.content : undefined;
  return answer ? [sent, answerFile(`${step}-answer`, answer, redact)] : [sent];
}

function missingFlags(target: Target): string {
  if (withoutSecrets(target)) return '';
  if (!('url' in target)) return ' --command COMMAND';
  const header = Object.keys(target.headers ?? {}).length > 0 ? ' --header HEADER' : '';
  return ` --url URL${header}${target.ca ? ' --ca FILE' : ''}${target.cert ? ' --cert FILE --key FILE' : ''}`;
}

/** A report has only the gist of a body that is no message. */
function responseFiles({ exchanges }: Attempt): FolderFile[] {
  const { http, reply } = exchanges.at(-1) ?? {};
  if (!http || (reply && 'content' in reply && reply.content)) return [];
  return [{ file: `${exchanges.length}-response.txt`, content: `${http.status}\n\n${http.body}` }];
}

/** What the folders of a check's failures are called, before their tag. */
export function folderNameOf(id: string): string {
  return id
    .replace(/^[^/]*\//, '')
    .replace(/[^A-Za-z0-9]+/g, '-')
    .slice(-longestName)
    .replace(/^-/, '');
}

/** Writes the trial and the exact text of each exchange into a folder of their own. */
export async function saveFailure(
  check: Check,
  attempt: Attempt,
  saving: Saving,
): Promise<Pick<Check, 'file' | 'replay'>> {
  const files = attempt.exchanges.flatMap((exchange, index) => filesOf(exchange, index + 1, saving.redact));
  const { text } = attempt;
  // The findings' lines are in the message, which here came in an envelope.
  if (text && !isEnvelope(text) && isEnvelope(String(files.at(-1)?.content)))
    files.push(answerFile('message', text, saving.redact));
  const target = withoutSecrets(saving.target);
  // Letters only: a run of digits would look like a CPR number, and be masked in the report.
  const tag = digest(check.id, target, files)
    .slice(0, 8)
    .replace(/\d/g, (digit) => 'ghjkmnpqrs'.charAt(Number(digit)));
  const folder = join(saving.folder, `${folderNameOf(check.id)}-${tag}`);
  function* allFiles(): Generator<FolderFile> {
    yield* files;
    yield* responseFiles(attempt);
    const saved: SavedFailure = {
      formatVersion: 1,
      check: { id: check.id, title: check.title, ig: check.ig ?? '' },
      strict: saving.settings.strict,
      target,
      origin: target && originOf(folder, target),
      trial: attempt.trial,
    };
    yield { file: failureFile, content: `${JSON.stringify(saved, undefined, 2)}\n` };
  }
  await writeFolder(folder, allFiles());
  const packagePath = saving.settings.packages.get(check.ig ?? '');
  const ig = packagePath === undefined ? '' : ` --ig ${asArgument(packagePath)}`;
  const replay = `npx medcom-testkit replay ${asArgument(join(folder, failureFile))}${missingFlags(saving.target)}${ig}`;
  return { file: join(folder, files.at(-1)?.file ?? failureFile), replay };
}

/** `path` is a saved failure or its folder. */
export function failureFileAt(path: string): string {
  return existsSync(join(path, failureFile)) ? join(path, failureFile) : path;
}

/** A target from elsewhere is dropped: a file must not choose what runs. */
export function readFailure(path: string): SavedFailure {
  const file = failureFileAt(path);
  const saved = readStored<SavedFailure>(file, 'failure');
  return saved.origin === originOf(dirname(file), saved.target) ? saved : { ...saved, target: undefined };
}
