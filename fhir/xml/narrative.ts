import type { XmlAttribute, XmlTag } from './parse.js';
import { escapeAttribute, escapeText, fhirNamespace, xhtmlNamespace, xmlnsNamespace } from './text.js';

type Event = string | { tag: XmlTag; attributes?: XmlAttribute[] };

function attributeText({ name, prefix, uri, value }: XmlAttribute, declared: Set<string>): string {
  if (uri === xmlnsNamespace) return '';
  const needsDeclaration = prefix !== '' && prefix !== 'xml' && !declared.has(prefix);
  declared.add(prefix);
  return `${needsDeclaration ? ` xmlns:${prefix}="${escapeAttribute(uri)}"` : ''} ${name}="${escapeAttribute(value)}"`;
}

/** Collects a narrative's `div` into the string that JSON would hold. */
export class NarrativeCollector {
  private readonly start: number;
  private readonly events: Event[] = [];
  private depth = 0;
  private leansOnOutside = false;

  constructor(start: number) {
    this.start = start;
  }

  open(tag: XmlTag, attributes: XmlAttribute[]): void {
    if (this.depth++ === 0) {
      this.leansOnOutside = tag.uri === xhtmlNamespace && !attributes.some(({ name }) => name === 'xmlns');
    }
    this.events.push({ tag, attributes });
    this.leansOnOutside ||=
      tag.prefix !== '' || attributes.some(({ prefix }) => prefix !== '' && !prefix.startsWith('xml'));
  }

  text(text: string): void {
    this.events.push(text);
  }

  /** Gives the XHTML once the `div` itself closes: as it was written, unless it leans on namespaces declared outside it. */
  close(tag: XmlTag, source: string, end: number): string | undefined {
    this.events.push({ tag });
    if (--this.depth > 0) return undefined;
    return this.leansOnOutside ? this.withoutPrefixes() : source.slice(this.start, end);
  }

  private withoutPrefixes(): string {
    const namespaces = [fhirNamespace];
    const pieces = this.events.map((event) => {
      if (typeof event === 'string') return escapeText(event);
      const { tag, attributes } = event;
      if (!attributes) {
        namespaces.pop();
        return tag.isSelfClosing ? '' : `</${tag.local}>`;
      }
      const namespace = tag.uri === namespaces.at(-1) ? '' : ` xmlns="${escapeAttribute(tag.uri)}"`;
      namespaces.push(tag.uri);
      const declared = new Set<string>();
      const rest = attributes.map((attribute) => attributeText(attribute, declared)).join('');
      return `<${tag.local}${namespace}${rest}${tag.isSelfClosing ? '/' : ''}>`;
    });
    return pieces.join('');
  }
}
