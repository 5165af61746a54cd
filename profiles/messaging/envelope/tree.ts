import type { Finding } from '../../../fhir/finding.js';
import { parseXml } from '../../../fhir/xml/parse.js';
import { nth } from '../../../io/lists.js';

export const envelopeNamespace = 'urn:oio:medcom:vans-envelope:1.0.4';

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  namespace: string;
  /** Such as `VANSEnvelope.Message.Data`. */
  path: string;
  offset: number;
  attributes: Map<string, string>;
  children: XmlElement[];
  text: string;
}

/** An envelope has some thirty elements. Those past this count are not kept, and the last kept one is reported. */
const mostElements = 500;

type Tree = { root: XmlElement } | { refusal: Finding };

const dataTag = /<(?:[\w.-]+:)?(?:Data|BinaryContent)(?:\s[^<>]{0,200})?(?<!\/)>/;
const leastBulk = 1_000_000;

function descendants(element: XmlElement): XmlElement[] {
  return [element, ...element.children.flatMap(descendants)];
}

/** Large base64 goes past the parser, which would take several times its size to join its lines. */
export function readTree(text: string): Tree {
  const tag = text.length > leastBulk ? dataTag.exec(text) : null;
  if (!tag) return parseTree(text);
  const start = tag.index + tag[0].length;
  const bulk = text.slice(start, start + text.slice(start).search(/[^A-Za-z0-9+/= \t\r\n]|$/));
  if (bulk.length < leastBulk) return parseTree(text);
  const tree = parseTree(text.slice(0, start) + text.slice(start + bulk.length));
  const elements = 'root' in tree ? descendants(tree.root) : [];
  const data = elements.find(({ offset }) => offset === tag.index);
  if (!data) return parseTree(text);
  data.text = bulk + data.text;
  for (const element of elements) if (element.offset >= start) element.offset += bulk.length;
  return tree;
}

function parseTree(text: string): Tree {
  const top: Pick<XmlElement, 'path' | 'children' | 'text'> = { path: '', children: [], text: '' };
  const open: (typeof top | undefined)[] = [top];
  let count = 0;
  const refusal = parseXml(text, {
    open({ local: name, uri: namespace }, offset, _end, attributes) {
      const parent = open.at(-1);
      if (!parent || (++count > mostElements && parent.children.length > 10)) {
        open.push(undefined);
        return;
      }
      const element: XmlElement = {
        name,
        namespace,
        path: parent === top ? name : `${parent.path}.${name}`,
        offset,
        attributes: new Map(attributes.map((attribute) => [attribute.name, attribute.value])),
        children: [],
        text: '',
      };
      parent.children.push(element);
      open.push(element);
    },
    close: () => open.pop(),
    text(data) {
      const element = open.at(-1);
      if (element) element.text += data;
    },
  });
  return refusal ? { refusal } : { root: nth(top.children, 0) };
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

export function descendant(start: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  return names.reduce((element, name) => childrenNamed(element, name)[0], start);
}
