// Runs on Windows, in a folder that has the kit in kit\. Each row is typed into cmd.exe.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { delimiter, dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Trial, trials } from './trials.js';

const patienceMs = 120_000;
const kit = `node "${resolve('kit/dist/cli.cjs')}"`;
const temporary = resolve('midlertidig på 100%');
const address = /https?:\/\/(?:127\.0\.0\.1|localhost):\d+/;

Object.assign(process.env, { TEMP: temporary, TMP: temporary, NO_COLOR: '1' });
process.env.PATH = dirname(process.execPath) + delimiter + process.env.PATH;

class Typed {
  output: string = '';
  readonly child: ChildProcess;
  readonly ended: Promise<unknown>;

  constructor(line: string, cwd: string) {
    this.child = spawn(line, { cwd, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [this.child.stdout, this.child.stderr])
      stream?.setEncoding('utf8').on('data', (part: string) => (this.output += part));
    // A process that it left behind may hold the pipes open.
    this.ended = Promise.race([once(this.child, 'close'), once(this.child, 'exit').then(() => sleep(1000))]);
  }

  async until(isMet: () => boolean): Promise<void> {
    const deadline = Date.now() + patienceMs;
    while (!isMet() && this.child.exitCode === null && Date.now() < deadline) await sleep(50);
  }

  async url(): Promise<string> {
    await this.until(() => address.test(this.output));
    const url = address.exec(this.output)?.[0];
    if (!url) throw new Error(`It named no address.\n${this.output}`);
    return url;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Without the keep-alive of `fetch`, which Wine refuses. */
function bodyAt(url: string): Promise<string> {
  return new Promise((give, fail) => get(url, { agent: false }, (response) => give(text(response))).on('error', fail));
}

/** Wine 8's taskkill has no /t, with which the kit ends what a command has started. */
const endsTrees = /\/t\b/i.test(String(spawnSync('taskkill', ['/?']).stdout));

/** Each Node process notes its id, so that one which outlives its row is seen, and can be ended. */
function noteProcesses(list: string): void {
  const preload = `${list}.cjs`;
  writeFileSync(list, '');
  const note = (sign: string): string =>
    `require('fs').appendFileSync(${JSON.stringify(list)}, '${sign}' + process.pid + ' ')`;
  writeFileSync(preload, `${note('')}; process.on('exit', () => ${note('-')});`);
  process.env.NODE_OPTIONS = `--require ${JSON.stringify(preload)}`;
}

function stillRunning(list: string): number[] {
  const started = new Set<number>();
  for (const pid of readFileSync(list, 'utf8').split(' ').filter(Boolean).map(Number)) {
    if (pid > 0) started.add(pid);
    else started.delete(-pid);
  }
  return [...started].filter(isRunning);
}

async function* faultsOf(trial: Trial, cwd: string, list: string): AsyncGenerator<string> {
  for (const line of trial.before ?? []) spawnSync(`${kit} ${line}`, { cwd, shell: true, timeout: patienceMs });
  const beside = trial.beside === undefined ? undefined : new Typed(trial.beside, cwd);
  const url = beside && trial.line.includes('{url}') ? await beside.url() : '';
  const typed = new Typed(`${kit} ${trial.line.replace('{url}', url).replace('{cwd}', cwd)}`, cwd);
  let answer = '';
  if (trial.get === undefined) {
    await Promise.race([typed.ended, sleep(patienceMs, undefined, { ref: false })]);
    const { exitCode } = typed.child;
    if (![trial.code ?? 0].flat().includes(exitCode ?? -1))
      yield `The exit code is ${exitCode}.\n${typed.output.slice(-1500)}`;
    if (trial.mustBeKilled && !endsTrees)
      console.log('        Not checked below: that the adapter is gone. This taskkill has no /t.');
    else if (!beside && stillRunning(list).length > 0) yield 'It left a process running.';
  } else answer = await bodyAt((await typed.url()) + trial.get);
  const said = typed.output + answer;
  if (trial.says && !trial.says.test(said)) yield `It does not say ${trial.says}.\n${said.slice(-1500)}`;
  for (const file of trial.leaves ?? []) if (!existsSync(join(cwd, file))) yield `There is no ${file}.`;
  for (const file of trial.leavesNo ?? []) if (existsSync(join(cwd, file))) yield `It left ${file}.`;
}

async function passes(trial: Trial, index: number): Promise<boolean> {
  const cwd = resolve(`prøve ${index + 1}`);
  const files = { 'adapter å.mjs': "import '../kit/dist/adapter.js';", ...trial.files };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const list = `${cwd}.processes`;
  noteProcesses(list);
  const before = readdirSync(temporary).length;
  const faults: string[] = [];
  try {
    for await (const fault of faultsOf(trial, cwd, list)) faults.push(fault);
  } catch (error) {
    faults.push(String(error));
  }
  for (const pid of stillRunning(list)) process.kill(pid);
  if (readdirSync(temporary).length > before) faults.push('It left something in the temporary folder.');
  console.log([`${faults.length === 0 ? 'ok    ' : 'FAILED'}  ${trial.name}`, ...faults].join('\n'));
  return faults.length === 0;
}

async function main(): Promise<void> {
  mkdirSync(temporary);
  const chosen = trials.filter(({ name }) => name.includes(process.argv[2] ?? ''));
  let passed = 0;
  for (const [index, trial] of chosen.entries()) if (await passes(trial, index)) passed++;
  console.log(`${passed} of ${chosen.length} passed, with Node ${process.version} on ${process.platform}.`);
  process.exit(passed > 0 && passed === chosen.length ? 0 : 1);
}

void main();
