import { eventCodes } from './codes/urls.js';
import { guideNamed } from './guides.js';
import type { Release, Standard } from './release.js';
import { urlOf } from './table.js';

export function isStandard(guide: string): guide is Standard {
  return Object.hasOwn(eventCodes, guide);
}

/** What a message of a known guide is held to, in a release whose profiles `holds` tells. */
export function messageOf(guide: string, holds: (profileUrl: string) => boolean): Release['message'] {
  const tables = guideNamed(guide)?.message;
  if (!tables || !holds(urlOf(tables.bundle))) return undefined;
  const entryProfiles: Record<string, string> = {};
  for (const table of tables.entries) {
    if (holds(urlOf(table))) entryProfiles[table.type] ??= urlOf(table);
  }
  return { standard: isStandard(guide) ? guide : undefined, profile: urlOf(tables.bundle), entryProfiles };
}
