import { words } from '../wording.js';

export interface XhtmlElement {
  name: string;
  attributes: ReadonlySet<string>;
  /** The only elements that it may stand in. */
  parents?: readonly string[];
  /** The only elements that it may hold. It then holds no text. */
  children?: readonly string[];
  /** Stands for it in `excluded`, and is 0 if nothing excludes it. */
  bit: number;
  /** The bits of the elements that may not stand anywhere inside it. */
  excluded: number;
}

const commonAttributes = words(
  'id class style title lang xml:lang xml:space dir accesskey tabindex ' +
    'span width align valign char charoff abbr axis headers scope rowspan colspan',
);
const ownAttributes: Partial<Record<string, string>> = {
  a: 'href name charset type hreflang rel rev shape coords',
  area: 'href nohref alt shape coords',
  blockquote: 'cite',
  img: 'src alt longdesc border height usemap ismap',
  map: 'name',
  pre: 'space',
  q: 'cite',
  table: 'summary border frame rules cellspacing cellpadding',
  td: 'nowrap',
};

const blocks = 'div pre table ul ol';
const phrases = 'a b em i strong small big sub sup code tt dfn q var abbr acronym cite bdo kbd samp';

const excludable = words(`${blocks} blockquote p ${phrases}`);
const bitOf = (name: string): number => (excludable.includes(name) ? 1 << excludable.indexOf(name) : 0);

type Group = [names: string, limits: { parents?: string; children?: string; excluded?: string }];

const groups: Group[] = [
  ['div blockquote', {}],
  ['p', { excluded: `${blocks} blockquote p` }],
  ['h1 h2 h3 h4 h5 h6 pre address span', { excluded: blocks }],
  ...words(phrases).map((name): Group => [name, { excluded: `${blocks} ${name}` }]),
  ['br hr img area', { children: '' }],
  ['map', { children: 'area' }],
  ['table', { children: 'caption col colgroup thead tbody tfoot tr' }],
  ['caption', { parents: 'table', excluded: blocks }],
  ['colgroup', { parents: 'table' }],
  ['col', { parents: 'table colgroup' }],
  ['thead tbody tfoot', { parents: 'table', children: 'tr' }],
  ['tr', { parents: 'table thead tbody tfoot', children: 'td th' }],
  ['td th', { parents: 'tr' }],
  ['ul ol', { children: 'li' }],
  ['li', { parents: 'ul ol' }],
  ['dl', { children: 'dt dd' }],
  ['dt dd', { parents: 'dl', excluded: blocks }],
];

/** The part of XHTML that HL7's validator accepts in a narrative. */
export const xhtmlElements: ReadonlyMap<string, XhtmlElement> = new Map(
  groups.flatMap(([names, { parents, children, excluded = '' }]) =>
    words(names).map((name): [string, XhtmlElement] => [
      name,
      {
        name,
        attributes: new Set([...commonAttributes, ...words(ownAttributes[name] ?? '')]),
        parents: parents === undefined ? undefined : words(parents),
        children: children === undefined ? undefined : words(children),
        bit: bitOf(name),
        excluded: words(excluded).reduce((bits, other) => bits | bitOf(other), 0),
      },
    ]),
  ),
);
