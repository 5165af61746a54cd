import { isDeepStrictEqual } from 'node:util';
import { firstObject, objects } from '../../fhir/select.js';
import { type FhirObject, isObject } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import { systems, valueSets } from '../../profiles/codes/urls.js';
import { sources } from '../../profiles/written/rule.js';
import { lpr3Id, sorId } from '../arbitraries/parties.js';
import { pdfOfSize, tinyFile } from '../building/files.js';
import { releaseFacts } from '../building/release-facts.js';
import { uuidsFrom } from '../building/stamp.js';
import { family, r4Page, type Variation } from '../variations/variation.js';

// The edges of what a user can enter, in the fields that the standards' orders share.

export const edge = family({
  kind: 'extent',
  source: r4Page('datatypes.html#string'),
  hint: 'The standard sets no such limit. Keep the value whole, from the column to the screen.',
});

/** Changes the last order of a thread, in place. It does not fit when it changes nothing. */
export function entering(change: (order: FhirObject, size: number) => unknown): Pick<Variation, 'enter'> {
  return {
    enter(thread, size) {
      const order = structuredClone(nth(thread, -1));
      if (isObject(order)) change(order, size);
      return isDeepStrictEqual(order, thread.at(-1)) ? undefined : thread.with(-1, order);
    },
  };
}

/** A text in an order: the way to the object that has it, and its name there. */
export interface Field {
  name: string;
  /** As it follows "the" in a sentence. */
  label: string;
  /** It may have line breaks, and run to a whole letter. */
  isProse?: boolean;
  /** The most characters that it may be given, where that is not the usual. */
  most?: number;
  write(order: FhirObject, text: string): void;
}

export function field(name: string, label: string, ...path: string[]): Field {
  const key = nth(path, -1);
  return {
    name,
    label,
    write(order, text) {
      for (const holder of objects(order, ...path.slice(0, -1)))
        holder[key] = key === 'given' || key === 'lines' ? [text] : text;
    },
  };
}

export function pdf(title: string, bytes?: number): FhirObject {
  return {
    title,
    contentType: 'application/pdf',
    data: bytes === undefined ? tinyFile('application/pdf') : pdfOfSize(bytes),
  };
}

export const patientFields: Field[] = [
  field('family-name', "patient's family name", 'patient', 'family'),
  field('given-name', "patient's given name", 'patient', 'given'),
];

export const partyFields: Field[] = [
  field('sender-name', "sender's name", 'sender', 'name'),
  field('receiver-name', "receiver's name", 'receiver', 'name'),
];

export const authorFields: Field[] = [
  field('author-family-name', "author's family name", 'author', 'family'),
  field('author-given-name', "author's given name", 'author', 'given'),
];

export const titleField: Field = {
  name: 'attachment-title',
  label: "attachment's title",
  write: (order, text) => void (order.attachments = [pdf(text)]),
};

const words = 'Såret på højre læg heler pænt og ægtefællen er orienteret om øvelserne ';

/** No two stretches of it are alike, so a cut shows wherever it falls. */
export function textOfLength(length: number, isProse: boolean = false): string {
  let text = '';
  for (let line = 1; text.length < length; line++) text += `${words}${line}${isProse && line % 3 === 0 ? '\n' : ' '}`;
  return `${text.slice(0, length - 1)}.`;
}

/** Each is a known way for text to be damaged. Those with a line break are only for prose. */
const oddTexts: [name: string, what: string, text: string][] = [
  ['danish', 'æ, ø and å in both cases', 'Ærø-Åbyhøj ÆØÅ æøå'],
  ['latin', 'letters that Latin-1 and Windows-1252 lack', 'Łukasz İnönü-Şahin Yıldız Đặng ß ĸ'],
  ['scripts', 'Greek, Cyrillic, Arabic and Chinese letters', 'Ω μ Шевченко محمد 王'],
  ['emoji', 'characters beyond the first 65,536', 'Godt 🙂 𝛽 👩‍⚕️'],
  ['decomposed', 'an å written as a and a ring', 'A\u030ase pa\u030a Cafe\u0301'],
  ['typography', 'dashes, curly quotes, signs and fixed spaces', '»A« – “B” ’C’ … 5\u00a0€ ½ m² ≤ 3 ™ ﬁ'],
  ['markup', '<, >, & and quotes', 'A < 5 & B > "6" <b>C</b> O\'Neill'],
  ['entities', 'what looks like XML escapes', '&amp; &lt; &#10; &aelig; ]]> <!-- a --> <![CDATA[b'],
  ['escapes', 'backslashes and what looks like escapes', 'C:\\ny\\tekst \\u00e6 \\n \\" \\'],
  ['placeholders', 'what looks like placeholders', '100% %s %20 $1 $& ${a} {0} {{b}} a+b'],
  ['separators', 'the separators of CSV, SQL, EDIFACT and HL7 v2', "a;b,c|d^e~f+g:h?i'j -- k/l*"],
  ['spaces', 'double spaces and a tab', 'to  mellemrum\tog   tre'],
  ['case', 'capitals where none are expected', 'van der McDonald-iPad PRØVE'],
  ['number', 'only a number with a leading zero', '007.50'],
  ['null', 'only the word null', 'null'],
  ['boolean', 'only the word true', 'true'],
  ['time', 'only what looks like a time', '2024-05-01T10:00:00+00:00'],
  ['json', 'only what looks like JSON', '{"resourceType": ["a"]}'],
  ['one-letter', 'only one letter', 'Ø'],
  ['crlf', 'Windows line ends', 'Første\r\nAnden\r\n\r\nTredje'],
  ['blank-lines', 'blank and indented lines', 'Plan:\n\n\n  1. Rens \n\t2. Skift\n.\n> citat\n--\nSlut'],
  ['line-separators', "Unicode's own line breaks", 'Første\u2028Anden\u2029Tredje\u0085Fjerde\nSlut'],
];

/** Past the usual column widths, and for prose just under R4's megabyte. */
const longest = { line: 4100, prose: 900_000 };

/** Each field at its longest and with every odd text at once, and each odd text in all the `usual` fields. */
export function textEdges(usual: Field[], others: Field[] = []): Variation[] {
  const characters = { hint: 'Keep text in Unicode all the way, as text, and let a library escape it.' };
  const allOdd = oddTexts
    .slice(0, 13)
    .map(([, , text]) => text)
    .join(' ');
  return [
    ...[...usual, ...others].flatMap(({ name, label, isProse, most, write }) => [
      edge(`long/${name}`, `The ${label} is long.`, {
        size: { edge: most ?? (isProse ? longest.prose : longest.line), unit: 'character' },
        ...entering((order, size) => write(order, textOfLength(size, isProse))),
      }),
      edge(`odd/${name}`, `The ${label} has letters and signs of every kind.`, {
        ...characters,
        ...entering((order) => write(order, allOdd)),
      }),
    ]),
    ...oddTexts.map(([name, what, text]) =>
      edge(`characters/${name}`, `The texts have ${what}.`, {
        ...characters,
        ...entering((order) =>
          usual.filter(({ isProse }) => isProse ?? !text.includes('\n')).forEach(({ write }) => write(order, text)),
        ),
      }),
    ),
  ];
}

const person = family({
  kind: 'extent',
  source: sources.patient,
  hint: "Keep a person's number as text, and do not test it by modulus 11 or guess a century. Keep the parts of a name as they were given.",
});

function numbered(cpr: string): Pick<Variation, 'enter'> {
  return entering(({ patient }) => objects(patient).forEach((one) => Object.assign(one, { cpr, ecpr: undefined })));
}

function ofPatient(values: FhirObject): Pick<Variation, 'enter'> {
  return entering(({ patient }) => objects(patient).forEach((one) => Object.assign(one, values)));
}

export const patientEdges: Variation[] = [
  person('cpr-leading-zeros', 'The CPR number starts with zeros.', numbered('0101000000')),
  person('cpr-leap-day', 'The patient was born on 29 February.', numbered('2902640000')),
  person('cpr-largest', 'The CPR number is past the largest 32-bit integer.', numbered('3112990000')),
  person('cpr-of-2000', 'The patient was born on 29 February 2000, a day that 1900 lacked.', numbered('2902004000')),
  person(
    'cpr-test-patient',
    "The patient is one of MedCom's test patients, whose number fails modulus 11.",
    numbered('2509479989'),
  ),
  person(
    'name-in-parts',
    'The family name has spaces and a hyphen, and so has a given name.',
    ofPatient({ family: 'von der Bøgh-Friis', given: ['Anne Marie', 'Li-Ann'] }),
  ),
  person(
    'name-repeated',
    "The patient's given names and family name are the same word.",
    ofPatient({ family: 'Kaj', given: ['Kaj', 'Kaj'] }),
  ),
  person('many/given-names', 'The patient has many given names.', {
    size: { edge: 12, unit: 'name' },
    ...entering(({ patient }, size) =>
      objects(patient).forEach((one) => (one.given = Array.from({ length: size }, (_, index) => `Navn${index + 1}`))),
    ),
  }),
  person(
    'address-abroad',
    'The address has three lines, and a postcode with a leading zero and letters.',
    ofPatient({
      phone: '+299 012345',
      address: { lines: ['c/o Testesen', 'Prøvevej 1', 'Lejlighed 0.3'], postalCode: '0150 AB', city: 'Testby' },
    }),
  ),
];

export const ecprEdges: Variation[] = [
  person(
    'x-ecpr',
    'The patient has a national eCPR.',
    ofPatient({ cpr: undefined, ecpr: { type: 'x-ecpr', value: '0101507XX1' } }),
  ),
  person(
    'd-ecpr',
    "The patient has a region's eCPR.",
    ofPatient({ cpr: undefined, ecpr: { type: 'd-ecpr', value: '3112995QZ2', system: `${systems.dEcpr}.177` } }),
  ),
  person('deceased', 'The patient is dead.', ofPatient({ deceased: true })),
];

const party = family({
  kind: 'extent',
  source: sources.header,
  hint: 'Keep SOR ids and GLNs as text, and tell organisations apart by their SOR ids.',
});

function ofParties(sender: FhirObject, receiver: FhirObject): Pick<Variation, 'enter'> {
  return entering((order) =>
    Object.assign(order, {
      sender: { ...firstObject(order.sender), ...sender },
      receiver: { ...firstObject(order.receiver), ...receiver },
    }),
  );
}

export const partyEdges: Variation[] = [
  party('sor-shortest', 'The SOR ids have 11 digits.', ofParties({ sor: sorId('9') }, { sor: sorId('8') })),
  party(
    'sor-longest',
    'The SOR ids have 18 digits, more than a double holds.',
    ofParties({ sor: sorId('99999991') }, { sor: sorId('99999992') }),
  ),
  party(
    'gln-shared',
    'The sender and the receiver share a GLN, as two units may.',
    ofParties({ gln: '9520000000004' }, { gln: '9520000000004' }),
  ),
  party(
    'gln-zeros',
    'One GLN starts with a zero, and the other has the check digit 0.',
    ofParties({ gln: '0200000000004' }, { gln: '9520000000080' }),
  ),
  party(
    'parties-same-name',
    'The sender and the receiver have the same name.',
    ofParties({ name: 'Sundhedscentret' }, { name: 'Sundhedscentret' }),
  ),
];

export const authorEdges: Variation[] = [
  person(
    'author-named-as-patient',
    "The author has the patient's name.",
    entering(({ patient, author }) =>
      objects([patient ?? null, author ?? null]).forEach((one) =>
        Object.assign(one, { family: 'Holm', given: ['Mette'] }),
      ),
    ),
  ),
  person(
    'author-in-parts',
    'The author has three given names and a family name with spaces.',
    entering(({ author }) =>
      objects(author).forEach((one) =>
        Object.assign(one, { family: 'de la Cour', given: ['Ida', 'Anne Marie', 'K.'] }),
      ),
    ),
  ),
  ...[
    ['foreign', '+299 01 23 45'],
    ['spaced', '+45 01 02 03 04'],
    ['short', '0112'],
    ['long', '0045-0102-0304-0506-0708'],
  ].map(([name, phone]) =>
    person(`phone-${name}`, `The author's phone number is ${phone}.`, {
      hint: 'Keep a phone number as text, whole.',
      ...entering(({ author }) => objects(author).forEach((one) => (one.phone = phone))),
    }),
  ),
];

/** Days and hours at which calendars and time formats go wrong. */
export const oddTimes: [name: string, what: string, time: string][] = [
  ['week-year', 'on 30 December, in the first week of the next year', '2024-12-30T15:04:05+01:00'],
  ['new-year', 'in the first half hour of a year, which in UTC is the year before', '2025-01-01T00:30:00+01:00'],
  ['midnight', 'at midnight', '2025-06-01T00:00:00+02:00'],
  ['noon', 'just after noon', '2025-02-03T12:01:59+01:00'],
  ['leap-day', 'in the last second of 29 February', '2024-02-29T23:59:59+01:00'],
  ['hour-twice', 'in the hour that is repeated when summer time ends', '2025-10-26T02:30:00+01:00'],
  ['hour-skipped', 'at an hour that Danish clocks skipped', '2025-03-30T02:30:00Z'],
];

export const timeEdge = family({
  kind: 'extent',
  source: r4Page('datatypes.html#dateTime'),
  hint: 'Keep each time as an instant with its zone. In a Java pattern, the year is "uuuu" and the hour "HH".',
});

export const sendingEdges: Variation[] = oddTimes.map(([name, what, sentAt]) =>
  timeEdge(`sent/${name}`, `The message is sent ${what}.`, { sentAt }),
);

const file = family({
  kind: 'extent',
  source: sources.network,
  hint: 'MedCom allows a message of 100 MB, with any number of files. Keep each file byte for byte, and tell files apart by their identifiers.',
});

function attaching(files: (size: number) => FhirObject[]): Pick<Variation, 'enter'> {
  return entering((order, size) => (order.attachments = files(size)));
}

/** The variation whose size decides that of the largest message. */
export const largestFile = 'large/attachment';

export const attachmentEdges: Variation[] = [
  file(largestFile, 'An attachment is large.', {
    size: { edge: 6_300_000, unit: 'byte' },
    ...attaching((size) => [pdf('Scanning', size)]),
  }),
  file('many/attachments', 'The message has many attachments.', {
    size: { edge: 130, unit: 'attachment' },
    ...attaching((size) => Array.from({ length: size }, (_, index) => pdf(`Bilag ${index + 1}`, 700 + index))),
  }),
  file(
    'attachments-padding',
    'The base64 of three files ends in no "=", in one and in two, and has "+" and "/".',
    attaching(() => [1500, 1501, 1502].map((size) => pdf(`Bilag ${size}`, size))),
  ),
  file(
    'attachments-same-title',
    'Two different files have the same title.',
    attaching(() => [pdf('Bilag', 900), pdf('Bilag', 901)]),
  ),
  file(
    'attachments-same-file',
    'The same file is attached under two titles.',
    attaching(() => [pdf('Original'), pdf('Kopi')]),
  ),
  file(
    'attachments-same-twice',
    'The same file is attached twice under one title.',
    attaching(() => [pdf('Bilag'), pdf('Bilag')]),
  ),
  file(
    'attachments-odd-titles',
    'The titles have dots, slashes and other signs that file names cannot have.',
    attaching(() => ['Svar v. 2.1 af 3.4.2025', '../EKG: 1/2 *?', 'CON'].map((title) => pdf(title))),
  ),
  file('attachments-every-type', 'The message has a file of each type.', {
    enter(thread, size, release) {
      const types = releaseFacts(release).codes(valueSets.attachmentTypes);
      return attaching(() =>
        types.map((contentType, index) => ({ title: `Bilag ${index + 1}`, contentType, data: tinyFile(contentType) })),
      ).enter?.(thread, size, release);
    },
  }),
];

/** The national one stands in the middle. */
export function manyEpisodes(count: number): FhirObject[] {
  const uuid = uuidsFrom('episodes');
  return Array.from({ length: count }, (_, index) =>
    index === 1 ? { type: 'lpr3', id: lpr3Id(uuid()) } : { type: 'local', id: uuid() },
  );
}
