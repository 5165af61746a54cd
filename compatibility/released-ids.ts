import { readFileSync } from 'node:fs';
import { packagePath } from '../io/package-root.js';

/** The ids in one of the lists of this folder, each with the releases that have it. */
export function releasedIds(kind: 'rule' | 'case' | 'check'): { id: string; releases: string[] }[] {
  const [heading = '', ...rows] = readFileSync(packagePath(`compatibility/${kind}-ids.txt`), 'utf8')
    .trim()
    .split('\n');
  const columns = heading.split(' ').filter((word) => word.includes('@'));
  return rows.map((row) => ({
    id: row.slice(row.indexOf(' ') + 1),
    releases: columns.filter((_, index) => row[index] === 'x'),
  }));
}
