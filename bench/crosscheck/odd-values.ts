import { Decimal, type FhirValue } from '../../fhir/value.js';

const uuid = '5f0c1d7e-3b52-4c8a-9e16-a2d4b7c9e013';

const textEdits: ((text: string) => string)[] = [
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
  (text) => text.slice(1),
  (text) => text.slice(0, -1),
  (text) => text.slice(0, text.length >> 1),
  (text) => text.replaceAll('-', ''),
  (text) => text.replace(/\d/, (digit) => String(9 - Number(digit))),
  (text) => text.replace(/^https?/, (scheme) => (scheme === 'http' ? 'https' : 'http')),
  (text) => text.replace(/^urn:\w+:/, ''),
  (text) => text.repeat(2),
  (text) => ` ${text}`,
  ...[' ', '\n', '\u00a0', 'x', '0', '/', 'æ', '|1.0', '#a', '?a=b'].map((end) => (text: string) => text + end),
];

const times = [
  ['2024', '2024-02', '2024-02-29', '2023-02-29', '1900-01-01', '2999-12-31', '20240229', '2024-2-9'],
  ['T00:00:00Z', 'T23:59:60Z', 'T10:00:00.123456789+14:00', 'T10:00:00-13:59', 'T10:00:00', 'T10:00Z', 'T24:00:00Z']
    .concat('T10:00:00z', 'T10:00:00.Z', 'T10:00:00+0100', 'Z')
    .map((time) => `2024-02-29${time}`),
].flat();
const numbers = [0, -1, 1, 1.5, 2 ** 31 - 1, 2 ** 31, ...['1.0', '1e2', '-0', '0.10'].map((text) => new Decimal(text))];
const addresses = [
  ['lokal', '#a', 'urn:a', 'mailto:a@journal.test', 'https://journal.test/a', 'http://', 'file:///c:/a.pdf'],
  [`urn:uuid:${uuid}`, 'urn:oid:1.2.208.176.1.1', 'urn:oid:1.2', 'urn:ietf:rfc:3986', 'data:text/plain,a'],
  ['http://hl7.org/fhir/lokal', 'http://terminology.hl7.org/CodeSystem/lokal', 'http://snomed.info/sct'],
  ['http://medcomfhir.dk/ig/terminology/CodeSystem/lokal', 'http://hl7.org/fhir/StructureDefinition/Patient'],
].flat();
const markup = [
  ['<br/>', '<p/>', '<p>a<ul><li>b</li></ul></p>', '<table><tr><td>a</td></tr></table>', '<h1>a</h1>', '<pre>a</pre>'],
  ['<a href="a.html">a</a>', '<a href="#a">a</a>', '<a href="https://journal.test/?a=1&amp;b=æ">a</a>', '<a>a</a>'],
  ['<img src="a.png"/>', '<img alt="a"/>', '<img src="data:image/png;base64,AA=="/>', '<span xml:lang="da">a</span>'],
  ['<b><div>a</div></b>', '<ul/>', '<dl><dd>a</dd></dl>', '<tr><td>a</td></tr>', '<P>a</P>', '<p align="a">a</p>'],
  ['<!-- a -->', '&#229;', '&aring;', '<![CDATA[a]]>', '<ins>a</ins>', '<q cite="a b">a</q>', '<p style="">a</p>'],
].flat();

const byType: Record<string, FhirValue[]> = {
  boolean: [true, false],
  ...Object.fromEntries(['date', 'dateTime', 'instant'].map((type) => [type, times])),
  ...Object.fromEntries(['integer', 'positiveInt', 'unsignedInt', 'decimal'].map((type) => [type, numbers])),
  ...Object.fromEntries(['uri', 'url', 'canonical'].map((type) => [type, addresses])),
  string: ['0', ' ', uuid, `urn:uuid:${uuid}`, '<b>a</b>', 'a'.repeat(300), '😀'],
  code: ['unknown', 'other', 'da', 'da-DK', 'da_DK', 'dk', 'text/plain; charset=UTF-8'],
};

/** Values near a primitive's own, and at the edges of its type. Some are valid, and some are not. */
export function oddValues(value: FhirValue, type: string): FhirValue[] {
  if (type === 'xhtml') return markup.map((piece) => String(value).replace(/<\/div>$/, `${piece}$&`));
  const edited = typeof value === 'string' ? textEdits.map((edit) => edit(value)) : [];
  return [...edited, ...(byType[type] ?? [])].filter((other) => other !== value);
}

/** Other ways to write a reference to the entry with this fullUrl, type and id. */
export function referenceForms(fullUrl: string, type: string, id: string): string[] {
  const relative = `${type}/${id}`;
  const elsewhere = [`${type}/${uuid}`, `urn:uuid:${uuid}`, `https://journal.test/${relative}`];
  return [fullUrl, relative, `${relative}/_history/1`, `/${relative}`, `urn:uuid:${id}`, id, `#${id}`, ...elsewhere];
}
