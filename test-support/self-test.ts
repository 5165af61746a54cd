import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { newReceiver } from '../adapters/reference.js';
import { writeResource } from '../fhir/document.js';
import { freshStamp } from '../generators/building/stamp.js';
import { buildMessage } from '../generators/messaging/build.js';
import { wrapInEnvelope } from '../generators/messaging/envelope.js';
import type { Order } from '../generators/order.js';
import { selectRelease } from '../profiles/loading/load-release.js';
import type { Side } from '../suites/certification/protocol.js';
import { cliPath } from './command-line.js';

interface Checklist {
  current: string;
  cases: { id: string; status: string }[];
  next?: { action: string; ig: string; order: Order };
}

/** A tester at the Danish page, whose system is the reference behind two folders. */
export class SelfTest {
  readonly #page: Page;
  readonly #folder: string;
  readonly #role: Side;
  readonly #receiver = newReceiver();
  #server: ChildProcess | undefined;
  #origin: string = '';
  #files: number = 0;

  constructor(page: Page, folder: string, role: Side) {
    this.#page = page;
    this.#folder = folder;
    this.#role = role;
    for (const name of ['ind', 'ud']) mkdirSync(join(folder, name), { recursive: true });
  }

  /** After a kill it takes the same port, and the page that is open finds it again. */
  async start(...more: string[]): Promise<void> {
    const port = this.#origin ? new URL(this.#origin).port : '0';
    const flags = `serve --role ${this.#role} --lang da --state selvtest --inbox ind --outbox ud --port ${port}`.split(
      ' ',
    );
    const server = (this.#server = spawn(process.execPath, [cliPath, ...flags, ...more], { cwd: this.#folder }));
    let said = '';
    server.stderr.on('data', (chunk) => (said += chunk));
    while (!said.includes('Ctrl-C')) {
      if (server.exitCode !== null) throw new Error(said);
      await sleep(20);
    }
    if (!this.#origin) await this.#page.goto((this.#origin = /Checklist: (\S+)\//.exec(said)?.[1] ?? ''));
    await this.#page.locator('#trouble').waitFor({ state: 'hidden' });
  }

  async kill(): Promise<void> {
    if (this.#server?.kill('SIGKILL')) await once(this.#server, 'close');
  }

  #leave(content: string): void {
    const path = join(this.#folder, 'ud', `${this.#role}-${this.#files++}.xml`);
    writeFileSync(`${path}.tmp`, content);
    renameSync(`${path}.tmp`, path);
  }

  /** The system's own work: it reads its inbox, and acknowledges. */
  #readInbox(): void {
    for (const name of readdirSync(join(this.#folder, 'ind')).filter((one) => !one.startsWith('.'))) {
      const path = join(this.#folder, 'ind', name);
      const { content } = this.#receiver({ op: 'receive', format: 'xml', content: readFileSync(path, 'utf8') });
      rmSync(path);
      if (content) this.#leave(content);
    }
  }

  /** Stands in for typing what the page says into the system. */
  #enter({ ig, order }: NonNullable<Checklist['next']>): void {
    const release = selectRelease(ig);
    const message = buildMessage(release, order, freshStamp());
    this.#leave(wrapInEnvelope(message, writeResource(message, 'xml'), 'xml', release));
  }

  async #exchange(id: string, hasTicked: () => Promise<boolean>): Promise<void> {
    const page = this.#page;
    let entered = '';
    for (;;) {
      this.#readInbox();
      const { current, next, cases } = (await (await fetch(`${this.#origin}/cases`)).json()) as Checklist;
      // A failed move waits for a better message, which this tester never sends.
      if (cases.some((one) => one.id === id && one.status === 'fail'))
        throw new Error(`${id} failed: ${await (await fetch(`${this.#origin}/report.json`)).text()}`);
      if (current !== id || !next) return;
      const order = JSON.stringify(next.order);
      if (next.action === 'send' && next.order.action !== 'acknowledge' && order !== entered) this.#enter(next);
      entered = order;
      const isHeld = next.action === 'fetch' && (await page.locator('#deliver').count()) > 0;
      if (isHeld && !(await hasTicked()))
        await page
          .locator('#deliver')
          .click({ timeout: 1000 })
          .catch(() => {});
      await sleep(30);
    }
  }

  async #tick(number: string): Promise<void> {
    await this.#page.locator(`[id="ok-${number}"]`).click();
    await this.#page.locator(`[id="ok-${number}"][aria-pressed=true]`).waitFor();
  }

  /** Does the section that the page is at, and says whether there is another. */
  async doSection(onDone?: (id: string) => Promise<unknown>): Promise<boolean> {
    const page = this.#page;
    const shownId = (): Promise<string> => page.locator('#case .heading code').innerText();
    const id = await shownId();
    await this.#exchange(id, async () => {
      const awaited = /markeret trin ([\d.]+\d)/.exec(await page.locator('#case').innerText())?.[1];
      if (awaited) await this.#tick(awaited);
      return awaited !== undefined;
    });
    while ((await shownId()) === id && (await page.locator('.moves [aria-current=step]').count()) > 0) await sleep(30);
    // A section that needs no person is left by the page itself.
    if ((await shownId()) !== id) return true;
    for (const choices of await page.locator('.steps [role=group]').all()) {
      const isOpen = (await choices.locator('[aria-pressed=true]').count()) === 0;
      if (isOpen)
        await this.#tick((await choices.locator('button').first().getAttribute('id'))?.slice('ok-'.length) ?? '');
    }
    await onDone?.(id);
    if ((await page.locator('#onward').count()) === 0) return false;
    await page.locator('#onward').click();
    while ((await shownId()) === id) await sleep(10);
    return true;
  }
}
