import { expect, it } from 'vitest';
import { finding } from '../test-support/results.js';
import { Excerpts } from './excerpt.js';
import { maskCpr } from './mask.js';

const excerptAt = (text, line, column) => new Excerpts().add([finding({ line, column })], text)[0].excerpt;
const markedIn = (excerpt) => excerpt.flatMap(({ text, mark }) => (mark ? text.slice(...mark) : []));

it.each([
  ['a JSON member', '{\r\n  "priority": "asap",\r\n  "id": "a"\r\n}', 2, 3, '"priority": "asap"'],
  ['a number', '{"value":37.0,"unit":"C"}', 1, 2, '"value":37.0'],
  ['an XML tag', '<a>\n  <priority value="asap"/>\n</a>', 2, 3, '<priority value="asap"/>'],
  ['a member far into one long line', `{${'"a":1,'.repeat(500)}"b":"c"}`, 1, 3002, '"b":"c"'],
])('marks %s', (_, text, line, column, subject) => expect(markedIn(excerptAt(text, line, column))).toEqual([subject]));

it('gives two lines on each side', () => {
  expect(excerptAt('1\n2\n3\n4\n5\n6\n7', 4, 1).map(({ line, text }) => `${line}:${text}`)).toEqual([
    '2:2',
    '3:3',
    '4:4',
    '5:5',
    '6:6',
  ]);
});

it('leaves out base64, which could hold a CPR number', () => {
  const data = Buffer.from('CPR 2509479989').toString('base64');
  expect(excerptAt(`{"data": "${data}"}`, 1, 1)[0].text).toBe('{"data": "…"}');
});

it.each(['2509479989', '250947-9989', '250947 9989'])('never cuts %s so that the masking misses its end', (cpr) => {
  for (let padding = 0; padding < 240; padding++) {
    const line = `${'. '.repeat(120).slice(0, padding)} ${cpr} ${'. '.repeat(150)}`;
    for (const column of [1, 150]) expect(maskCpr(excerptAt(line, 1, column)[0].text)).not.toMatch(/99|89/);
  }
});

it('stops after as many findings of a rule as a report shows', () => {
  const findings = new Excerpts().add(
    [...Array(30).fill(finding({ line: 1 })), finding({ line: 1, rule: 'other' })],
    'a',
  );
  expect(findings.filter(({ excerpt }) => excerpt)).toHaveLength(26);
});

it.each([
  ['an attribute', (data) => `<data value="\n${data}\n"/>`],
  ['an attribute after an id', (data) => `<f:data id='a'\n value='${data}'/>`],
  ['an element', (data) => `<valueBase64Binary>\n${data}\n</valueBase64Binary>`],
  ["an envelope's CDATA", (data) => `<v:Data><![CDATA[\n${data}]]></v:Data>`],
  ['a JSON string', (data) => `{"data":\n"${data}"}`],
  ['an image', (data) => `<img src="data:image/png;base64,\n${data}"/>`],
])('leaves out short lines of base64 in %s', (_, wrap) => {
  const text = `${wrap('QUJDREVG\nQUJDREVG\nQUJD')}\n<next/>`;
  const lines = text.split('\n').flatMap((_, index) => excerptAt(text, index + 1, 1).map((line) => line.text));
  expect(lines.join('\n')).not.toContain('QUJD');
  expect(lines).toContain('<next/>');
});
