import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test-support/scratch.js';
import { openSystem } from './open.js';

const uuid = '0b9e3d52-7c1a-4f60-8a3e-5d2f6c7b8a90';
const unreadable = { op: 'receive', format: 'json', content: `{"id":"${uuid}"` } as const;
const message = (header: object) =>
  JSON.stringify({ resourceType: 'Bundle', entry: [{ resource: { resourceType: 'MessageHeader', ...header } }] });
const sending = (id: string) => ({ op: 'receive', format: 'json', content: message({ id }) }) as const;
const answerTo = (identifier: string, code = 'ok') => message({ response: { identifier, code } });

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

  it("passes over another's answer and another's message", async () => {
    const { system, delivered, leave } = setUp();
    const asked = system.ask(sending('a'));
    await delivered();
    leave('1.json', answerTo('other'));
    leave('2.json', message({ id: 'outgoing' }));
    setTimeout(leave, 50, '3.json', answerTo('a'));
    expect(await asked).toEqual({ content: answerTo('a') });
  });

  it("does not take another's answer for a break of silence", async () => {
    const { system, inbox, delivered, leave } = setUp(1);
    const asked = system.ask(unreadable, { mayBeSilent: true });
    await delivered();
    rmSync(join(inbox, readdirSync(inbox)[0]!));
    leave('1.json', answerTo('other'));
    expect(await asked).toEqual({ content: null });
  });

  it('gives a late answer to an unreadable message to no other, even one that gets none', async () => {
    const { system, delivered, leave } = setUp(1);
    await expect(system.ask(unreadable, { mayBeSilent: true })).rejects.toThrow('no answer within');
    const asked = system.ask(sending('a'));
    await delivered();
    leave('1.json', answerTo('unknown', 'fatal-error'));
    await expect(asked).rejects.toThrow('no answer within');
  });

  it.each([
    ['at once, when it shows what it is for', 600, answerTo(`urn:uuid:${uuid}`)],
    ['when nothing better comes', 1, answerTo('wrong')],
  ])('hands over an answer with a wrong id %s', async (_, timeout, content) => {
    const { system, delivered, leave } = setUp(timeout);
    const asked = system.ask(sending(uuid));
    await delivered();
    leave('1.json', content);
    expect(await asked).toEqual({ content });
  });

  it("pairs answers in any order, also in the adapter's own reply", async () => {
    const { system, inbox, leave } = setUp();
    const asked = Promise.all([system.ask(sending('a')), system.ask(sending('b'))]);
    await vi.waitFor(() => expect(readdirSync(inbox)).toHaveLength(2));
    const replies = ['a', 'b'].map((id) => ({ content: answerTo(id), understood: { topic: id } }));
    leave('1.json', JSON.stringify(replies[1]));
    leave('2.json', JSON.stringify(replies[0]));
    expect(await asked).toEqual(replies);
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
