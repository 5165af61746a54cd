import { quote } from '../wording.js';
import type { Problem } from './surroundings.js';

const problem = (message: string): Problem => ({ rule: 'fhir/base64', message });

export function countWhiteSpace(text: string): number {
  let count = 0;
  for (const space of ' \t\r\n') {
    for (let at = text.indexOf(space); at !== -1; at = text.indexOf(space, at + 1)) count++;
  }
  return count;
}

/** R4's own pattern repeats a group, which overflows the stack on a large attachment. These patterns repeat nothing. */
export function checkBase64(text: string): Problem | undefined {
  const stray = text.search(/[^A-Za-z0-9+/= \t\r\n]/);
  if (stray !== -1) {
    return problem(`The data has ${quote(text.charAt(stray))} as its character ${stray + 1}, which is not base64.`);
  }
  const padding = text.indexOf('=');
  if (padding !== -1 && !/^=\s*(?:=\s*)?$/.test(text.slice(padding))) {
    return problem('The data has "=" elsewhere than in its last two places, as when pieces are encoded one by one.');
  }
  const length = text.length - countWhiteSpace(text);
  if (length > 0 && length % 4 === 0) return undefined;
  return problem(
    `The data has ${length} characters, which is no multiple of 4: it is cut short, or lacks its padding.`,
  );
}
