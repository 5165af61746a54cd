import { createHash } from 'node:crypto';
import { UserError } from '../../io/user-error.js';

/** A page with one line of text. Its cross-reference table has to give each object's offset. */
function onePagePdf(filler: string = ''): string {
  const drawing = 'BT /F1 18 Tf 20 40 Td (Testbilag) Tj ET';
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Resources<</Font<</F1 4 0 R>>>>/Contents 5 0 R>>',
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
    `<</Length ${drawing.length}>>\nstream\n${drawing}\nendstream`,
  ];
  let body = `%PDF-1.4\n${filler}`;
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  return btoa(`${body}${table}trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`);
}

/** Each image is a Nordic cross of 8 by 5 pixels. */
const files: Record<string, string> = {
  'application/pdf': onePagePdf(),
  'image/gif': 'R0lGODlhCAAFAPAAAMgQLv///ywAAAAACAAFAEACCgRiaajh75ZKLBUAOw==',
  'image/jpeg':
    '/9j/4AAQSkZJRgABAgAAAQABAAD/2wBDAAgGBgcGBQgHBwcJCQgKDBQNDAsLDBkSEw8UHRofHh0aHBwgJC4nICIsIxwcKDcpLDAxNDQ0Hyc5' +
    'PTgyPC4zNDL/wAALCAAFAAgBAREA/8QAHwAAAQUBAQEBAQEAAAAAAAAAAAECAwQFBgcICQoL/8QAtRAAAgEDAwIEAwUFBAQAAAF9AQIDAAQR' +
    'BRIhMUEGE1FhByJxFDKBkaEII0KxwRVS0fAkM2JyggkKFhcYGRolJicoKSo0NTY3ODk6Q0RFRkdISUpTVFVWV1hZWmNkZWZnaGlqc3R1dnd4' +
    'eXqDhIWGh4iJipKTlJWWl5iZmqKjpKWmp6ipqrKztLW2t7i5usLDxMXGx8jJytLT1NXW19jZ2uHi4+Tl5ufo6erx8vP09fb3+Pn6/9oACAEB' +
    'AAA/AOU1nWbBNK8Os3hnSXD6e7KrSXWIx9qnGBiYHGQTzk5J5xgD/9k=',
  'image/png':
    'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAFAQMAAABCXz8WAAAABlBMVEXIEC7///94b0yLAAAAEElEQVR4XmNQYGJgus8AJAEGBQEm+rJ48gAA' +
    'AABJRU5ErkJggg==',
  'image/tiff':
    'TU0AKgAAAAgADAEAAAMAAAABAAgAAAEBAAMAAAABAAUAAAECAAMAAAABAAgAAAEDAAMAAAABAAEAAAEGAAMAAAABAAEAAAERAAQAAAABAAAA' +
    'sAEVAAMAAAABAAEAAAEWAAMAAAABAAUAAAEXAAQAAAABAAAAKAEaAAUAAAABAAAAoAEbAAUAAAABAAAAqAEoAAMAAAABAAEAAAAAAAAAAAAA' +
    'AAEAAAABAAAAAQAAAAEhIf8hISEhISEh/yEhISEh//////////8hIf8hISEhISEh/yEhISEh',
  'image/bmp':
    'Qk1SAAAAAAAAAD4AAAAoAAAACAAAAAUAAAABAAEAAAAAABQAAAAAAAAAAAAAAAAAAAACAAAALhDI//////8gAAAAIAAAAP8AAAAgAAAAIAAA' +
    'AA==',
};

export const attachmentTypes: readonly string[] = Object.keys(files);

/** A real file of that type, in base64. */
export function tinyFile(contentType: string): string {
  const file = attachmentTypes.includes(contentType) ? files[contentType] : undefined;
  if (file === undefined) {
    throw new UserError(
      `There is no sample file of type "${contentType}". The types are ${attachmentTypes.join(', ')}.`,
    );
  }
  return file;
}

/** A PDF of about so many bytes, and at least some 600. A comment pads it with bytes of every value but a line's end. */
export function pdfOfSize(bytes: number): string {
  const length = Math.max(0, bytes - atob(onePagePdf('%\n')).length);
  const noise = createHash('shake128', { outputLength: length }).update(String(bytes)).digest().toString('latin1');
  return onePagePdf(`%${noise.replace(/[\r\n]/g, '\xff')}\n`);
}
