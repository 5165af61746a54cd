import { decodeText, withoutByteOrderMark } from '../io/text/encoding.js';
import { formatBytes, limits } from '../io/limits.js';
import type { Finding } from './finding.js';
import { fileFinding } from './reader-rules.js';

export interface Decoded {
  /** Empty when the content is too large to be read. */
  text: string;
  findings: Finding[];
}

const xmlDeclaration = /^<\?xml\s[^>]{0,100}?encoding\s*=\s*["']([\w.-]{1,40})["']/;

function declarationFindings(text: string): Finding[] {
  const declared = xmlDeclaration.exec(text)?.[1];
  if (declared === undefined || declared.toUpperCase() === 'UTF-8') return [];
  return [fileFinding('fhir/encoding', `The XML declares the encoding ${declared}, but FHIR requires UTF-8.`)];
}

/** Reads content in whatever encoding it has, with one finding if that is not UTF-8. */
export function decodeContent(content: string | Uint8Array): Decoded {
  if (content.length > limits.fileBytes) {
    const message = `The file is larger than ${formatBytes(limits.fileBytes)}, so it was not checked.`;
    return { text: '', findings: [fileFinding('fhir/limit', message)] };
  }
  const { text, encoding } =
    typeof content === 'string' ? { text: withoutByteOrderMark(content), encoding: 'UTF-8' } : decodeText(content);
  if (encoding === 'UTF-8') return { text, findings: declarationFindings(text) };
  if (encoding === 'damaged UTF-8') {
    const message = 'The file is UTF-8 in part, but here it has bytes in another encoding, such as Windows-1252.';
    return { text, findings: [fileFinding('fhir/encoding', message, text, text.indexOf('\ufffd'))] };
  }
  const offset = encoding === 'Windows-1252' ? text.search(/[^\0-\x7f]/) : 0;
  const message = `The file is encoded in ${encoding}, but FHIR requires UTF-8.`;
  return { text, findings: [fileFinding('fhir/encoding', message, text, offset)] };
}
