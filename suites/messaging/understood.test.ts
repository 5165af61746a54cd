import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { newReceiver } from '../../adapters/reference.js';

import { readMessage } from '../../profiles/messaging/reading/message.js';
import { clinic, fileOf, fulfil, home, letterOrder, nurse, patient } from '../../test-support/judging.js';
import { runSuite } from '../live/run.js';
import { checkUnderstood } from './understood.js';

const data = Buffer.from('%PDF-1.4').toString('base64');
const sha256 = createHash('sha256').update('%PDF-1.4').digest('hex');
const first = fulfil('carecommunication', { ...letterOrder, sender: clinic, receiver: home, text: 'Har I en plan?' });
const reply = fulfil('carecommunication', {
  ...letterOrder,
  action: 'reply',
  topic: 'Sår',
  text: 'Ja.\nSe bilaget.',
  attachments: [{ title: 'Plan', contentType: 'application/pdf', data }],
  previous: fileOf(first),
});
const rulesOf = (understood, { bundle } = reply) =>
  checkUnderstood(readMessage(bundle), understood).findings.map(({ rule }) => rule);
const segments = [{ text: 'Har I en plan?' }, { text: 'Ja.\nSe bilaget.' }];

describe('what a receiver understood', () => {
  it.each([
    ['nothing', {}],
    ['the patient', { patient }],
    ['a CPR number with its hyphen', { patient: { cpr: '010190-0000' } }],
    ['given names as one', { patient: { given: ['Ida Marie'] } }],
    [
      'null and empty values for what the message lacks',
      { priority: null, cc: [], patient: { ecpr: null, deceased: false } },
    ],
    ['the parties', { sender: { sor: home.sor }, receiver: { gln: clinic.gln } }],
    ['segments, the newest first', { segments: segments.toReversed() }],
    ['Windows line ends', { text: 'Ja.\r\nSe bilaget.' }],
    ['a file', { attachments: [{ title: 'Plan', sha256: sha256.toUpperCase() }] }],
  ])('passes with %s', (_, understood) => expect(rulesOf(understood)).toEqual([]));

  it.each([
    ['another patient', { patient: { cpr: '0101900001' } }, 'patient'],
    ['a CPR number without its zero', { patient: { cpr: '101900000' } }, 'patient'],
    ['a lost middle name', { patient: { given: ['Ida'] } }, 'patient'],
    ['swapped parties', { sender: { sor: clinic.sor } }, 'parties'],
    ['the first text as the newest', { text: 'Har I en plan?' }, 'text'],
    ['a lost segment', { segments: segments.slice(1) }, 'text'],
    ['a lost line break', { segments: [segments[0], { text: 'Ja. Se bilaget.' }] }, 'text'],
    [
      'a time in the wrong zone',
      { segments: segments.map((one) => ({ ...one, time: '2025-11-03T09:01:00+01:00' })) },
      'text',
    ],
    ['no files', { attachments: [] }, 'attachments'],
    ['other bytes', { attachments: [{ title: 'Plan', sha256: '0'.repeat(64) }] }, 'attachments'],
    ['an empty topic', { topic: '' }, 'content'],
    ['a priority that the message lacks', { priority: 'asap' }, 'content'],
  ])('fails with %s', (_, understood, rule) =>
    expect(new Set(rulesOf(understood))).toEqual(new Set([`understood/${rule}`])),
  );

  it('pairs files that differ only in their author, in either order', () => {
    const file = { title: 'Plan', contentType: 'application/pdf', data };
    for (const attachments of [
      [file, { ...file, author: nurse }],
      [{ ...file, author: nurse }, file],
    ]) {
      const letter = fulfil('carecommunication', { ...letterOrder, attachments });
      const stored = [{ sha256 }, { sha256, author: { family: nurse.family } }];
      for (const list of [stored, stored.toReversed()]) expect(rulesOf({ attachments: list }, letter)).toEqual([]);
    }
  });

  it('names what was left out, and what the kit does not know, as not checked', () => {
    const reasons = checkUnderstood(readMessage(reply.bundle), { patient, tekst: 'a' }).notChecked.map(
      ({ reason }) => reason,
    );
    expect(reasons).toEqual([expect.stringContaining('attachments'), expect.stringContaining('"tekst"')]);
  });
});

describe('a run', () => {
  async function run(change) {
    const receive = newReceiver();
    const statuses = [];
    const adapter = (request) => change(receive(request));
    const { notes } = await runSuite('receiver', { adapter }, { only: ['new-priority'] }, ({ status }) =>
      statuses.push(status),
    );
    return { statuses, isTold: notes.some((note) => note.includes('never replied with "understood"')) };
  }

  it('passes the reference', async () =>
    expect(await run((reply) => reply)).toEqual({ statuses: ['pass', 'pass'], isTold: false }));

  it('says so when the receiver never tells', async () =>
    expect(await run(({ content }) => ({ content }))).toEqual({ statuses: ['pass', 'pass'], isTold: true }));

  it('fails a receiver that answers ok, and files the letter under another patient', async () => {
    const misfiled = ({ content }) => ({ content, understood: { patient: { cpr: '3112990000' } } });
    expect(await run(misfiled)).toEqual({ statuses: ['fail', 'fail'], isTold: false });
  });
});
