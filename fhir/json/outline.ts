import { limits } from '../../io/limits.js';
import { partsOf } from '../reading.js';

const quote = 0x22;
const backslash = 0x5c;
const comma = 0x2c;
const colon = 0x3a;
const openBracket = 0x5b;
const closeBracket = 0x5d;
const openBrace = 0x7b;
const closeBrace = 0x7d;

/** The offset of the quote that ends the string starting at `start`, or the text's length. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === backslash) before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

function endOfLiteral(text: string, start: number): number {
  let end = start + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code <= 0x20 || code === comma || code === closeBrace || code === closeBracket) break;
  }
  return end;
}

/**
 * What `JSON.parse` forgets: where each value stands, and how numbers were spelled. Values are numbered in document
 * order. The outline does not check syntax, and means something only for text that `JSON.parse` accepts.
 */
export class JsonOutline {
  /** The text of each number that a JavaScript number would change. */
  readonly exactNumbers = new Map<number, string>();
  exceeded?: { limit: 'nesting' | 'values'; offset: number };

  private readonly text: string;
  /** Where each value starts; for a property, where its name does. */
  private readonly starts: number[] = [];
  /** The number of the first value after each value and all that it holds. */
  private readonly ends: number[] = [];
  private readonly properties = new Map<number, Map<string, number>>();
  private readonly items = new Map<number, number[]>();

  constructor(text: string) {
    this.text = text;
    this.scan();
  }

  get size(): number {
    return this.starts.length;
  }

  private scan(): void {
    const { text, starts, ends } = this;
    const open: number[] = [];
    let afterName = false;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code <= 0x20 || code === comma) continue;
      if (code === colon) {
        afterName = true;
      } else if (code === closeBrace || code === closeBracket) {
        const closed = open.pop();
        if (closed === undefined) return;
        ends[closed] = starts.length;
      } else {
        if (!afterName) ends.push(starts.push(at));
        afterName = false;
        if (code === quote) at = endOfString(text, at);
        else if (code === openBrace || code === openBracket) open.push(starts.length - 1);
        else at = this.scanLiteral(at) - 1;
        if (open.length > limits.nesting || starts.length > limits.values) {
          this.exceeded = { limit: open.length > limits.nesting ? 'nesting' : 'values', offset: at };
          return;
        }
      }
    }
  }

  private scanLiteral(start: number): number {
    const end = endOfLiteral(this.text, start);
    const isNumber = this.text.charCodeAt(start) <= 0x39;
    if (isNumber) {
      const digits = this.text.slice(start, end);
      if (String(Number(digits)) !== digits) this.exactNumbers.set(this.size - 1, digits);
    }
    return end;
  }

  startOf(value: number): number {
    return this.starts[value] as number;
  }

  childrenOf(parent: number): number[] {
    const children: number[] = [];
    const end = this.ends[parent] as number;
    for (let child = parent + 1; child < end; child = this.ends[child] as number) children.push(child);
    return children;
  }

  nameOf(property: number): string {
    const start = this.startOf(property);
    const name = this.text.slice(start + 1, endOfString(this.text, start));
    return name.includes('\\') ? JSON.parse(`"${name}"`) : name;
  }

  /** Of two with one name the last counts, as in `JSON.parse`. */
  private property(parent: number, name: string): number | undefined {
    let properties = this.properties.get(parent);
    if (!properties) {
      const named = this.childrenOf(parent).filter((child) => this.text.charCodeAt(this.startOf(child)) === quote);
      properties = new Map(named.map((child) => [this.nameOf(child), child]));
      this.properties.set(parent, properties);
    }
    return properties.get(name);
  }

  private item(array: number | undefined, index: number | undefined): number | undefined {
    if (array === undefined || index === undefined) return array;
    let items = this.items.get(array);
    if (!items) {
      const afterName = endOfString(this.text, this.startOf(array)) + 1;
      const arrayStart = /\s*:\s*\[/y;
      arrayStart.lastIndex = afterName;
      // A lone value where an array belongs stands for its first item.
      items = arrayStart.test(this.text) ? this.childrenOf(array) : [array];
      this.items.set(array, items);
    }
    return items[index];
  }

  /** Where the element at a path starts or, if it is not there, its nearest ancestor. */
  offsetOf(path: string): number {
    const parts = partsOf(path);
    let found = 0;
    for (const [depth, { name, index }] of parts.entries()) {
      const property = this.property(found, name);
      let value = this.item(property, index);
      const next = parts[depth + 1];
      if (value === undefined || (next && this.ends[value] === value + 1)) {
        // A primitive's id and extensions stand in a property of their own.
        value = this.item(this.property(found, `_${name}`), index) ?? value;
      }
      if (value === undefined) return this.startOf(property ?? found);
      found = value;
    }
    return this.startOf(found);
  }
}
