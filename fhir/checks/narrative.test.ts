import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { validateResource } from '../validate.js';
import { parseXhtml, scanPlainXhtml } from './xhtml-events.js';

const div = (inner) => `<div xmlns="http://www.w3.org/1999/xhtml">${inner}</div>`;
const rulesOf = (xhtml) =>
  validateResource({ resourceType: 'Patient', id: 'p', text: { status: 'generated', div: xhtml } }).findings.map(
    ({ rule }) => rule,
  );

describe('a narrative', () => {
  it.each([
    '<p class="a">x &amp; y<br/></p><table><tr><td><div>z</div></td></tr></table>',
    "<p title='a'><!-- note --><![CDATA[<]]></p>",
    '<img src="data:image/png;base64,YQ=="/>',
    '<img src="urn:a"></img>',
    '&#160;',
    '<span><span>a</span></span><ul><li>b</li></ul>',
    '<a href="#b">a</a><a name="b">b</a><a href="#p">c</a>',
  ])('may be %s', (inner) => {
    expect(rulesOf(div(inner))).toEqual([]);
  });

  it.each([
    ['text', 'fhir/xhtml'],
    ['<div>a</div>', 'fhir/xhtml'],
    ['<p xmlns="http://www.w3.org/1999/xhtml">a</p>', 'fhir/xhtml'],
    [div('a') + div('b'), 'fhir/xhtml'],
    ...['<p>a', 'a & b', '&nbsp;', '<p id="a" id="b">a</p>', '<b><i>a</b></i>'].map((inner) => [
      div(inner),
      'fhir/xhtml',
    ]),
    ...['<script>a</script>', '<P>a</P>', '<p onclick="a">a</p>'].map((inner) => [div(inner), 'txt-1']),
    ...['', ' \n', '<p></p>'].map((inner) => [div(inner), 'txt-2']),
    ...['<p><b><div>a</div></b></p>', '<li>a</li>', '<table>a</table>', '<br>a</br>', 'a<br>\n</br>'].map((inner) => [
      div(inner),
      'fhir/xhtml-nesting',
    ]),
    ...['javascript:a()', 'a b', 'urn:uuid:a', 'data:'].map((url) => [
      div(`<a href="${url}">a</a>`),
      'fhir/xhtml-link',
    ]),
    [div('<a href="#none">a</a>'), 'fhir/xhtml-anchor'],
  ])('%s breaks only %s', (xhtml, rule) => {
    expect(rulesOf(xhtml)).toEqual([rule]);
  });

  it('is read by the quick scanner only where the XML parser reads the same', () => {
    const noise = fc.constantFrom(
      ...'< > / " = & &amp; &#1; ]]> <1> </p> <br/> <p/> <p/x> <pid="a"> xmlns="a" id="a"'.split(' '),
      ' ',
      '\0',
    );
    const attributes = fc.array(
      fc.oneof({ weight: 6, arbitrary: fc.constantFrom(' id="a"', ' class="b>"', '\ntitle=""') }, noise),
      { maxLength: 2 },
    );
    const { content } = fc.letrec<any>((tie) => ({
      content: fc
        .array(fc.oneof({ maxDepth: 3 }, fc.constantFrom('a', ' ', 'æ'), noise, tie('element'), tie('element')), {
          maxLength: 3,
        })
        .map((parts) => parts.join('')),
      element: fc
        .tuple(fc.constantFrom('p', 'h1', 'b'), attributes, tie('content'))
        .map(([name, own, inner]) => `<${name}${own.join('')}>${inner}</${name}>`),
    }));
    const record = (read, xhtml) => {
      const events = [];
      const listener = Object.fromEntries(
        ['open', 'attribute', 'text', 'close'].map((kind) => [kind, (...args) => events.push([kind, ...args])]),
      );
      return { result: read(xhtml, listener), events };
    };
    let accepted = 0;
    fc.assert(
      fc.property(content, (inner) => {
        const quick = record(scanPlainXhtml, div(inner));
        if (!quick.result) return;
        accepted++;
        expect(record(parseXhtml, div(inner))).toEqual({ result: undefined, events: quick.events });
      }),
      { seed: 1, numRuns: 3000 },
    );
    expect(accepted).toBeGreaterThan(500);
  });
});
