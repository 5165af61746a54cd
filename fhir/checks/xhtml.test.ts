import { describe, expect, it } from 'vitest';
import { linesOf } from '../../test-support/findings.js';
import { validateResource } from '../validate.js';
import { parseXhtml, scanPlainXhtml } from './xhtml-events.js';

const root = '<div xmlns="http://www.w3.org/1999/xhtml"';
const div = (content) => `${root}>${content}</div>`;
const found = (text, more) =>
  linesOf(validateResource({ resourceType: 'Patient', text: { status: 'generated', div: text }, ...more })).map(
    (line) => line.replace(' text.div', ''),
  );
const says = (rule, cause) => `${rule}: The narrative ${cause}.`;

describe('a narrative', () => {
  it.each([
    [
      '<h1>a</h1><h6>a</h6><address>a</address><blockquote cite="urn:a"><p>a<br/></p></blockquote><hr/><pre space="a">a</pre>',
    ],
    [
      '<table border="1"><caption>a</caption><colgroup span="1"/><colgroup><col/></colgroup><thead><tr><th>a</th></tr></thead><tbody> <tr><td nowrap="a" colspan="2"><div>a</div></td></tr></tbody></table>',
    ],
    ['<ul><li><ol><li>a</li></ol></li></ul><dl><dt>a</dt><dd>a</dd></dl><p><b><i><q cite="urn:a">a</q></i></b></p>'],
    ['<img src="data:image/png;base64,a b" alt="a"/><map name="m"><area href="#m" alt="a"/></map>'],
    ['<img src="urn:a"/>'],
    ['<a href="#">a</a><a href="https://a.test/æ?b=1&amp;c=data:" title="a b" xml:lang="da">a</a>'],
    ['<a href="#b">a</a><p id="b">a</p>'],
    ['<![CDATA[a]]>'],
    ['', says('txt-2', 'shows nothing')],
    ['<p> \n</p><br/>', says('txt-2', 'shows nothing')],
    ['<script>a</script><form/>', says('txt-1', 'has the element "script"')],
    ['<p onclick="a">a</p>', says('txt-1', 'has the attribute "onclick" on <p>')],
    ['<p href="a">a</p>', says('txt-1', 'has the attribute "href" on <p>')],
    ...[
      ['table', 'p'],
      ['ul', 'p'],
      ['dl', 'p'],
      ['map', 'p'],
      ['br', 'b'],
      ...['li', 'td', 'tr', 'tbody', 'caption', 'col', 'dt'].map((inner) => ['div', inner]),
    ].map(([outer, inner]) => [
      `a<${outer}><${inner}/></${outer}>`,
      says('fhir/xhtml-nesting', `has <${inner}> directly inside <${outer}>`),
    ]),
    ['<table><tbody><b/></tbody></table>', says('fhir/xhtml-nesting', 'has <b> directly inside <tbody>')],
    ['<table><tr><b/></tr></table>', says('fhir/xhtml-nesting', 'has <b> directly inside <tr>')],
    ['<table><caption><div/></caption></table>', says('fhir/xhtml-nesting', 'has <div> inside <caption>')],
    ['<dl><dd><div/></dd></dl>', says('fhir/xhtml-nesting', 'has <div> inside <dd>')],
    ['<p><b><i><p>a</p></i></b></p>', says('fhir/xhtml-nesting', 'has <p> inside <p>')],
    ['<b><i><b>a</b></i></b>', says('fhir/xhtml-nesting', 'has <b> inside <b>')],
    ['<h2><ul/></h2>', says('fhir/xhtml-nesting', 'has <ul> inside <h2>')],
    ['<ul>a</ul>', says('fhir/xhtml-nesting', 'has text directly inside <ul>')],
    ['a<br> </br>', says('fhir/xhtml-nesting', 'has white space in <br>')],
    ['a<br></br>'],
    ...['', 'data:', 'javascript:a', 'vbscript:a', 'urn:a', 'a b'].map((url) => [
      `<a href="${url}">a</a>`,
      says('fhir/xhtml-link', `has "${url}" as a URL`),
    ]),
    ['<img src="a data:b"/>', says('fhir/xhtml-link', 'has "a data:b" as a URL')],
    ['<a name="a" href="#a">a</a><a href="#b">a</a>', 'fhir/xhtml-anchor: Nothing has the id in "#b".'],
    [
      'a&nbsp;',
      says('fhir/xhtml', 'has an entity of HTML, such as &nbsp; or &aring;, where XML needs the character itself'),
    ],
    ['a<br>', says('fhir/xhtml', 'has a tag that is not closed, such as <br> for <br/>')],
    ['a<?php a?>', says('fhir/xhtml', 'has a processing instruction')],
    ['<p xmlns="urn:a">a</p>', says('fhir/xhtml', 'has <p> outside the XHTML namespace')],
    [
      '<p id="a" id="a">a</p>',
      expect.stringMatching(/^fhir\/xhtml: The narrative is not well-formed XML: duplicate attribute.*id\.$/),
    ],
  ])('%s, read quickly or in full', (content, ...expected) => {
    expect([found(div(content)), found(div(`<!-- -->${content}`))]).toEqual([expected, expected]);
  });

  it.each([
    ['<p xmlns="http://www.w3.org/1999/xhtml">a</p>', 'is a "p", not a "div"'],
    [`${div('a')}b`, 'has text outside a <div>'],
    [`<!DOCTYPE div>${div('a')}`, 'has a DOCTYPE'],
    ['<div>a</div>', 'has <div> outside the XHTML namespace'],
  ])('%s', (text, cause) => {
    expect(found(text)).toEqual([says('fhir/xhtml', cause)]);
  });

  it('may link to the id of a resource or an element, and to another narrative', () => {
    const contained = [
      { resourceType: 'Patient', id: 'c', text: { status: 'generated', div: div('<p id="n">a</p>') } },
    ];
    const link = [{ id: 'e', type: 'refer', other: { reference: '#c' } }];
    const links = [...'pcenx'].map((id) => `<a href="#${id}">a</a>`).join('');
    expect(found(div(links), { id: 'p', contained, link })).toEqual(['fhir/xhtml-anchor: Nothing has the id in "#x".']);
  });
});

describe('the quick reader of narratives', () => {
  function heard(read, text) {
    const events = [];
    const hear =
      (kind) =>
      (...parts) =>
        events.push([kind, ...parts].join(' '));
    return [
      read(text, { open: hear('open'), attribute: hear('attribute'), text: hear('text'), close: hear('close') }),
      events,
    ];
  }

  it.each([
    `${root}/>`,
    `${root} lang="da"\n class="">\n <p id="a" title="b" >a &amp; &#229;&#39;&#xA;&#xA0;</p> <br /><b>!</b></div>`,
    div('<table><thead><tr><th>a</th></tr></thead></table>'),
  ])('hears in %s what the XML parser does', (text) => {
    expect(heard(scanPlainXhtml, text)).toEqual([true, heard(parseXhtml, text)[1]]);
  });

  it.each([
    ...[
      '&a;',
      '&amp;&',
      '&#1;',
      '&#10000;',
      ']]>',
      '\u0001',
      '\uffff',
      '<b></i>',
      '<b></b',
      '<b></b >',
      '<bb/>',
      '<x/>',
      '<b/ >',
      '<b',
      '<b>',
    ].map(div),
    ...[
      'id',
      'id=a',
      "id='a'",
      'id "a"',
      'id="a"class="b"',
      'id="a" id="b"',
      'id="a" lang="b" id="c"',
      'id="<"',
      'id="&amp;"',
      'id="\n"',
      'id="a',
      'idx="a"',
      '="a"',
    ].map((attributes) => div(`<b ${attributes}/>`)),
    `${root}>a`,
    `${div('a')} `,
    ` ${div('a')}`,
  ])('leaves %j to the XML parser', (text) => {
    expect(heard(scanPlainXhtml, text)[0]).toBe(false);
  });
});
