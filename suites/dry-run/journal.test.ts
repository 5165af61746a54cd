import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { tinyFile } from '../../generators/building/files.js';
import { packagePath } from '../../io/package-root.js';
import { casesNamed, sectionsOf, serve } from '../../test-support/dry-run.js';
import { verdictOf } from '../../test-support/results.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { checklistOf } from './http/routes.js';
import { Journal } from './journal.js';
import { resultOf } from './result.js';

const png = Buffer.from(tinyFile('image/png'), 'base64');
const section = 'carecommunication@5.0.4/send-3.3.4';

async function opened(folder, numbers = ['3.3.4', '3.4.1'], name = 'send') {
  const journal = await Journal.open(folder, name);
  onTestFinished(() => journal.close());
  const served = await serve(sectionsOf('carecommunication@5.0.4', name, numbers), { journal });
  const call = (method, path, body) => fetch(`${served.origin}${path}`, { method, body });
  const tick = (number, given) => call('POST', `/steps/${section}/${number}`, JSON.stringify(given));
  const evidence = async () => unzipSync(new Uint8Array(await (await call('GET', '/evidence.zip')).arrayBuffer()));
  return {
    ...served,
    journal,
    call,
    tick,
    evidence,
    step: (number) => served.dryRun.cases[0].steps.find((one) => one.number === number),
  };
}

describe('a state folder', () => {
  it('keeps messages, ticks, notes and screenshots, and lets the work go on', async () => {
    const folder = scratchFolder();
    const first = await opened(folder);
    first.dryRun.fetchWaiting();
    const reply = first.nextMessage();
    await first.post(first.nextMessage('xml', { text: 'Forkert' }));
    await first.tick('3.3.4.1', { result: 'ok', note: 'Blå prik\r\ni indbakken' });
    await first.call('POST', `/screenshots/${section}/3.3.4.1`, png);
    const before = [checklistOf(first.dryRun), resultOf(first.dryRun, '')];
    first.journal.close();

    const second = await opened(folder);
    expect([checklistOf(second.dryRun), resultOf(second.dryRun, '')]).toEqual(before);
    expect(second.step('3.3.4.8').kit).toBe('fail');
    expect((await second.post(reply)).status).toBe(201);
    expect(Object.keys(await second.evidence())).toEqual([
      'steps.html',
      'CareCommunication_3.3.4.1_A_S.json',
      'CareCommunication_3.3.4.1_B_S.png',
      'CareCommunication_3.3.4.10_A_S.json',
    ]);
  });

  it('keeps the work of other cases and of the other role', async () => {
    const folder = scratchFolder();
    const first = await opened(folder);
    await first.tick('3.3.4.1', { result: 'ok' });
    first.journal.close();
    for (const [numbers, name] of [
      [['3.3.1'], 'send'],
      [['3.1.1'], 'receive'],
    ]) {
      const other = await opened(folder, numbers, name);
      other.dryRun.restart(other.dryRun.current.case.id);
      other.journal.close();
    }
    expect((await opened(folder)).step('3.3.4.1').state).toBe('ok');
  });

  it('keeps notes and screenshots when a case starts again, but no verdict', async () => {
    const { tick, call, step } = await opened(scratchFolder());
    await tick('3.3.4.1', { result: 'ok', note: 'Set' });
    await call('POST', `/screenshots/${section}/3.3.4.1`, png);
    await call('DELETE', `/cases/${section}`);
    expect(step('3.3.4.1')).toMatchObject({
      state: 'open',
      tick: { note: 'Set', screenshots: [expect.stringMatching(/\.png$/)] },
    });
  });

  it('is refused to a second server', async () => {
    const folder = scratchFolder();
    await opened(folder);
    await expect(Journal.open(folder, 'receive')).rejects.toThrow(
      `is in use by another server (process ${process.pid}`,
    );
  });

  it('is taken over from a server that is dead, and one that has lost it writes no more', async () => {
    const folder = scratchFolder();
    const first = await opened(folder);
    writeFileSync(
      join(folder, '.medcom-testkit.lock'),
      JSON.stringify({ pid: 2 ** 30, host: hostname(), token: 'dead' }),
    );
    const second = await opened(folder);
    expect((await first.tick('3.3.4.1', { result: 'failed' })).status).toBe(500);
    expect((await second.tick('3.3.4.1', { result: 'ok' })).status).toBe(200);
    expect(first.step('3.3.4.1').state).toBe('open');
  });

  it.each([
    ['{"formatVersion":2}', 'from a newer medcom-testkit'],
    [
      '{"formatVersion":1,"runs":{"send":{"entries":[{"type":"unasked","case":"a","time":"2026-01-01T00:00:00Z","file":"../../x.json"}]}}}',
      'must match pattern',
    ],
    ['mine', 'not well-formed'],
  ])('that holds %s is refused and left alone', async (content, said) => {
    const folder = scratchFolder({ 'dry-run.json': content });
    await expect(Journal.open(folder, 'send')).rejects.toThrow(said);
    expect(readFileSync(join(folder, 'dry-run.json'), 'utf8')).toBe(content);
  });

  it('gives back the settings that the work was begun with, and refuses others', async () => {
    const { journal, dryRun } = await opened(scratchFolder());
    const pins = { patient: { cpr: '0101010000' } };
    Object.assign(journal.run, { seed: 1, pins });
    expect(journal.settle({ seed: 2, pins: {} }).seed).toBe(2);
    dryRun.fetchWaiting();
    expect(journal.settle({ pins: { sender: undefined } })).toMatchObject({ seed: 1, pins });
    expect(() => journal.settle({ seed: 2, pins })).toThrow('another --seed (1)');
    expect(() => journal.settle({ pins: { patient: { cpr: '0202020000' } } })).toThrow('other pins');
  });

  it('of version 1 opens whole', async () => {
    const folder = scratchFolder();
    cpSync(packagePath('compatibility/samples/state'), folder, { recursive: true });
    const { step, evidence } = await opened(folder);
    expect([step('3.3.4.1').tick.note, step('3.3.4.1').state, step('3.3.4.11').kit]).toEqual([
      'Blå prik i indbakken',
      'ok',
      'pass',
    ]);
    expect(Object.keys(await evidence())).toHaveLength(4);
  });
});

describe('what a person gives', () => {
  it.each([
    ['a page as a screenshot', `/screenshots/${section}/3.3.4.1`, '<svg onload="alert(1)"/>', 415],
    ['too large a screenshot', `/screenshots/${section}/3.3.4.1`, Buffer.concat([png, Buffer.alloc(10_000_000)]), 413],
    ['a path as a step', `/screenshots/${section}/..%2F..%2Fx`, png, 404],
    ['too long a note', `/steps/${section}/3.3.4.1`, JSON.stringify({ note: 'x'.repeat(10_001) }), 400],
    ['an unknown result', `/steps/${section}/3.3.4.1`, '{"result":"pass"}', 400],
    ['a misspelt field', `/steps/${section}/3.3.4.1`, '{"notes":"x"}', 400],
    ["a tick for the kit's step", `/steps/${section}/3.3.4.10`, '{"result":"ok"}', 409],
    ['a waiver of a required section', `/waivers/${section}`, '', 409],
  ])('is refused, and leaves no trace: %s', async (_, path, body, status) => {
    const folder = scratchFolder();
    const { call, journal } = await opened(folder);
    expect([(await call('POST', path, body)).status, journal.run.entries, readdirSync(join(folder, 'files'))]).toEqual([
      status,
      [],
      [],
    ]);
  });

  it('is bounded in number, opened only by a listed name, and gone when it is removed', async () => {
    const folder = scratchFolder();
    const { call, step } = await opened(folder);
    const path = `/screenshots/${section}/3.3.4.1`;
    const statuses = [];
    for (let count = 0; count <= 20; count++)
      statuses.push((await call('POST', path, Buffer.concat([png, Buffer.of(count)]))).status);
    expect(statuses.slice(-2)).toEqual([200, 409]);
    const [name] = step('3.3.4.1').tick.screenshots;
    expect((await call('GET', `${path}/${name}`)).headers.get('content-type')).toBe('image/png');
    expect((await call('GET', `${path}/..%5Cdry-run.json`)).status).toBe(404);
    await call('DELETE', `${path}/${name}`);
    expect(readdirSync(join(folder, 'files'))).toHaveLength(19);
  });

  it('stays text in the table, where it is never said to be checked by the kit', async () => {
    const { tick, evidence, dryRun } = await opened(scratchFolder());
    await tick('3.3.4.3', { result: 'ok', note: '</td><script>alert(1)</script>' });
    const table = Buffer.from((await evidence())['steps.html']).toString();
    expect(table).not.toContain('<script');
    expect(/3\.3\.4\.3<.*?<\/tr>/s.exec(table)[0].replace(/<[^>]+>|\s+/g, ' ')).toMatch(
      /Not checked yet +OK +&lt;\/td&gt;.* Open/,
    );
    expect(resultOf(dryRun, '').score.passed).toBe(0);
  });

  it('can fail a case, but cannot pass one', async () => {
    const { tick, dryRun, call } = await opened(scratchFolder());
    for (const { number } of dryRun.cases[1].steps)
      await call('POST', `/steps/${dryRun.cases[1].case.id}/${number}`, '{"result":"ok"}');
    await tick('3.3.4.1', { result: 'failed' });
    expect(resultOf(dryRun, '').checks.map(({ status, message }) => [status, message])).toEqual([
      ['fail', 'Step 3.3.4.1 failed, as a person has ticked.'],
      ['skip', 'Only a person can check these steps.'],
    ]);
  });
});

it("owes the protocol once it is begun, and else the kit's own cases", async () => {
  const served = await serve([
    ...casesNamed('carecommunication', ['new']),
    ...sectionsOf('carecommunication', 'send', ['3.3.1', '3.4.6']),
  ]);
  const codes = [];
  for (let sent = 0; sent < 3; sent++) {
    await served.post(served.nextMessage());
    codes.push(verdictOf(resultOf(served.dryRun, '')).exitCode);
  }
  expect(codes).toEqual([0, 2, 0]);
});
