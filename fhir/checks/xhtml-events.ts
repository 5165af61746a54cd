import { saxes } from '../xml/parse.js';
import { xhtmlNamespace } from '../xml/text.js';
import { xhtmlElements } from './xhtml-elements.js';

const asciiCodes = 128;

/** Recognises some ASCII names where they stand in a text, which spares cutting out and hashing a string for each. */
class NameTree {
  /** For each branch and character, the next branch, or 0. */
  readonly #next: Uint16Array;
  /** By branch, the name that ends there. */
  readonly #names: (string | undefined)[] = [undefined];

  constructor(given: Iterable<string>) {
    const names = [...new Set(given)];
    this.#next = new Uint16Array((names.join('').length + 1) * asciiCodes);
    for (const name of names) {
      let branch = 0;
      for (let index = 0; index < name.length; index++) {
        branch = this.#next[branch * asciiCodes + name.charCodeAt(index)] ||= this.#names.push(undefined) - 1;
      }
      this.#names[branch] = name;
    }
  }

  /** The name that starts there. The caller must check what follows it. */
  at(text: string, start: number): string | undefined {
    let branch = 0;
    for (let at = start; ; at++) {
      const code = text.charCodeAt(at);
      const next = code < asciiCodes && this.#next[branch * asciiCodes + code];
      if (!next) return this.#names[branch];
      branch = next;
    }
  }
}

export interface XhtmlListener {
  open(name: string): void;
  attribute(name: string, value: string): void;
  /** Text that is more than white space. */
  text(): void;
  close(): void;
}

const rootTag = `<div xmlns="${xhtmlNamespace}"`;
const notXmlCharacter = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;

const plainEntity = /&(?:amp|lt|gt|quot|apos|#[1-9]\d{2,3}|#39|#x[AD]|#xA0);/y;
const notPlainInValue = /[<&\t\r\n]/;
const slash = 47;
const greaterThan = 62;
const space = 32;
const equals = 61;
const quote = 34;

function isUnusual(text: string): boolean {
  for (let at = text.indexOf('&'); at !== -1; at = text.indexOf('&', at + 1)) {
    plainEntity.lastIndex = at;
    if (!plainEntity.test(text)) return true;
  }
  return text.includes(']]>') || notXmlCharacter.test(text);
}

const elementNames = new NameTree(xhtmlElements.keys());
const attributeNames = new NameTree([...xhtmlElements.values()].flatMap(({ attributes }) => [...attributes]));

/**
 * Reads the plain form that nearly every narrative has, several times faster than an XML parser. It gives up, with
 * `false`, on anything else, well-formed or not.
 */
export function scanPlainXhtml(text: string, listener: XhtmlListener): boolean {
  if (!text.startsWith(rootTag) || isUnusual(text)) return false;
  const open: string[] = [];
  let at = 0;
  do {
    while (text.charCodeAt(at) <= space) at++;
    const tag = text.indexOf('<', at);
    if (tag === -1) return false;
    if (tag > at) listener.text();
    if (text.charCodeAt(tag + 1) === slash) {
      const name = open.pop() ?? '';
      at = tag + name.length + 3;
      if (elementNames.at(text, tag + 2) !== name || text.charCodeAt(at - 1) !== greaterThan) return false;
      listener.close();
      continue;
    }
    const name = elementNames.at(text, tag + 1);
    if (name === undefined) return false;
    at = tag + 1 + name.length;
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
  let seen: string[] | undefined;
  for (let at = start; ;) {
    const gap = at;
    while (text.charCodeAt(at) <= space) at++;
    const nameStart = at;
    const name = at > gap ? attributeNames.at(text, at) : undefined;
    at += name?.length ?? 0;
    if (
      name === undefined ||
      seen?.includes(name) ||
      text.charCodeAt(at) !== equals ||
      text.charCodeAt(at + 1) !== quote
    )
      return nameStart;
    const end = text.indexOf('"', at + 2);
    const value = text.slice(at + 2, end);
    if (end === -1 || notPlainInValue.test(value)) return nameStart;
    listener.attribute(name, value);
    at = end + 1;
    if (text.charCodeAt(at) <= space) (seen ??= []).push(name);
  }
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
