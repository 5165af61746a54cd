export const fhirNamespace = 'http://hl7.org/fhir';
export const xhtmlNamespace = 'http://www.w3.org/1999/xhtml';
export const xmlnsNamespace = 'http://www.w3.org/2000/xmlns/';
export const schemaInstanceNamespace = 'http://www.w3.org/2001/XMLSchema-instance';

const references: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function reference(character: string): string {
  return references[character] ?? `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
}

/** For a value in double quotes. A raw line break or tab there would be read back as a space. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\u0000-\u001f]/g, reference);
}

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}
