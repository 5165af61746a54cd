import type * as Saxes from 'saxes';
import { lazyLibrary } from '../../io/load-library.js';
import { xhtmlNamespace } from '../xml/namespaces.js';
import { xhtmlElements } from './xhtml-elements.js';

const saxes = lazyLibrary<typeof Saxes>('saxes');

export interface XhtmlListener {
  open(name: string): void;
  attribute(name: string, value: string): void;
  /** Text that is more than white space. */
  text(): void;
  close(): void;
}

const rootTag = `<div xmlns="${xhtmlNamespace}"`;
const unusual = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|&(?!(?:amp|lt|gt|quot|apos|#[1-9]\d{2,3}|#39|#x[AD]|#xA0);)|\]\]>/;
const plainAttribute = /[ \n]+(?!xmlns)((?:xml:)?[a-z]+)="([^"<&]*)"/y;
const [slash, greaterThan, space] = [47, 62, 32];

function isNameCharacter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 49 && code <= 54);
}

function withCharacter(key: number, code: number): number {
  return (key * 31 + code) & 0xffffff;
}

/** A tag's name is found by a number that is worked out while it is read, which spares cutting out and hashing a string. */
const namesByKey = new Map([...xhtmlElements.keys()].map((name) => [Buffer.from(name).reduce(withCharacter, 0), name]));

/**
 * Reads the plain form that nearly every narrative has, several times faster than an XML parser. It gives up, with
 * `false`, on anything else, well-formed or not.
 */
export function scanPlainXhtml(text: string, listener: XhtmlListener): boolean {
  if (!text.startsWith(rootTag) || unusual.test(text)) return false;
  const open: string[] = [];
  let at = 0;
  do {
    while (text.charCodeAt(at) <= space) at++;
    const tag = text.indexOf('<', at);
    if (tag === -1) return false;
    if (tag > at) listener.text();
    if (text.charCodeAt(tag + 1) === slash) {
      const name = open.pop() as string;
      at = tag + name.length + 3;
      if (!text.startsWith(name, tag + 2) || text.charCodeAt(at - 1) !== greaterThan) return false;
      listener.close();
      continue;
    }
    let key = 0;
    for (at = tag + 1; isNameCharacter(text.charCodeAt(at)); at++) key = withCharacter(key, text.charCodeAt(at));
    const name = namesByKey.get(key);
    if (name === undefined || !text.startsWith(name, tag + 1) || at !== tag + 1 + name.length) return false;
    listener.open(name);
    if (tag === 0) at = rootTag.length;
    if (text.charCodeAt(at) <= space) at = scanAttributes(text, at, listener);
    const isEmpty = text.charCodeAt(at) === slash;
    if (isEmpty) at++;
    if (text.charCodeAt(at++) !== greaterThan) return false;
    if (isEmpty) listener.close();
    else open.push(name);
  } while (open.length > 0);
  return at === text.length;
}

/** Gives the offset after the last attribute that it could read. */
function scanAttributes(text: string, start: number, listener: XhtmlListener): number {
  const names: string[] = [];
  let at = (plainAttribute.lastIndex = start);
  for (let match; (match = plainAttribute.exec(text)) && !names.includes(match[1] as string) && names.length < 20;) {
    names.push(match[1] as string);
    listener.attribute(match[1] as string, match[2] as string);
    at = plainAttribute.lastIndex;
  }
  while (text.charCodeAt(at) <= space) at++;
  return at;
}

/** The parser's words for what HTML allows and XHTML does not. */
const plainCauses = new Map([
  ['undefined entity.', 'has an entity of HTML, such as &nbsp; or &aring;, where XML needs the character itself'],
  ['unexpected close tag.', 'has a tag that is not closed, such as <br> for <br/>'],
  ['text data outside of root node.', 'has text outside a <div>'],
]);

class NotXhtml extends Error {}

/** Reads any XML, and says why it is not a well-formed XHTML fragment if it is not. */
export function parseXhtml(text: string, listener: XhtmlListener): string | undefined {
  const parser = new (saxes().SaxesParser)({ xmlns: true, position: false });
  const refuse = (reason: string): never => {
    throw new NotXhtml(reason);
  };
  const onText = (data: string): void => void (/[^ \t\r\n]/.test(data) && listener.text());
  parser.on('error', ({ message }) =>
    refuse(plainCauses.get(message) ?? `is not well-formed XML: ${message.slice(0, 100).replace(/\.$/, '')}`),
  );
  parser.on('doctype', () => refuse('has a DOCTYPE'));
  parser.on('processinginstruction', () => refuse('has a processing instruction'));
  parser.on('opentag', ({ uri, local, attributes }) => {
    if (uri !== xhtmlNamespace) refuse(`has <${local}> outside the XHTML namespace`);
    listener.open(local);
    for (const { name, value } of Object.values(attributes))
      if (!name.startsWith('xmlns')) listener.attribute(name, value);
  });
  parser.on('closetag', () => listener.close());
  parser.on('text', onText);
  parser.on('cdata', onText);
  try {
    parser.write(text).close();
    return undefined;
  } catch (error) {
    if (error instanceof NotXhtml) return error.message;
    throw error;
  }
}
