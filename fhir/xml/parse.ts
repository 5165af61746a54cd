import type * as Saxes from 'saxes';
import { limits } from '../../io/limits.js';
import { lazyLibrary } from '../../io/load-library.js';
import { endOfProlog } from '../../io/text/xml-prolog.js';
import type { Finding } from '../finding.js';
import { fileFinding } from '../reader-rules.js';
import { limitFinding } from '../reading.js';

export const saxes: () => typeof Saxes = lazyLibrary('saxes');

export type XmlTag = Saxes.SaxesTagNS;
export type XmlAttribute = Saxes.SaxesAttributeNS;

export interface XmlHandler {
  /** The start tag stands between the two offsets. */
  open(tag: XmlTag, offset: number, endOffset: number, attributes: XmlAttribute[]): void;
  close(tag: XmlTag, endOffset: number): void;
  /** Character data inside the root, with the offset at which the last tag ended. */
  text(text: string, offset: number): void;
  instruction?(target: string, offset: number): void;
}

/** Carries a finding out of the parser, which would otherwise go on after a fault. */
class Abort {
  readonly finding: Finding;

  constructor(finding: Finding) {
    this.finding = finding;
  }
}

const bareAmpersand = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(\w{1,20};)?/g;

function syntaxFinding(text: string, error: string, position: number, tagEnd: number, openName: string): Finding {
  let cause = error.replace(/\.$/, '');
  let offset = Math.max(0, Math.min(position, text.length) - 1);
  bareAmpersand.lastIndex = tagEnd;
  // The parser reads on from a bare "&" to the next ";", and objects only there or at the end.
  const ampersand = /entity|^unclosed tag|^unexpected end|root element/.test(error) ? bareAmpersand.exec(text) : null;
  if (ampersand) {
    offset = ampersand.index;
    cause = ampersand[1]
      ? `XML has no entity ${ampersand[0]} (write the character itself)`
      : 'an "&" is not written as &amp;';
  } else if (error.startsWith('unclosed tag')) {
    cause = `it ends before <${openName}> is closed`;
  } else if (error.startsWith('unexpected close tag')) {
    offset = text.lastIndexOf('<', offset);
    cause = `this end tag does not match <${openName}>`;
  } else if (error === 'disallowed character.') {
    const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
    cause =
      text[offset] === '<' ? 'a "<" in a value is not written as &lt;' : `XML cannot hold the character U+${code}`;
  } else if (error.startsWith('malformed character entity')) {
    cause = 'a character reference names a character that XML cannot hold';
  }
  return fileFinding('fhir/xml-syntax', `The XML is not well-formed: ${cause}.`, text, offset);
}

function countOf(marks: string[], text: string, most: number): number {
  let count = 0;
  for (const mark of marks) {
    for (let at = text.indexOf(mark); at !== -1 && count <= most; at = text.indexOf(mark, at + 1)) count++;
  }
  return count;
}

/** Counting is far cheaper than building a resource that is then refused. */
function limitSurelyPassed(text: string): 'values' | 'breaks' | undefined {
  const { values, breaks } = limits;
  if (text.length <= Math.min(2 * values, breaks)) return undefined;
  if (countOf(['</', '/>'], text, values) > values) return 'values';
  // The parser builds a value piece by piece, with a new piece at each of these characters.
  return countOf([...'&\t\n\r-]?'], text, breaks) > breaks ? 'breaks' : undefined;
}

/** Parses XML with namespaces, within the limits and without any DTD. Gives the fault that stopped it, if any. */
export function parseXml(text: string, handler: XmlHandler): Finding | undefined {
  const start = endOfProlog(text);
  if (text.startsWith('<!DOCTYPE', start)) {
    const message = 'The XML has a DOCTYPE. The kit processes no DTD or entity, so it read no further.';
    return fileFinding('fhir/xml-dtd', message, text, start);
  }
  const passed = limitSurelyPassed(text);
  if (passed) return limitFinding(passed, text, 0);
  const parser = new (saxes().SaxesParser)({
    xmlns: true,
    position: false,
    defaultXMLVersion: '1.0',
    forceXMLVersion: true,
  });
  const open: XmlTag[] = [];
  let attributes: XmlAttribute[] = [];
  let lastClosed = '';
  let values = 0;
  let tagEnd = 0;

  const count = (): void => {
    if (++values > limits.values) throw new Abort(limitFinding('values', text, parser.position));
  };
  const onText = (data: string): void => {
    if (open.length > 0) handler.text(data, tagEnd);
  };
  parser.on('attribute', (attribute) => {
    count();
    attributes.push(attribute as XmlAttribute);
  });
  parser.on('opentag', (tag) => {
    count();
    tagEnd = parser.position;
    const offset = text.lastIndexOf('<', tagEnd - 1);
    if (open.push(tag) > limits.nesting) throw new Abort(limitFinding('nesting', text, offset));
    handler.open(tag, offset, tagEnd, attributes);
    attributes = [];
  });
  parser.on('closetag', (tag) => {
    open.pop();
    lastClosed = tag.name;
    tagEnd = parser.position;
    handler.close(tag, tagEnd);
  });
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('processinginstruction', ({ target }) =>
    handler.instruction?.(target, text.lastIndexOf(`<?${target}`, parser.position - 1)),
  );
  // In place of an 'error' handler: a seventh `on` makes V8 treat the parser as a dictionary, at a third of the speed.
  parser.fail = (message) => {
    const openName = message.startsWith('unexpected close tag') ? lastClosed : (open.at(-1)?.name ?? '');
    throw new Abort(syntaxFinding(text, message, parser.position, tagEnd, openName));
  };

  try {
    parser.write(text).close();
    return undefined;
  } catch (error) {
    if (error instanceof Abort) return error.finding;
    throw error;
  }
}
