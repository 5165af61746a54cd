import fc from 'fast-check';
import { expect, it } from 'vitest';
import { entryResources, strings } from '../fhir/select.js';
import { UserError } from '../io/user-error.js';
import { builtInRelease, messageReleases } from '../profiles/catalogue/releases.js';
import { withoutPatch } from '../profiles/catalogue/versions.js';
import { readMessage } from '../profiles/messaging/reading/message.js';
import { validateContent } from '../profiles/validate.js';
import { sample } from './arbitraries/basics.js';
import { partiesOf, patientOf } from './messaging/previous.js';
import * as generators from './public.js';

const { brokenMessage, danishText, order, patient, validInstance, validMessage, validThread } = generators;

it('exports only what is promised', () => {
  expect(Object.keys(generators).sort()).toEqual([
    'brokenMessage',
    'danishText',
    'documentOrder',
    'order',
    'patient',
    'validInstance',
    'validMessage',
    'validThread',
  ]);
});

it.each(messageReleases)('a message of $id is detected as such, and has the pinned values', ({ id, guide }) => {
  const pins = {
    patient: { cpr: '2509479989', family: 'Elmer' },
    sender: { sor: '12345678901' },
    receiver: { gln: '9521234567899' },
  };
  for (const { content, resource } of fc.sample(
    validMessage({ ig: builtInRelease(withoutPatch(id)).id, format: 'xml', ...pins }),
    {
      seed: 1,
      numRuns: 12,
    },
  )) {
    expect(validateContent(content, { strict: true })).toMatchObject({
      ig: builtInRelease(withoutPatch(id)).id,
      format: 'xml',
      findings: [],
    });
    expect(partiesOf(readMessage(resource))).toMatchObject({ sender: pins.sender, receiver: pins.receiver });
    if (guide !== 'acknowledgement') expect(patientOf(readMessage(resource))).toMatchObject(pins.patient);
  }
});

it('meets any mix of options, or says why it cannot', () => {
  const some = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
  const own = {
    carecommunication: {
      action: some('new', 'reply', 'forward', 'modify', 'retract'),
      category: some('other', 'regarding-referral'),
      specificParties: some('careTeam', 'professional', 'none'),
      legacy: some(undefined, 'oioxml'),
      cc: some(false, true),
      attachments: some([], ['image/png', 'application/pdf'], ['link']),
    },
    hospitalnotification: {
      action: some('new', 'modify', 'retract'),
      event: some('admission', 'leave-start', 'leave-end', 'discharge', 'death'),
      stay: some('inpatient', 'emergency'),
    },
    homecareobservation: { action: some('new', 'modify', 'retract'), attachments: some([], ['image/png']) },
    acknowledgement: { code: some('ok', 'transient-error') },
  };
  const mixes = fc.constantFrom(...messageReleases).chain(({ id, guide }) =>
    fc.record({
      ig: fc.constant(id),
      style: some('realistic'),
      detail: some('minimal', 'full'),
      references: some('relative', 'absolute', 'uuid'),
      patientId: some('cpr', 'cpr', 'x-ecpr', 'd-ecpr'),
      ...own[guide],
    }),
  );
  const property = fc.property(mixes, fc.nat(), (options, seed) => {
    let content;
    try {
      ({ content } = sample(validMessage(options), seed));
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
    }
    fc.pre(content !== undefined);
    expect(validateContent(content, { strict: true }).findings).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 80) });
});

it('makes the thread that is asked for', () => {
  const thread = sample(validThread({ actions: ['new', 'reply', 'forward'] }), 1);
  const newest = thread.map(({ resource }) =>
    strings(entryResources(resource, 'Provenance'), 'activity', 'coding', 'code').at(-1),
  );
  expect(newest).toEqual(['new-message', 'reply-message', 'forward-message']);
});

it('names the release of each message in an acknowledged thread', () => {
  const thread = sample(validThread({ ig: 'acknowledgement', detail: 'minimal' }), 1);
  expect(thread.map(({ ig }) => ig)).toEqual(['carecommunication@5.0.2', 'acknowledgement@2.0.3']);
});

it('gives a resource alone, or in a collection with what it refers to', () => {
  const lone = (name) => sample(validInstance(name, { detail: 'minimal' }), 1);
  expect(lone('MedComCorePatient')).toMatchObject({ ig: 'core@4.0.1', resource: { resourceType: 'Patient' } });
  expect(entryResources(lone('MedComCoreCareTeam').resource).map(({ resourceType }) => resourceType)).toEqual([
    'CareTeam',
    'Organization',
  ]);
});

it('breaks the rule that is asked for', () => {
  const { content, rule } = sample(brokenMessage({ rule: 'medcom-careCommunication-5' }), 1);
  expect(validateContent(content).findings.map((finding) => finding.rule)).toEqual([rule]);
});

it('prints a fixture as its file', () => {
  const fixture = sample(validMessage(), 1);
  expect(fc.stringify(fixture)).toBe(fixture.content);
});

it('names nobody real', () => {
  for (const { patient: who, sender, author } of fc.sample(order(), { seed: 1, numRuns: 50 })) {
    expect(who.cpr ?? who.ecpr.value).toMatch(/^\d{6}(0000|\d[QXZ]{2}\d)$/);
    expect(sender.gln).toMatch(/^952/);
    expect(author.phone).toMatch(/^(\+45 ?)?0\d{7}$/);
  }
  expect(sample(patient({ patientId: 'd-ecpr' }), 1).ecpr.type).toBe('d-ecpr');
});

it.each([/[æøå]/, /\n/, /</, /&/, /"/, /\\/, /\p{Extended_Pictographic}/u])('writes text with %s', (wanted) => {
  expect(fc.sample(danishText(), { seed: 1, numRuns: 200 }).join('')).toMatch(wanted);
});

it.each([
  [{ patient: { cpr: '250947-9989' } }, 'CPR number is not 10 digits'],
  [{ patient: { ecpr: { type: 'x-ecpr', value: '2509479989' } } }, 'eCPR is neither'],
  [{ sender: { gln: '9521234567890' } }, 'sender\'s GLN "9521234567890"'],
  [{ ig: 'acknowledgement', sender: { sor: '12' } }, 'sender\'s SOR id "12"'],
  [{ ig: 'core' }, 'core@4.0.1 defines no message'],
  [{ ig: 'hospitalnotification', patientId: 'x-ecpr' }, 'only sent for a patient with a CPR number'],
  [
    { ig: 'hospitalnotification', event: 'leave-start', stay: 'emergency' },
    'No HospitalNotification is: leave-start, emergency',
  ],
  [
    { ig: 'hospitalnotification', notifications: [{ event: 'admission' }, { event: 'death', action: 'retract' }] },
    'To retract "death"',
  ],
  [{ attachments: ['text/html'] }, 'attachments has an item that is "text/html", but must be "application/pdf"'],
  [
    { ig: 'hospitalnotification', category: 'nursing' },
    'category does not apply to hospitalnotification@3.0.2. It is for CareCommunication',
  ],
  [{ ig: 'acknowledgement', action: 'reply' }, 'action is "reply", but must be "acknowledge"'],
  [{ catgory: 'nursing' }, 'There is no option "catgory". Did you mean "category"?'],
  [{ category: 'nursng' }, 'Did you mean "nursing"?'],
  [{ patient: { cprr: '2509479989' } }, 'patient has the unknown field "cprr". Did you mean "cpr"?'],
  [{ patient: { given: 'Bruno' } }, 'has a field "given" that is "Bruno", but must be a list'],
  [{ patient: { cpr: '2509479989' }, patientId: 'x-ecpr' }, 'the pinned patient\'s number is "cpr"'],
  [{ action: 'new', actions: ['new', 'reply'] }, 'actions does not end in it'],
  [{ ig: 'hospitalnotification', event: 'death', notifications: [{ event: 'admission' }] }, 'so leave out event'],
  [{ ig: 5 }, 'The option ig is 5, but must be a string'],
  ['carecommunication', 'Give the options as an object'],
  [{ ig: 'acknowledgement', code: 'OK' }, 'must be "ok", "transient-error" or "fatal-error"'],
  [{ format: 'XML' }, 'The option format is "XML"'],
  [{ action: 'retract' }, 'does not allow "retract"'],
  [{ actions: ['new', 'new'] }, 'Only the first message of a thread is "new"'],
  [{ ig: 'carecommunication@2.1.0', actions: ['new', 'retract', 'reply'] }, 'Nothing follows "retract"'],
])('refuses %j', (options, reason) => {
  expect(() => sample(validMessage(options), 1)).toThrow(reason);
});

it('refuses an option that a generator has no use for', () => {
  expect(() => validInstance('MedComCorePatient', { action: 'reply' })).toThrow('does not apply to MedComCorePatient');
  expect(() => brokenMessage({ rul: 'bdl-1' })).toThrow('Did you mean "rule"?');
  expect(() => patient({ format: 'xml' })).toThrow('format does not apply to patient');
});
