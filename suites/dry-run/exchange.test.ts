import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { newReceiver } from '../../adapters/reference.js';
import { packagePath } from '../../io/package-root.js';
import { validateContent } from '../../profiles/validate.js';
import { sectionsOf, serve } from '../../test-support/dry-run.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { messageFrom } from '../messaging/inspect.js';
import { Stage } from '../messaging/scenario.js';
import { scenariosOf } from '../standards.js';
import { Journal } from './journal.js';
import { tickStep } from './ticks.js';

/** A system that is worked by hand, behind two folders. */
async function byFolders(
  ig,
  side,
  numbers,
  root = scratchFolder({ 'in/.keep': '', 'out/old.xml': '<old/>' }),
  journal,
) {
  const folders = { inbox: join(root, 'in'), outbox: join(root, 'out') };
  const served = await serve(sectionsOf(ig, side, numbers), { folders, journal });
  const receiver = newReceiver();
  const leave = (content) => writeFileSync(join(folders.outbox, `${readdirSync(folders.outbox).length}.xml`), content);
  const take = () => {
    served.folders.poll();
    return readdirSync(folders.inbox)
      .filter((name) => name.startsWith('medcom-'))
      .map((name) => {
        const content = readFileSync(join(folders.inbox, name), 'utf8');
        rmSync(join(folders.inbox, name));
        return content;
      });
  };
  const answer = (content) => leave(receiver({ content }).content);
  const kit = () =>
    Object.fromEntries(served.dryRun.cases.flatMap(({ steps }) => steps.map((step) => [step.number, step.kit])));
  return { ...served, root, leave, take, answer, kit };
}

describe('folders', () => {
  it('carry envelopes, and an answer that nobody waits for fails nothing', async () => {
    const { take, answer, leave, nextMessage, kit, dryRun } = await byFolders('carecommunication', 'send', ['3.3.4']);
    const [letter] = take();
    expect(validateContent(letter, { strict: true })).toMatchObject({ valid: true, envelope: expect.anything() });
    answer(letter);
    expect([take(), dryRun.current.status]).toEqual([[], 'started']);
    const reply = nextMessage();
    leave(reply);
    const [receipt] = take();
    expect(validateContent(receipt, { strict: true }).valid).toBe(true);
    expect(messageFrom(receipt).response).toEqual({ code: 'ok', identifier: messageFrom(reply).headerId });
    expect(kit()['3.3.4.10']).toBe('pass');
  });

  it('get fatal-error for an invalid message, and ok again for one that is sent again', async () => {
    const { take, leave, nextMessage, dryRun } = await byFolders('carecommunication', 'send', ['3.3.1', '3.3.2']);
    const content = nextMessage();
    const codes = [content.replace('"unknown"', '"ukendt"'), content, content].map(
      (sent) => (leave(sent), messageFrom(take()[0]).response.code),
    );
    expect([codes, dryRun.cases.map(({ status }) => status)]).toEqual([
      ['fatal-error', 'ok', 'ok'],
      ['pass', 'todo'],
    ]);
  });

  it('get a duplicate in an envelope of its own', async () => {
    const { take, answer, dryRun } = await byFolders('carecommunication', 'receive', ['3.2.7.1']);
    const sent = [1, 2].map(() => take().map((content) => (answer(content), validateContent(content)))[0]);
    take();
    expect([dryRun.current.status, sent[1].resource]).toEqual(['pass', sent[0].resource]);
    expect(sent[1].envelope.messageId).not.toBe(sent[0].envelope.messageId);
  });

  it('wait for a person to have seen the screen', async () => {
    const { take, answer, dryRun, origin } = await byFolders('hospitalnotification', 'receive', ['3.4.4', '3.4.5']);
    await fetch(origin);
    take().forEach(answer);
    expect(take()).toEqual([]);
    tickStep(dryRun, `${dryRun.shown.case.id}/3.4.4.1`, { result: 'ok' });
    take().forEach(answer);
    expect([take(), dryRun.shown.status]).toEqual([[], 'pass']);
    dryRun.select(dryRun.after(dryRun.shown).case.id);
    expect(take()).toHaveLength(1);
  });

  it('are read for what came while the server was down, and for nothing twice', async () => {
    const state = scratchFolder();
    const journal = await Journal.open(state, 'receive');
    const first = await byFolders('carecommunication', 'receive', ['3.2.6'], undefined, journal);
    first.take().forEach(first.answer);
    first.take().forEach(first.answer);
    journal.close();
    const again = await Journal.open(state, 'receive');
    onTestFinished(() => again.close());
    const { take, dryRun } = await byFolders('carecommunication', 'receive', ['3.2.6'], first.root, again);
    expect([take(), dryRun.current.status, dryRun.current.unasked]).toEqual([[], 'pass', []]);
  });

  it('may be gone for a while', async () => {
    const { root, folders, take } = await byFolders('carecommunication', 'receive', ['3.2.5']);
    rmSync(join(root, 'in'), { recursive: true });
    folders.poll();
    expect(folders.trouble).toContain('Cannot write to the inbox');
    mkdirSync(join(root, 'in'));
    expect([take().length, folders.trouble]).toEqual([1, undefined]);
  });
});

describe('a kill', () => {
  const opened = async (root, side) => {
    const journal = await Journal.open(join(root, 'state'), side);
    onTestFinished(() => journal.close());
    return journal;
  };

  /** Does the work, and gives a system for each way that a kill could have left the folders, a day later. */
  async function afterEachKill([ig, side, numbers], work) {
    const root = scratchFolder({ 'in/.keep': '', 'out/.keep': '' });
    const journal = await opened(root, side);
    const system = await byFolders(ig, side, numbers, root, journal);
    const moments = [];
    const note = () => {
      const copy = scratchFolder();
      cpSync(root, copy, { recursive: true, filter: (path) => !path.endsWith('.lock') });
      moments.push(copy);
    };
    const save = journal.save.bind(journal);
    const made = work(system);
    vi.spyOn(journal, 'save').mockImplementation(() => (note(), save(), note()));
    system.folders.poll();
    note();
    const relocate = (copy) => {
      // The outbox is known by its path, and its files by their times.
      const path = join(copy, 'state', 'dry-run.json');
      const state = JSON.parse(readFileSync(path, 'utf8'));
      state.outbox.folder = join(copy, 'out');
      for (const name of Object.keys(state.outbox.seen)) {
        const { mtimeMs, size } = statSync(join(copy, 'out', name));
        state.outbox.seen[name] = `${mtimeMs}/${size}`;
      }
      writeFileSync(path, JSON.stringify(state));
    };
    moments.forEach(relocate);
    vi.setSystemTime(Date.now() + 24 * 3_600_000);
    onTestFinished(() => vi.useRealTimers());
    const systems = [];
    for (const copy of moments) systems.push(await byFolders(ig, side, numbers, copy, await opened(copy, side)));
    expect(systems.length).toBeGreaterThan(4);
    return { systems, made };
  }

  it('never loses or doubles a message, or changes the one that the system answers', async () => {
    const { systems } = await afterEachKill(['carecommunication', 'receive', ['3.2.3.1']], () => {});
    for (const { take, answer, dryRun, root } of systems) {
      const letters = take();
      letters.forEach(answer);
      expect([letters.length, take(), dryRun.current.status]).toEqual([1, [], 'pass']);
      expect(readdirSync(join(root, 'in'))).toEqual(['.keep']);
    }
  });

  it("leaves the system's message read once, and answered once", async () => {
    const { systems, made } = await afterEachKill(
      ['carecommunication', 'send', ['3.3.1']],
      ({ leave, nextMessage }) => {
        const content = nextMessage();
        leave(content);
        return messageFrom(content).headerId;
      },
    );
    for (const { take, dryRun } of systems) {
      expect(take().map((content) => messageFrom(content).response)).toEqual([{ code: 'ok', identifier: made }]);
      expect([dryRun.current.status, dryRun.current.unasked]).toEqual(['pass', []]);
    }
  });

  it('leaves the times of an order that is being entered', async () => {
    const { systems, made } = await afterEachKill(['hospitalnotification', 'send', ['3.4.6']], (system) => {
      const content = system.nextMessage();
      system.leave(content);
      return content;
    });
    for (const { take, dryRun } of systems) {
      take();
      expect(dryRun.current.exchanged[0]).toMatchObject({ outcome: { passed: true }, file: { content: made } });
    }
  });

  it('of a kit that wrote version 1 leaves an order and an answer that are taken up', async () => {
    const root = scratchFolder({ 'in/.keep': '', 'out/.keep': '' });
    cpSync(packagePath('compatibility/samples/state-with-owed-file'), join(root, 'state'), { recursive: true });
    const journal = await opened(root, 'send');
    const { take, dryRun } = await byFolders('hospitalnotification', 'send', ['3.3.1', '3.4.6'], root, journal);
    expect(take().map((content) => messageFrom(content).response.code)).toEqual(['ok']);
    expect([dryRun.cases[0].status, dryRun.current.order.stay.start]).toEqual(['pass', '2026-12-19T10:00:00+01:00']);
  });
});

describe('a message that must not be sent', () => {
  it('fails its step: a fourth resend', async () => {
    const { leave, take, nextMessage, kit } = await byFolders('acknowledgement', 'receive', ['3.3.4']);
    const content = nextMessage();
    const results = [0, 1, 2, 3, 4].map(() => (leave(content), [take().length, kit()['3.3.4.1']]));
    expect(results).toEqual([
      [0, 'pass'],
      [0, 'pass'],
      [0, 'pass'],
      [0, 'pass'],
      [0, 'fail'],
    ]);
  });

  it('fails its step: a discharge at a transfer', async () => {
    const { leave, take, kit, dryRun } = await byFolders('hospitalnotification', 'send', ['3.3.7.1', '3.3.8.1']);
    dryRun.attend();
    dryRun.select(dryRun.cases[0].case.id);
    const stage = new Stage(dryRun.current.case.release, 'json', {});
    const stay = stage.sendAll(
      scenariosOf(stage.release)
        .find(({ id }) => id === 'discharge')
        .steps(stage),
    );
    expect(stay.map(({ content }) => (leave(content), take(), kit()['3.3.7.2']))).toEqual([undefined, 'fail']);
  });
});

describe('$process-message', () => {
  const process = ({ base }, body) => fetch(`${base}/$process-message`, { method: 'POST', body });

  it.each([
    ['bare', (content) => content],
    [
      'as a parameter',
      (content) =>
        JSON.stringify({ resourceType: 'Parameters', parameter: [{ name: 'content', resource: JSON.parse(content) }] }),
    ],
  ])('judges a message %s, and answers it', async (_, wrap) => {
    const served = await serve(sectionsOf('carecommunication', 'send', ['3.3.1']));
    const response = await process(served, wrap(served.nextMessage()));
    expect([response.status, messageFrom(await response.text()).response.code, served.dryRun.current.status]).toEqual([
      200,
      'ok',
      'pass',
    ]);
  });

  it('answers as the step says, and not to an answer', async () => {
    const served = await serve(sectionsOf('acknowledgement', 'receive', ['3.3.2']));
    const answer = await (await process(served, served.nextMessage())).text();
    expect(messageFrom(answer).response.code).toBe('fatal-error');
    expect([(await process(served, answer)).status, (await process(served, '{}')).status]).toEqual([204, 400]);
  });
});
