import type { Format } from '../../fhir/document.js';
import type { Release } from '../../profiles/release.js';

export interface CaseName {
  id: string;
  file: string;
}

/** Only what every file system and shell takes as it is. */
function safe(name: string): string {
  return name
    .replaceAll('[x]', '')
    .replaceAll('/', '.')
    .replace(/[^\w.-]/g, '-');
}

function nameOf(release: Release, parts: string[], folder: string, stem: string, format: Format): CaseName {
  return {
    id: [release.id, ...parts, format].join('/'),
    file: `${safe(release.id)}/${folder}/${safe(stem)}.${format}`,
  };
}

export function validName(release: Release, subject: string, variant: string, format: Format): CaseName {
  return nameOf(release, ['valid', subject, variant], 'valid', `${subject}/${variant}`, format);
}

/** `variant` is the breaker's name, and whatever else tells the cases of one rule apart. */
export function brokenName(release: Release, rule: string, variant: string[], format: Format): CaseName {
  return nameOf(release, [rule, ...variant], 'broken', [rule, ...variant].join('/'), format);
}

/** An envelope is XML, whatever is in it. */
export function envelopedFile(file: string): string {
  return `${file}.envelope.xml`;
}

export function earlierFile(file: string, position: number, format: Format): string {
  return `${file}.earlier-${position + 1}.${format}`;
}
