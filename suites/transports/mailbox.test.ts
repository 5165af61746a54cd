import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test-support/scratch.js';
import { openSystem } from './open.js';

const message = (header: object) =>
  JSON.stringify({ resourceType: 'Bundle', entry: [{ resource: { resourceType: 'MessageHeader', ...header } }] });
const sending = (id: string) => ({ op: 'receive', format: 'json', content: message({ id }) }) as const;
const answerTo = (identifier: string) => message({ response: { identifier } });

function setUp(timeoutSeconds = 20, old = {}) {
  const [inbox, outbox] = [scratchFolder(), scratchFolder(old)];
  const delivered = () =>
    vi.waitFor(() => expect(readdirSync(inbox).join()).toMatch(/(^|,)medcom-.*json$/), { interval: 2 });
  const leave = (name: string, text: string) => writeFileSync(join(outbox, name), text);
  return { system: openSystem({ inbox, outbox }, { timeoutSeconds }), inbox, outbox, delivered, leave };
}

describe('an inbox and an outbox', () => {
  it('passes over old files, drafts and receipts, waits for a whole file, and removes nothing', async () => {
    const { system, inbox, outbox, delivered, leave } = setUp(20, { 'old.json': answerTo('old') });
    const asked = system.ask(sending('a'));
    await delivered();
    expect(readFileSync(join(inbox, readdirSync(inbox)[0]!), 'utf8')).toBe(sending('a').content);
    leave('a.tmp', answerTo('draft'));
    leave('b.xml', '<VANSEnvelope xmlns="urn:oio:medcom:vans-envelope:1.0.4"><Receipt/></VANSEnvelope>');
    leave('c.json', answerTo('a').slice(0, 20));
    setTimeout(leave, 30, 'c.json', answerTo('a'));
    expect(await asked).toEqual({ content: answerTo('a') });
    expect(readdirSync(outbox)).toHaveLength(4);
  });

  it('takes back a message that is not answered, and gives its late answer to no other', async () => {
    const { system, inbox, delivered, leave } = setUp(0.3);
    await expect(system.ask(sending('a'))).rejects.toThrow('no answer within');
    expect(readdirSync(inbox)).toEqual([]);
    const asked = system.ask(sending('b'));
    await delivered();
    leave('1.json', answerTo('a'));
    leave('2.json', answerTo('b'));
    expect(await asked).toEqual({ content: answerTo('b') });
  });

  it('does not take silence from a system that is not running for an answer', async () => {
    await expect(setUp(0.05).system.ask(sending('a'), { mayBeSilent: true })).rejects.toThrow('no answer within');
  });

  it('gives an error with the text of a file that is garbage', async () => {
    const { system, delivered, leave } = setUp();
    const asked = system.ask(sending('a'));
    await delivered();
    leave('log.txt', 'NullPointerException');
    await expect(asked).rejects.toMatchObject({ name: 'SystemError', output: 'NullPointerException' });
  });

  it('needs two folders that are there', () => {
    const folder = scratchFolder();
    expect(() => openSystem({ inbox: folder, outbox: folder })).toThrow('must be two folders');
    expect(() => openSystem({ inbox: folder, outbox: join(folder, 'no') })).toThrow('there is no such file or folder');
  });
});
