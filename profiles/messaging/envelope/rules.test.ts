import { describe, expect, it } from 'vitest';
import { validate } from '../../../index.js';
import { specimens } from '../../../test-support/specimen.js';
import { validateContent } from '../../validate.js';

const uuid = '3f1c9a52-7d4e-4b08-a6c1-92e5d07b8f34';
const [sender, receiver] = ['5790000121526', '5790001348120'];
const parties = { sender: { gln: sender }, receiver: { gln: receiver } };
const letter = { ig: 'carecommunication@5.0.2', actions: ['new'], category: 'nursing', ...parties };
const tag = (name, content, attributes = '') => `<${name}${attributes}>${content}</${name}>`;
const document = (name, version, size) =>
  tag('Document', `<Format>HL7</Format>${tag('Name', name)}${tag('Version', version)}${tag('SizeInBytes', size)}`);
const serviceTag = tag('ServiceTag', 'application/fhir+json', ' name="MCM:MIME"');

/** As MedCom's schema 1.0.4 has it. */
function around(content) {
  const head = [
    tag('SenderID', sender, ' EndPointType="EAN"'),
    tag('ReceiverID', receiver, ' EndPointType="EAN"'),
    tag('EnvelopeIdentifier', uuid),
    tag('SentDateTime', '2024-05-01T12:00:00+02:00'),
  ];
  return tag('VANSEnvelope', `\n${head.join('\n')}\n${content}\n`, ' xmlns="urn:oio:medcom:vans-envelope:1.0.4"');
}

function wrapped(options = letter, name = 'MCM:FDIS91#nursing', version = '5.0', edit = () => {}) {
  const message = specimens(options).at(-1);
  edit(message);
  const bytes = Buffer.from(JSON.stringify(message.bundle));
  const processing = tag('Processing', tag('ProviderIdentifier', 'a') + tag('ServiceIdentifier', 'a'));
  const transport = tag('Transport', `<Type>reliable</Type><TransformMessage>false</TransformMessage>${serviceTag}`);
  const meta = tag(
    'MetaInformation',
    tag('Identifier', uuid) + processing + document(name, version, bytes.length) + transport,
  );
  return around(tag('Message', meta + tag('Data', bytes.toString('base64'))));
}

const envelope = wrapped();
const size = Number(/<SizeInBytes>(\d+)/.exec(envelope)[1]);
const withValue = (name, value, text = envelope) => text.replace(new RegExp(`(?<=<${name}(?: [^>]*)?>)[^<]*`), value);
const without = (name, text = envelope) => text.replace(new RegExp(`<${name}\\b.*?</${name}>`, 's'), '');
const twice = (name, text = envelope) => text.replace(new RegExp(`<${name}\\b.*?</${name}>`, 's'), '$&$&');
const found = (text) =>
  validate(text)
    .findings.filter(({ path }) => path.startsWith('VANSEnvelope'))
    .map(({ path, message }) => `${path.split('.').at(-1)}: ${message}`);
const rows = (list) =>
  list.map(([text, ...expected], index) => ({ title: expected[0] ?? `variant ${index} is sound`, text, expected }));
const check = ({ text, expected }) => expect(found(text)).toEqual(expected);

describe("an envelope's structure", () => {
  const original = tag('OriginalMessage', tag('Identifier', uuid) + document('a', '1', 1));
  const error = tag('Error', tag('Code', '+12') + tag('Description', 'a'));
  const quoted = tag('OriginalEnvelopeIdentifier', uuid);
  const receipts = {
    PositiveMessage: quoted + original,
    NegativeMessage: error + quoted + original,
    NegativeVans: error + quoted,
  };
  const receipt = (kind, content = receipts[kind]) => around(tag('Receipt', tag(kind, content)));
  const negative = receipt('NegativeMessage');
  const wrong = (name, value, demand, text) => [
    withValue(name, value, text),
    `${name}: ${name} is "${value}", but it must be ${demand}.`,
  ];

  it.each(
    rows([
      [envelope],
      ...Object.keys(receipts).map((kind) => [receipt(kind)]),
      [receipt('NegativeVans', receipts.NegativeMessage)],
      [without('Code', negative)],
      [
        negative
          .replace('<Document>', /<Processing>.*<\/Processing>/.exec(envelope)[0] + '$&')
          .replace('</Document>', '$&' + /<Transport>.*<\/Transport>/.exec(envelope)[0]),
      ],
      ...['Processing', 'Type'].map((name) => [without(name)]),
      [without('ServiceTag'), 'ServiceTag: Transport has no service tag MCM:MIME.'],
      [without('Transport'), 'Transport: MetaInformation has no Transport, and so no service tag MCM:MIME.'],
      [without('Version'), 'Version: Document has no Version.'],
      [envelope.replace(serviceTag, tag('ServiceTag', 'a', ' name="a"').repeat(4) + serviceTag)],
      ...[' 2024-12-31T23:59:59.123Z ', '2024-10-10T24:00:00-01:00', '2024-01-20T09:00:00'].map((time) => [
        withValue('SentDateTime', time),
      ]),
      ...['true', '0', ' 1 '].map((value) => [withValue('TransformMessage', value)]),
      [withValue('SenderID', ` ${'1'.repeat(18)} `).replace('"EAN"', '"CVR"')],
      ...[
        '2024-13-01T12:00:00',
        '2024-01-32T12:00:00',
        '2024-01-01T25:00:00',
        '2024-01-01T12:00',
        '12024-01-01T12:00:00',
        '2024-01-01T12:00:00+01',
      ].map((time) => wrong('SentDateTime', time, 'a date and time')),
      ...['truer', 'untrue'].map((value) => wrong('TransformMessage', value, 'true or false')),
      ...['-1', '1 kB'].map((value) => wrong('SizeInBytes', value, 'a whole number')),
      wrong('Code', 'a', 'a whole number', negative),
      ...['EnvelopeIdentifier', 'Identifier', 'OriginalEnvelopeIdentifier'].map((name) =>
        wrong(name, 'a', 'a UUID', negative),
      ),
      ...['SenderID', 'ReceiverID'].map((name) => wrong(name, '1'.repeat(19), '1 to 18 characters', negative)),
      ...['Name', 'Version'].map((name) => wrong(name, ' ', '1 to 255 characters', negative)),
      ...['ProviderIdentifier', 'ServiceIdentifier'].map((name) => wrong(name, '', '1 to 255 characters')),
      wrong(
        'ServiceTag',
        '',
        '1 to 70 characters',
        envelope.replace(serviceTag, tag('ServiceTag', 'a', ' name="a"') + serviceTag),
      ),
      wrong('Description', '', '1 to 512 characters', negative),
      [envelope.replace(' EndPointType="EAN"', ''), 'SenderID: SenderID has no attribute EndPointType.'],
      ...['EAN13', 'ACVR'].map((type) => [
        envelope.replace('ReceiverID EndPointType="EAN"', `ReceiverID EndPointType="${type}"`),
        `ReceiverID: The EndPointType of ReceiverID is "${type}", but it must be EAN, CVR or VANS.`,
      ]),
      [
        envelope.replace(serviceTag, tag('ServiceTag', 'a') + serviceTag),
        'ServiceTag: ServiceTag has no attribute name.',
      ],
      [envelope.replace(serviceTag, serviceTag.repeat(7)), 'ServiceTag: Transport has more than 5 of ServiceTag.'],
      [twice('Version'), 'Version: Document has more than 1 of Version.'],
      [without('Format'), 'Format: Document has no Format.'],
      [without('OriginalMessage', negative), 'OriginalMessage: NegativeMessage has no OriginalMessage.'],
      [around('<Receipt/>'), 'NegativeVans: Receipt has no NegativeVans, NegativeMessage or PositiveMessage.'],
      [
        envelope.replace('</Message>', `$&${tag('Receipt', tag('NegativeVans', receipts.NegativeVans))}`),
        'Receipt: VANSEnvelope has more than 1 of Message and Receipt.',
      ],
      [envelope.replace('<Name>', '<Colour><a/></Colour><Name>'), 'Colour: "Colour" is no element of Document.'],
      [envelope.replace('<Name>', '<Name xmlns="urn:a">'), 'Name: Name is not in the namespace of Document.'],
      [
        envelope.replace(/(<Format>.*<\/Name>)(<Version>.*<\/Version>)/, '$2$1'),
        'Format: Format belongs before Version.',
        'Name: Name belongs before Version.',
      ],
      [
        envelope.replace('1.0.4', '1.0'),
        `VANSEnvelope: The envelope's namespace is "urn:oio:medcom:vans-envelope:1.0", not urn:oio:medcom:vans-envelope:1.0.4.`,
      ],
      [around(''), 'Message: The envelope holds neither a Message nor a Receipt.'],
      [without('Data'), "Data: The envelope's Message has no Data."],
      [twice('Data'), 'Data: The envelope holds more than one message.'],
      [twice('Message'), 'Data: The envelope holds more than one message.'],
      ...['<Bundle/>', ' {}', '&lt;a'].map((data) => [
        withValue('Data', data),
        'Data: Data holds the message as it is, not in base64.',
      ]),
      [withValue('Data', ' '), 'Data: Data is empty.'],
      [
        without('Format', withValue('Data', 'a{')),
        'Data: The data has "{" as its character 2, which is not base64.',
        'Format: Document has no Format.',
      ],
    ]),
  )('$title', check);

  it('leaves a receipt unjudged, and locates a fault in the envelope', () => {
    expect(validateContent(negative)).toMatchObject({
      valid: true,
      format: 'xml',
      receipt: true,
      notChecked: [{ rule: 'fhir/not-fhir', path: 'VANSEnvelope', reason: 'A receipt holds no message.' }],
    });
    expect(validateContent(without('Data'))).toMatchObject({
      valid: false,
      notChecked: [],
      findings: [{ line: 6, column: 1 }],
    });
    expect(found(`<?xml version="1.0" encoding="latin1"?>${envelope}`)).toEqual([
      'VANSEnvelope: The XML declares the encoding latin1, but FHIR requires UTF-8.',
    ]);
  });

  it('reports a few of a flood of elements, and still reads what follows', () => {
    const lines = found(
      envelope.replace('<Name>', `${'<a><b/></a>'.repeat(600)}<Name>`).replace('</Data>', '</Data><Last/>'),
    );
    expect(lines.length).toBeLessThan(300);
    expect(lines).toContain('Last: "Last" is no element of Message.');
  });
});

describe('an envelope and its message', () => {
  const stay = (...events) => ({
    ig: 'hospitalnotification@3.0.2',
    notifications: events.map((event) => (event.event ? event : { event })),
    ...parties,
  });
  const named = (options, name, version, ...right) => [
    wrapped(options, name, version),
    ...(right.length === 0 ? [] : [`Name: Name is "${name}", but the message calls for ${right.join('')}.`]),
  ];

  it.each(
    rows([
      [withValue('Format', 'XML'), 'Format: Format is "XML", but the content is FHIR.'],
      [withValue('Format', ' HL7 ')],
      [withValue('SizeInBytes', Math.ceil(size / 3) * 4)],
      [withValue('SizeInBytes', 12), `SizeInBytes: SizeInBytes is "12", but the message has ${size} bytes.`],
      [withValue('Type', 'unreliable'), 'Type: Type is "unreliable", but FHIR messages are sent reliably.'],
      [
        withValue('ServiceTag', 'text/xml'),
        'ServiceTag: ServiceTag is "text/xml", but the message is application/fhir+json.',
      ],
      [
        withValue('SenderID', receiver),
        `SenderID: SenderID is "${receiver}", but the message's sender has the GLN "${sender}".`,
      ],
      [
        withValue('ReceiverID', sender),
        `ReceiverID: ReceiverID is "${sender}", but the message's receiver has the GLN "${receiver}".`,
      ],
      [
        withValue(
          'ReceiverID',
          sender,
          wrapped({ ...letter, actions: ['new', 'forward'] }).replace(/<Name>.*<\/Name>/, ''),
        ),
        `ReceiverID: ReceiverID is "${sender}", but the message's receiver has the GLN "${receiver}".`,
        'Name: Document has no Name.',
      ],
      [
        withValue(
          'SenderID',
          receiver,
          wrapped(letter, undefined, undefined, (m) => delete m.header.sender),
        ),
      ],
      [withValue('Version', '5.10.12')],
      ...['5', '15.0', 'v5.0', '5.0.0.0'].map((version) => [
        withValue('Version', version),
        `Version: Version is "${version}", but the message follows version 5.x.`,
      ]),
      [
        withValue('Version', '4.0', withValue('SenderID', '1')),
        expect.stringMatching(/^SenderID/),
        expect.stringMatching(/^Version/),
      ],
      ...[
        ['MCM:FDIS91#a'],
        ['MCM:FDIS91', 'Name: Name is "MCM:FDIS91", but the message calls for MCM:FDIS91 with a postfix.'],
      ].map(([name, ...expected]) => [
        wrapped(letter, name, '5.0', (m) => delete m.one('Communication').category),
        ...expected,
      ]),
      named({ ig: 'acknowledgement@2.0.3', code: 'ok', ...parties }, 'a', '2.0', '"MCM:FCTL#ok"'),
      named({ ig: 'homecareobservation@1.2.1', ...parties }, 'a', '9.0'),
      named(
        stay({ event: 'admission', stay: 'emergency' }),
        'a',
        '3.0',
        '"MCM:FDIS20#admit-emergency" or "MCM:FDIS20#AcuteAmbulant"',
      ),
      named(stay('admission', 'leave-start'), 'a', '3.0', '"MCM:FDIS20#start-leave-inpatient" or "MCM:FDIS20#OnLeave"'),
      named(
        stay('admission', 'leave-start', 'leave-end'),
        'a',
        '3.0',
        '"MCM:FDIS20#end-leave-inpatient" or "MCM:FDIS20#EndOfLeave"',
      ),
      named(
        stay('admission', 'discharge', { event: 'discharge', action: 'retract' }),
        'MCM:FDIS20#EndHospitalStay',
        '3.0',
      ),
      named(
        stay('admission', 'death'),
        'a',
        '3.0',
        '"MCM:FDIS20#admit-inpatient", "MCM:FDIS20#AdmissionInpatient" or "MCM:FDIS20#EndHospitalStay"',
      ),
      [wrapped(stay('admission'), 'MCM:FDIS20#a', '3.0', (m) => m.remove(m.own))],
    ]),
  )('$title', check);
});
