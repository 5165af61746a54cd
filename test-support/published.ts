import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, it } from 'vitest';
import { publishedFolder } from './published-files.js';

/** A suite that reads MedCom's published files. Without them it is skipped. */
export function describePublished(title: string, suite: () => void): void {
  if (existsSync(publishedFolder)) {
    describe(title, suite);
    return;
  }
  const reason = `the published packages are not in ${publishedFolder}`;
  it(title, (context) => {
    // Where the folder around them is there, their absence is a fault in the set-up.
    const isExpected = process.env.MEDCOM_PUBLISHED !== undefined || existsSync(dirname(publishedFolder));
    if (process.env.CI && isExpected) throw new Error(reason);
    context.skip(reason);
  });
}
