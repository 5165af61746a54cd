import { describe, expect, it } from 'vitest';
import { validate } from '../../index.js';
import { specimens } from '../../test-support/specimen.js';

const letter = (version, actions, more) => ({
  ig: `carecommunication@${version}`,
  actions: actions.split(' '),
  ...more,
});
const [fresh, reply, forward] = ['new', 'new reply', 'new forward'].map((actions) => letter('5.0.2', actions));
const withFile = (options) => ({ ...options, attachments: ['application/pdf'] });
const [ok, refusal] = ['ok', 'fatal-error'].map((code) => ({ ig: 'acknowledgement@2.0.3', code }));
const report = (actions, more) => ({ ig: 'homecareobservation@1.2.1', actions: actions.split(' '), ...more });
const stay = (events, type = 'inpatient') => ({
  ig: 'hospitalnotification@3.0.2',
  notifications: events
    .split(' ')
    .map((text) => ({ event: text.split(':')[0], action: text.split(':')[1], stay: type })),
});

const payloads = (m) => m.one('Communication').payload;
const valueIn = (node, name) => node.extension.find((extension) => extension[name])[name];
const role = (m) => m.at(valueIn(payloads(m)[0], 'valueReference'));
const person = (m) => m.at(role(m).practitioner);
const file = (m) => payloads(m).find((payload) => payload.contentAttachment).contentAttachment;
const previous = (m) => m.own.entity.find((entity) => entity.role !== 'source');
const source = (provenance) => provenance.entity.find((entity) => entity.role === 'source');
const activity = (code) => (m) => (m.own.activity.coding[0].code = code);
const set = (find, change) => (m) => Object.assign(typeof find === 'string' ? m.one(find) : find(m), change);
const both =
  (...edits) =>
  (m) =>
    edits.forEach((edit) => edit(m));
const unchanged = () => {};
const uuid = 'urn:uuid:3f1c9a52-7d4e-4b08-a6c1-92e5d07b8f34';
const other = { reference: 'MessageHeader/other' };

/** Each row has the message, the change, and what the rule then says. */
function cases(name, rows) {
  it.each(rows)(`written/${name}: %#`, (options, edit, ...expected) => {
    const message = specimens(options).at(-1);
    edit(message);
    expect(message.findings(`written/${name}`)).toEqual(expected);
  });
}

describe('Acknowledgements', () => {
  const response = (m) => m.header.response;
  const issues = (...list) =>
    set('OperationOutcome', { issue: list.map((issue) => ({ severity: 'error', code: 'invalid', ...issue })) });

  cases('acknowledgement-event', [
    [
      ok,
      (m) => (m.header.eventCoding.code = 'empty-message'),
      'MessageHeader.eventCoding.code: The header has a response, but its event is "empty-message".',
    ],
    [ok, (m) => (Object.assign(m.header, { response: undefined }).eventCoding.code = 'empty-message')],
    [ok, set('MessageHeader', { eventCoding: undefined })],
  ]);
  cases('acknowledgement-provenances', [
    [ok, (m) => m.remove(...m.earlier), 'Provenance: The Acknowledgement holds only its own Provenance.'],
    [ok, (m) => m.add(m.earlier[0]), 'Provenance: The Acknowledgement holds 3 Provenances.'],
    [ok, activity('new-message'), `Provenance.activity: The Acknowledgement's own activity is "new-message".`],
    [
      ok,
      (m) => (m.earlier[0].target = [other]),
      'Provenance.target: This Provenance is not that of the acknowledged message, "…".',
    ],
    [ok, (m) => (m.earlier[0].target = [{ display: 'a' }])],
    [ok, (m) => delete m.own.entity],
    [ok, (m) => m.remove(m.own)],
  ]);
  cases('acknowledgement-identifier', [
    [
      ok,
      set(response, { identifier: 'a' }),
      'MessageHeader.response.identifier: The response quotes "a", but the Provenance names the header "…".',
    ],
    [ok, (m) => (previous(m).what.reference += '/_history/1')],
    [ok, (m) => (previous(m).what.reference = `urn:uuid:${response(m).identifier}`)],
    [ok, (m) => delete m.own.entity],
    [ok, (m) => delete m.header.response],
  ]);
  cases('acknowledgement-outcome', [
    ...['fatal-error', 'transient-error'].map((code) => [
      refusal,
      set(response, { code, details: undefined }),
      `MessageHeader.response.details: The code is "${code}", but the response refers to no OperationOutcome.`,
    ]),
    [refusal, issues({ details: { text: ' ' } }), 'OperationOutcome.issue[0].details: No issue says what went wrong.'],
    [refusal, issues({ details: { text: ' ' } }, { details: { text: 'a' } })],
    [refusal, issues({ details: { text: ' ' }, diagnostics: 'a' })],
    [
      refusal,
      (m) =>
        m
          .one('OperationOutcome')
          .issue.forEach((issue) =>
            Object.assign(issue, { diagnostics: undefined, details: { coding: [{ system: 'urn:a', code: 'a' }] } }),
          ),
    ],
  ]);
  cases('acknowledged-acknowledgement', [
    [
      ok,
      (m) => (m.earlier[0].activity = m.own.activity),
      'Provenance.activity: The acknowledged message is itself an Acknowledgement.',
    ],
    [ok, (m) => Object.assign(m.earlier[0], { activity: m.own.activity, target: [other] })],
    [ok, (m) => (previous(m).what = m.own.target[0])],
  ]);
});

describe('attachments', () => {
  const emptied = { data: undefined, url: undefined, title: 'a' };
  const link = { data: undefined, url: 'https://a.test/a', title: 'a' };
  const inherited = (m) =>
    (source(m.earlier[0]).what.identifier.value = valueIn(
      payloads(m).find((payload) => payload.contentAttachment),
      'valueIdentifier',
    ).value);
  const inFile = (child, message) =>
    expect.stringMatching(new RegExp(`^Communication\\.payload\\[\\d\\]\\.contentAttachment\\.${child}: ${message}$`));

  cases('attachment-content', [
    [withFile(fresh), set(file, emptied), inFile('data', 'The attachment "a" has neither data nor a link.')],
    [
      withFile(letter('2.1.0', 'new')),
      set(file, emptied),
      inFile('data', 'The attachment "a" has neither data nor a link.'),
    ],
    [withFile(reply), set(file, emptied), inFile('data', 'The attachment "a" has neither data nor a link.')],
    [withFile(fresh), set(file, link)],
    [withFile(reply), both(inherited, set(file, emptied))],
  ]);
  cases('reply-attachment', [
    [
      withFile(reply),
      both(inherited, set(file, { title: 'a' })),
      inFile('data', 'The reply sends the data of the earlier attachment "a" again.'),
    ],
    [
      withFile(reply),
      both(inherited, set(file, link)),
      inFile('url', 'The reply sends the url of the earlier attachment "a" again.'),
    ],
    [withFile(reply), both(inherited, set(file, emptied))],
    [withFile(forward), inherited],
  ]);
  cases('forward-attachment', [
    [
      withFile(forward),
      both(inherited, set(file, emptied)),
      inFile('data', 'The attachment "a" is forwarded without its content.'),
    ],
    [withFile(forward), both(inherited, set(file, link))],
    [withFile(reply), both(inherited, set(file, emptied))],
  ]);
  cases('attachment-title', [
    ...['a.PDF', 'a.jpg', 'a.jpeg', 'a.tif', 'a.tiff'].map((title) => [
      withFile(fresh),
      set(file, { title }),
      inFile('title', `The title "${title}" ends in a file extension.`),
    ]),
    [withFile(fresh), set(file, { title: 'a.pdf b' })],
    [withFile(fresh), set(file, { ...link, title: 'a.pdf' })],
    [withFile(letter('4.0.3', 'new')), set(file, { title: 'a.pdf' })],
  ]);
});

describe('authors and encounters', () => {
  const secondAuthor = (edit) => (m) => {
    const copy = structuredClone(payloads(m)[0]);
    const own = { ...role(m), practitioner: m.add(person(m)) };
    edit(own, m.all('Practitioner').at(-1));
    Object.assign(valueIn(copy, 'valueReference'), m.add(own));
    payloads(m).push(copy);
  };

  cases('author-name', [
    [fresh, set(person, { name: [{ given: ['a'] }] }), 'Practitioner.name: This author has no family name.'],
    [
      fresh,
      set(person, { name: [{ family: 'a', given: [' '] }] }),
      'Practitioner.name: This author has no given name.',
    ],
    [fresh, set(person, { name: [{ text: 'a' }, { family: 'a', given: [' ', 'b'] }] })],
    [fresh, secondAuthor((_, practitioner) => delete practitioner.name), 'Practitioner.name: This author has no name.'],
    [fresh, set(person, { name: undefined })],
    [fresh, secondAuthor((own) => delete own.practitioner)],
    [
      letter('2.1.0', 'new'),
      secondAuthor((own) => delete own.practitioner),
      'PractitionerRole.practitioner: This author has a role, but no name.',
    ],
  ]);
  cases('author-role', [
    [letter('4.0.3', 'new'), secondAuthor((own) => delete own.code), 'PractitionerRole.code: This author has no role.'],
    [letter('4.0.3', 'new'), secondAuthor((own) => (own.code = [{ text: 'a' }]))],
    [letter('4.0.3', 'new'), set(role, { code: undefined })],
  ]);
  cases('role-practitioner', [
    [
      fresh,
      secondAuthor((own) => delete own.practitioner),
      'PractitionerRole.practitioner: This PractitionerRole refers to no Practitioner.',
    ],
    [fresh, set(role, { practitioner: undefined })],
  ]);

  const encounter = (m, identifier = { system: 'urn:a', value: uuid }) =>
    m.add({
      resourceType: 'Encounter',
      status: 'finished',
      class: { system: 'http://terminology.hl7.org/CodeSystem/v3-ActCode', code: 'IMP' },
      subject: m.one('Communication').subject,
      episodeOfCare: [{ identifier }],
    });

  cases('encounter-reference', [
    [
      fresh,
      encounter,
      'Communication.encounter: The message holds an Encounter that the Communication does not refer to.',
    ],
    [fresh, (m) => m.add({ ...m.one('Communication'), encounter: encounter(m) })],
  ]);
  cases('episode-of-care-identifier', [
    [fresh, (m) => encounter(m, { system: 'urn:a', value: uuid.slice(9).toUpperCase() })],
    ...['a', `${uuid}0`, `0${uuid.slice(9)}`].map((value) => [
      fresh,
      (m) => encounter(m, { system: 'urn:a', value }),
      `Encounter.episodeOfCare[0].identifier.value: The episode of care is "${value.replace(uuid.slice(9), '…')}", not a UUID with hyphens.`,
    ]),
    [
      fresh,
      (m) => encounter(m, { value: uuid }),
      'Encounter.episodeOfCare[0].identifier.system: The episode-of-care identifier has no system.',
    ],
  ]);
});

describe('HomeCareObservations', () => {
  const absent = (valueCode) => (m) =>
    (m.at(m.header.destination[0].receiver).contact = [
      { extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode }] },
    ]);

  cases('report-focus', [
    [report('new'), (m) => delete m.header.focus, 'MessageHeader.focus: The header has no focus.'],
    [
      report('new'),
      (m) => m.header.focus.push({ ...m.header.focus[0] }),
      "MessageHeader.focus: The header's focus has 2 references.",
    ],
  ]);
  cases('one-patient', [[report('new'), (m) => m.add(m.one('Patient')), 'Patient: The message holds 2 Patients.']]);
  cases('report-results', [
    [
      report('new'),
      set('DiagnosticReport', { result: undefined }),
      'DiagnosticReport.result: The report has no results.',
    ],
    [report('new retract'), set('DiagnosticReport', { result: undefined })],
    [report('new'), (m) => delete m.header.focus],
  ]);
  cases('not-interpreted', [
    [
      report('new'),
      set('Observation', { interpretation: undefined }),
      'Observation.interpretation: The observation has no interpretation.',
    ],
  ]);
  cases('cancellation-reason', [
    [
      report('new retract'),
      set('DiagnosticReport', { conclusion: ' ' }),
      'DiagnosticReport.conclusion: The report is cancelled without a reason.',
    ],
    [report('new modify'), set('DiagnosticReport', { conclusion: undefined })],
  ]);
  cases('requester-initials', [
    [report('new'), absent('unknown')],
    [
      report('new'),
      absent('masked'),
      'Organization.contact[0].extension[0].valueCode: The initials are absent for the reason "masked".',
    ],
  ]);
});

describe('HospitalNotifications', () => {
  const status = (value) => set('Encounter', { status: value });
  const must = (code, allowed, found) =>
    `Encounter.status: With the activity "${code}", the status must be ${allowed}, but is "${found}".`;
  const leave = (m) => valueIn(m.one('Encounter'), 'valuePeriod');
  const back = stay('admission leave-start leave-end');
  const dead = set('Patient', { deceasedBoolean: true });
  const asking = (valueBoolean) =>
    set('MessageHeader', {
      extension: [
        {
          url: 'http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-messaging-reportOfAdmissionExtension',
          valueBoolean,
        },
      ],
    });

  cases('notification-codes', [
    [stay('admission'), status('finished'), must('admit-inpatient', '"in-progress"', 'finished')],
    [stay('admission admission:modify'), status('onleave'), must('revise-admit-inpatient', '"in-progress"', 'onleave')],
    [
      stay('admission admission:retract'),
      status('in-progress'),
      must('cancel-admit-inpatient', '"entered-in-error" or "cancelled"', 'in-progress'),
    ],
    [stay('admission leave-start'), status('in-progress'), must('start-leave-inpatient', '"onleave"', 'in-progress')],
    [
      stay('admission leave-start leave-start:retract'),
      status('onleave'),
      must('cancel-start-leave-inpatient', '"in-progress"', 'onleave'),
    ],
    [back, status('onleave'), must('end-leave-inpatient', '"in-progress"', 'onleave')],
    [
      stay('admission leave-start leave-end leave-end:retract'),
      status('in-progress'),
      must('cancel-end-leave-inpatient', '"onleave"', 'in-progress'),
    ],
    [
      stay('admission discharge'),
      both(dead, status('onleave')),
      must('discharge-inpatient-home', '"finished"', 'onleave'),
    ],
    [
      stay('admission discharge discharge:retract'),
      status('finished'),
      must('cancel-discharge-inpatient-home', '"in-progress"', 'finished'),
    ],
    [
      stay('admission'),
      both(status('finished'), set('Patient', { deceasedBoolean: undefined, deceasedDateTime: '2024' })),
    ],
    [
      stay('admission'),
      (m) => (m.one('Encounter').class.code = 'EMER'),
      'Encounter.class.code: With the activity "admit-inpatient", the class must be "IMP", but is "EMER".',
    ],
    [
      stay('admission', 'emergency'),
      (m) => (m.one('Encounter').class.code = 'IMP'),
      'Encounter.class.code: With the activity "admit-emergency", the class must be "EMER", but is "IMP".',
    ],
    [stay('admission'), both(status('finished'), activity('new-message'))],
  ]);
  cases('notification-times', [
    [
      stay('admission discharge'),
      (m) => delete m.one('Encounter').period.end,
      'Encounter.period.end: The stay is finished, but it has no end.',
    ],
    [
      stay('admission'),
      both(dead, status('finished')),
      'Encounter.period.end: The stay is finished, but it has no end.',
    ],
    [stay('admission'), status('finished')],
    [stay('admission'), dead],
    [stay('admission admission:retract'), both(dead, status('finished'))],
    [
      back,
      set(leave, { end: undefined }),
      'Encounter.extension[0].valuePeriod.end: The patient is back from leave, but the leave has no end.',
    ],
    [
      back,
      set('Encounter', { extension: undefined }),
      'Encounter.extension: The patient is back from leave, but the leave has no period.',
    ],
    [back, both(dead, set(leave, { end: undefined }))],
    [back, both(set(previous, { role: 'removal' }), set(leave, { end: undefined }))],
  ]);
  cases('report-of-admission', [
    [
      back,
      asking(true),
      'MessageHeader.extension[0].valueBoolean: The patient is back from leave, yet a report of admission is asked for.',
    ],
    [back, asking(false)],
    [stay('admission'), asking(true)],
  ]);
  cases('activity', [
    [
      stay('admission'),
      activity('new-message'),
      'Provenance.activity: "new-message" is no activity of a HospitalNotification.',
    ],
    [
      letter('2.1.0', 'new'),
      activity('admit-inpatient'),
      'Provenance.activity: "admit-inpatient" is no activity of a CareCommunication.',
    ],
    [stay('admission'), (m) => m.own.activity.coding.push({ ...m.own.activity.coding[0], code: 'new-message' })],
  ]);
});

describe('identifiers', () => {
  const cpr = { system: 'urn:oid:1.2.208.176.1.2', value: '0101900000' };
  const numbered = (...identifier) => set('Patient', { identifier });
  const copyTo = (find) => (m) => (m.header.destination.at(-1).receiver = find(m, m.header.destination[0].receiver));
  const copied = letter('2.1.0', 'new', { cc: true });
  const twice =
    'MessageHeader.destination[1].receiver: This copy goes to the organisation that is the primary receiver.';
  const threadId = (value) => (m) => (m.one('Communication').identifier[0].value = value);
  const phone = (value) => (m) => (valueIn(payloads(m)[0], 'valueContactPoint').value = value);

  cases('source-endpoint', [
    [fresh, (m) => (m.header.source.endpoint += '4'), expect.stringContaining('4" does not name the sender\'s SOR id')],
  ]);
  cases('bundle-id', [[fresh, (m) => (m.bundle.id = 'a'), `Bundle.id: The Bundle's id "a" is not a UUID.`]]);
  const device = (id) => (m) => m.bundle.entry.push({ fullUrl: uuid, resource: { resourceType: 'Device', id } });
  cases('resource-id', [
    [stay('admission'), device('a'), `Device.id: The Device's id "a" is not a UUID.`],
    [letter('4.0.3', 'new'), device(), 'Device.id: The Device has no id.'],
    [fresh, device('a')],
    [letter('2.1.0', 'new'), device('a')],
  ]);
  cases('cc-receiver', [
    [copied, unchanged],
    [copied, copyTo((_, primary) => ({ ...primary })), twice],
    [copied, copyTo((m, primary) => m.add(m.at(primary))), twice],
    [copied, copyTo((m, primary) => m.add(Object.assign(m.at(primary), { identifier: undefined })))],
  ]);
  cases('patient-identifier', [
    ...['urn:a', 'urn:oid:1.2.208.176.1.6.10', 'urn:a:urn:oid:1.2.208.176.1.6.1'].map((system) => [
      fresh,
      numbered({ system, value: '1' }),
      'Patient.identifier: The patient has neither a CPR number nor an eCPR number.',
    ]),
    [fresh, numbered({ value: '1' }, cpr)],
    [fresh, numbered({ system: 'urn:oid:1.2.208.176.1.6.1', value: '1' })],
  ]);
  cases('ecpr-with-cpr', [
    [
      fresh,
      numbered(cpr, { system: 'urn:oid:1.2.208.176.1.6.1.1', value: '0101901AA0' }),
      'Patient.identifier[1]: The patient has an eCPR number beside a CPR number.',
    ],
  ]);
  cases('uuid-v4', [
    ...[...'89ab'].map((digit) => [fresh, threadId(uuid.replace('-a6', `-${digit}6`))]),
    [
      fresh,
      threadId(`${uuid}0`),
      'Communication.identifier[0].value: "urn:uuid:…0" holds more than "urn:uuid:" and a UUID.',
    ],
    [
      fresh,
      threadId(`a${uuid}`),
      'Communication.identifier[0].value: "aurn:uuid:…" holds more than "urn:uuid:" and a UUID.',
    ],
    [
      fresh,
      threadId(uuid.replace('-4b', '-1b')),
      'Communication.identifier[0].value: "urn:uuid:…" has the version digit 1, not 4.',
    ],
    [
      fresh,
      threadId(uuid.replace('-a6', '-c6')),
      'Communication.identifier[0].value: "urn:uuid:…" has the variant digit c, where a version 4 UUID has 8, 9, a or b.',
    ],
    [fresh, threadId('a')],
  ]);
  cases('phone-number', [
    [fresh, phone('+45 38-68 38 68')],
    ...['tlf. 38683868', '38683868 a'].map((value) => [
      fresh,
      phone(value),
      expect.stringContaining(`.valueContactPoint.value: "${value}" is not a telephone number.`),
    ]),
  ]);
  const defined = (change) => (m) => (m.header.definition = change(m.header.definition));
  cases('message-definition', [
    [fresh, defined((url) => url.replace(/\|.*/, '|5.12'))],
    ...[fresh, report('new')].flatMap((options) =>
      [(url) => `${url}.0`, (url) => `urn:${url}`].map((change) => [
        options,
        defined(change),
        expect.stringMatching(
          /^MessageHeader.definition: ".*" is not the URL and version that the standard asks for.$/,
        ),
      ]),
    ),
  ]);
});

describe('Provenances', () => {
  const legacy = letter('5.0.2', 'reply', { legacy: 'edifact' });
  const letterId = (value) => (m) => (previous(m).what.identifier.value = value);
  const inEntity = (rest) => expect.stringMatching(new RegExp(`^Provenance\\.entity\\[\\d\\]${rest}$`));
  const alone = (m) =>
    (m.own.entity = m.own.entity.some((entity) => entity.role === 'source') ? [source(m.own)] : undefined);

  cases('provenance-target', [
    [
      stay('admission'),
      (m) => (m.own.target = [other]),
      `Provenance.target: No Provenance targets this message's header, "…".`,
    ],
    [stay('admission'), (m) => delete m.own.target],
    [
      stay('admission discharge'),
      (m) => (m.earlier[0].target = m.own.target),
      "Provenance.target: An earlier Provenance also targets this message's header.",
    ],
    [
      stay('admission discharge'),
      (m) => (m.earlier[0].entity = [{ role: 'revision', what: m.own.target[0] }]),
      'Provenance.target: This Provenance tells of a message that comes after this one.',
    ],
    [report('new'), (m) => m.add(m.own)],
  ]);
  cases('provenance-previous', [
    ...[
      [reply, 'reply-message'],
      [forward, 'forward-message'],
      [report('new modify'), 'modified-message'],
      [report('new retract'), 'retract-message'],
      [ok, 'acknowledgement'],
      [stay('admission discharge'), 'discharge-inpatient-home'],
      [stay('admission admission:modify'), 'revise-admit-inpatient'],
      [stay('admission admission:retract'), 'cancel-admit-inpatient'],
    ].map(([options, code]) => [
      options,
      alone,
      `Provenance.entity: The activity is "${code}", but no entity names the previous message.`,
    ]),
    [
      reply,
      activity('NEW-message'),
      inEntity(': The activity is "new-message", but this entity names a previous message.'),
    ],
    [
      stay('admission discharge'),
      set(previous, { what: { display: 'a' } }),
      inEntity('.what: The entity has neither a reference nor an identifier.'),
    ],
    [
      report('new modify'),
      set(previous, { role: 'removal' }),
      inEntity('.role: The activity is "modified-message", so the role is "revision", not "removal".'),
    ],
    [
      report('new retract'),
      set(previous, { role: 'revision' }),
      inEntity('.role: The activity is "retract-message", so the role is "removal", not "revision".'),
    ],
    [stay('admission discharge'), set(previous, { role: 'removal' })],
  ]);
  const stray = (m) => m.add({ ...m.own, target: [other] });
  const oldest = (m) => m.earlier.find(({ entity }) => entity.every(({ role: own }) => own === 'source'));
  cases('provenance-history', [
    ...[fresh, stay('admission')].map((options) => [
      options,
      stray,
      'Provenance: The message follows no other, yet it holds a Provenance for one.',
    ]),
    [reply, alone],
    [reply, activity('new-message')],
    ...[reply, letter('5.0.2', 'new reply reply')].map((options) => [
      options,
      (m) => m.remove(oldest(m)),
      inEntity('.what: No Provenance tells of the earlier message "…".'),
    ]),
    [forward, (m) => m.remove(oldest(m))],
    [stay('admission discharge'), (m) => (m.earlier[0].entity = [{ role: 'revision', what: m.earlier[0].target[0] }])],
    [ok, (m) => m.remove(...m.earlier)],
  ]);
  cases('provenance-time', [
    [
      stay('admission'),
      (m) => (m.own.occurredDateTime = '2024-01-01'),
      'Provenance.occurredDateTime: The time of sending is only "2024-01-01".',
    ],
    [stay('admission discharge'), (m) => (m.earlier[0].occurredDateTime = '2024-01-01')],
  ]);
  cases('legacy-reference', [
    [legacy, letterId('5790000000000#1')],
    [
      legacy,
      letterId('1#5790000000000'),
      inEntity(
        `.what.identifier.value: The previous letter's identifier "1#5790000000000" has the location number last.`,
      ),
    ],
    ...['5790000000000#', '15790000000000#1', '1#57900000000000'].map((value) => [
      legacy,
      letterId(value),
      inEntity(
        `.what.identifier.value: The previous letter's identifier "${value}" is not <location number>#<letter id>.`,
      ),
    ]),
  ]);
  cases('legacy-reply', [
    [legacy, activity('forward-message'), 'Provenance.activity: The message forwards an EDIFACT or OIOXML letter.'],
  ]);

  it.each([
    ['later', '2099-01-01T00:00:00Z', {}, 1],
    ['earlier', '2001-01-01T00:00:00Z', { entity: [{ role: 'revision', what: other }] }, 0],
    ['as old', undefined, {}, 0],
    ['as old, and follows another', undefined, { entity: [{ role: 'revision', what: other }] }, 1],
  ])('a second Provenance for the header that is %s', (_, recorded, more, count) => {
    const [message] = specimens(report('new'));
    message.add({ ...message.own, recorded: recorded ?? message.own.recorded, occurredDateTime: '2024', ...more });
    expect(message.findings('written/provenance-time')).toHaveLength(count);
  });
});

describe('segments', () => {
  const idOf = (payload) => valueIn(payload, 'valueIdentifier');
  const newest = (m) => payloads(m).find((payload) => idOf(payload).value === source(m.own).what.identifier.value);
  const dropping = (find) => (m) => payloads(m).splice(payloads(m).indexOf(find(m)), 1);
  const repeat = (value) => (m) => {
    payloads(m).push(structuredClone(payloads(m)[0]));
    idOf(payloads(m)[1]).value = value ?? idOf(payloads(m)[0]).value;
  };
  const saying = (end) => expect.stringMatching(new RegExp(`${end}$`));

  cases('segment-provenance', [
    [
      fresh,
      (m) => (source(m.own).what.identifier.value = uuid),
      'Provenance.entity[0].what.identifier.value: The Provenance lists "urn:uuid:…", but no segment has that identifier.',
    ],
    [fresh, repeat(uuid), saying('payload.1.*valueIdentifier.value: No Provenance lists the segment "urn:uuid:…".')],
    [fresh, (m) => (idOf(payloads(m)[0]).value = 'a')],
    [
      fresh,
      (m) => (payloads(m)[0].extension = payloads(m)[0].extension.filter((extension) => !extension.valueIdentifier)),
    ],
    [fresh, (m) => delete m.one('Communication').payload],
    [fresh, (m) => delete m.own.entity],
  ]);
  cases('earlier-segments', [
    [
      reply,
      dropping((m) => payloads(m).find((payload) => payload !== newest(m))),
      'Provenance.entity[0].what.identifier.value: An earlier message added the segment "urn:uuid:…", which is not here.',
    ],
    [reply, dropping(newest)],
  ]);
  cases('segment-identifier', [
    [
      fresh,
      repeat(),
      saying('payload.1.*valueIdentifier.value: Another segment also has the identifier "urn:uuid:…".'),
    ],
  ]);
  cases('segment-text', [
    ...[reply, withFile(forward)].map((options) => [
      options,
      (m) =>
        (m.one('Communication').payload = payloads(m).filter(
          (payload) => payload.contentAttachment ?? idOf(payload).value === source(m.earlier[0]).what.identifier.value,
        )),
      'Communication.payload: Every text in the message is from an earlier one.',
    ]),
    [reply, (m) => (idOf(newest(m)).value = uuid)],
    [reply, (m) => m.remove(m.own)],
  ]);
  cases('segment-assigner', [
    [
      reply,
      (m) => (idOf(newest(m)).assigner = m.header.destination[0].receiver),
      saying("valueIdentifier.assigner: The segment is new, but its identifier's assigner is not the sender."),
    ],
    [reply, (m) => (idOf(newest(m)).assigner = m.add(m.at(m.header.sender)))],
    [reply, (m) => delete m.header.sender],
  ]);
});

describe('narratives', () => {
  const div = (body) => `<div xmlns="http://www.w3.org/1999/xhtml">${body}</div>`;
  const told = (type, change, body) => (m) => {
    const resource = m.one(type);
    Object.assign(resource, change).text.div = resource.text.div.replace(/<\/div>$/, () => `<p>${body}</p></div>`);
  };
  const lacks = (type, what) => `${type}.text.div: The ${type}'s narrative does not show ${what}.`;
  const old = stay('admission');
  const family = (name, body, isShown) => [
    old,
    told('Patient', { name: [{ use: 'official', family: name }] }, body),
    ...(isShown ? [] : [lacks('Patient', `${JSON.stringify(name)} (name[0])`)]),
  ];
  const start = (body, isShown) => [
    old,
    told('Encounter', { period: { start: '1987-03-04T10:00:00Z' } }, body),
    ...(isShown ? [] : [expect.stringContaining('does not show "1987-03-04T10:00:00Z" (period.start)')]),
  ];
  const category = (body, ...expected) => [
    letter('5.0.2', 'new', { category: 'nursing' }),
    (m) => {
      const {
        category: [
          {
            coding: [coding],
          },
        ],
      } = m.one('Communication');
      told(
        'Communication',
        { category: [{ coding: [{ system: coding.system, code: 'examination-results', display: 'Svar' }] }] },
        body,
      )(m);
    },
    ...expected,
  ];
  const [filler, blob] = ['lorem ipsum '.repeat(5000), 'A'.repeat(5000)];

  cases('narrative', [
    [old, set('Patient', { text: undefined }), 'Patient.text: The Patient has no narrative.'],
    [
      old,
      (m) => [
        m.add({ resourceType: 'Binary', contentType: 'text/plain' }),
        m.add({ resourceType: 'Bundle', type: 'collection' }),
      ],
    ],
  ]);
  cases('narrative-status', [
    ...['empty', 'additional'].map((status) => [
      old,
      (m) => (m.one('Patient').text.status = status),
      `Patient.text.status: The narrative's status is "${status}".`,
    ]),
    [old, (m) => (m.one('Patient').text.status = 'extensions')],
  ]);
  cases('narrative-content', [
    family('Qvist', 'QVIST', true),
    family('Qvist', 'Kvist', false),
    family('Qvist', '<a title="Qvist">a</a>', true),
    family('Qvist-Ørum', 'qvist <b>&#216;rum</b>', true),
    family('Qvist-Ørum', 'Qvist, &#xd8;RUM', true),
    family('Qvist-Ørum', 'Qvist Holm', false),
    family('Qv & Zx', '<a title="Qv &amp; Zx">a</a>', true),
    family('Qv & Zx', 'Qv &amp; Zy', false),
    family('Q.X.Z', 'q &lt; x &gt;&quot;&apos;&amp; z', true),
    family('Qvist Ørum', `${filler} ørum qvist`, true),
    family('Qvist Ørum', `${filler} qvist`, false),
    family('Qvist Ørum', 'ørum qvist', false),
    family('Qvist', `${blob} Qvist ${blob}`, true),
    family('Qvist', `${blob}<b>Qvist</b>`, true),
    family('Qvist', ` ${blob}Qvist${blob} `, false),
    [old, told('Patient', { name: [{ use: 'official', family: blob }] }, ` ${blob} `)],
    ...['1987-03-04', '4. marts 1987', '04.03.87', '4/3/87 kl. 10', '<a title="1987-03-04">a</a>'].map((body) =>
      start(body, true),
    ),
    ...['11987', '19870', '87', '4.3.870', '<a title="1987">a</a>'].map((body) => start(body, false)),
    ...['examination-results', 'Examination Results', 'SVAR', 'Undersøgelsessvar'].map((body) => category(body)),
    category('a', expect.stringContaining('does not show "examination-results" (category[0]')),
    [
      fresh,
      (m) => (m.one('Communication').subject = m.add({ ...m.one('Patient'), text: undefined })),
      expect.stringContaining(`The Communication's narrative does not show "…" (subject`),
    ],
    [old, (m) => (m.one('Encounter').subject = m.add(m.one('Patient')))],
    [
      fresh,
      (m) => (m.one('Communication').text.div = div('a')),
      expect.stringMatching(/does not show (?:"[^(]*" \([^)]+\)(?:, | and )){4}more\.$/),
    ],
    [old, set('Patient', { text: { status: 'empty', div: div('a') } })],
    [old, told('Patient', { name: [{ use: 'official', family: ['Qvist'] }] }, 'a')],
  ]);

  const data = (index) => Buffer.from(`${index} is the number of this small file`).toString('base64');
  const files = (count, body) => (m) => {
    const own = payloads(m).find((payload) => payload.contentAttachment);
    const payload = [
      payloads(m)[0],
      ...Array.from({ length: count }, (_, index) => ({
        ...own,
        contentAttachment: { ...own.contentAttachment, data: data(index) },
      })),
    ];
    told('Communication', { payload }, body)(m);
  };
  const holds = (type) => `${type}.text.div: The narrative holds an attachment's base64 data.`;
  cases('narrative-attachment', [
    ...[2, 21].flatMap((count) => [
      [withFile(fresh), files(count, data(1)), holds('Communication')],
      [withFile(fresh), files(count, data(99))],
    ]),
    [withFile(fresh), both(set(file, { data: 'YWJj' }), told('Communication', {}, 'YWJj'))],
    [
      report('new', { attachments: ['image/png'] }),
      both((m) => (m.one('Media').content.data = data(1)), told('Media', {}, data(1))),
      holds('Media'),
    ],
  ]);
});

describe('the written rules together', () => {
  const written = (resource, options) =>
    validate(JSON.stringify(resource), options).findings.filter(({ layer }) => layer === 'written');
  const untold = () => {
    const [message] = specimens(stay('admission'));
    delete message.one('Patient').text;
    return message;
  };

  it('are errors only when strict', () => {
    const verdicts = [false, true].map((strict) => validate(JSON.stringify(untold().bundle), { strict }));
    expect(verdicts).toMatchObject([
      { valid: true, findings: [{ rule: 'written/narrative', severity: 'warning' }] },
      { valid: false, findings: [{ rule: 'written/narrative', severity: 'error' }] },
    ]);
  });

  it.each([
    ['an entry that cannot be read', (m) => m.add({ resourceType: 'Pateint' }), 0],
    ['an entry without a resource', (m) => m.bundle.entry.push({ fullUrl: uuid }), 0],
    ['an unknown element beside the missing one', set('Patient', { narrative: 'a' }), 0],
    ['an unknown element elsewhere', set('Encounter', { narrative: 'a' }), 1],
    ['another error in the resource', set('Patient', { active: 'a' }), 1],
  ])('beside %s', (_, edit, count) => {
    const message = untold();
    edit(message);
    expect(written(message.bundle)).toHaveLength(count);
  });

  it("hold a lone resource only if it has one of MedCom's profiles", () => {
    const patient = untold().one('Patient');
    const declaring = (url) =>
      written({ ...patient, meta: { profile: [url] } }, { ig: 'hospitalnotification@3.0.2' }).map(({ rule }) => rule);
    expect(
      [patient.meta.profile[0], 'http://hl7.dk/fhir/core/StructureDefinition/dk-core-patient'].map(declaring),
    ).toEqual([['written/narrative'], []]);
  });
});

it('holds a lone Provenance to the rules of a sending', () => {
  const [message] = specimens(stay('admission'));
  const { findings } = validate(JSON.stringify({ ...message.own, occurredDateTime: '2024' }), { ig: message.ig });
  expect(findings.map(({ rule, path }) => `${rule} ${path}`)).toContain(
    'written/provenance-time Provenance.occurredDateTime',
  );
});
