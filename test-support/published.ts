import { existsSync } from 'node:fs';
import { describe, it } from 'vitest';
import { publishedFolder } from './published-files.js';

/** A suite that reads MedCom's published files. Without them it is skipped, except in CI, where it fails. */
export function describePublished(title: string, suite: () => void): void {
  if (existsSync(publishedFolder)) {
    describe(title, suite);
    return;
  }
  const reason = `the published packages are not in ${publishedFolder}`;
  it(title, (context) => {
    if (process.env.CI) throw new Error(reason);
    context.skip(reason);
  });
}
