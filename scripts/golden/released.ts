import { writeFileSync } from 'node:fs';
import { releasedIds } from '../../compatibility/released-ids.js';
import { packagePath } from '../../io/package-root.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { rulesOf } from '../../profiles/catalogue/rules.js';
import { manualRulesOf } from '../../profiles/written/of-release.js';
import { planSuite } from '../../suites/live/plan.js';
import { settle } from '../../suites/live/settings.js';
import { opening } from '../../suites/live/supply.js';
import type { SystemRole } from '../../suites/protocol.js';
import { suiteRules } from '../../suites/standards.js';
import type { Corpus } from './contents.js';

/** An id, and a release that has it. A rule may be of no one release. */
type Pin = [id: string, release?: string];

function addPins(kind: Parameters<typeof releasedIds>[0], pins: Pin[]): void {
  const known = new Map(releasedIds(kind).map(({ id, releases }) => [id, new Set(releases)]));
  for (const [id, release] of pins) {
    const releases = known.get(id) ?? new Set();
    known.set(id, release === undefined ? releases : releases.add(release));
  }
  const columns = [...new Set([...known.values()].flatMap((releases) => [...releases]))].sort();
  const rows = [...known.keys()]
    .sort()
    .map((id) => `${columns.map((release) => (known.get(id)?.has(release) ? 'x' : '.')).join('')} ${id}`);
  const heading = `# A mark for each release that has the id: ${columns.join(' ')}`;
  writeFileSync(packagePath(`compatibility/${kind}-ids.txt`), `${[heading, ...rows].join('\n')}\n`);
}

function within({ id: release }: Release, id: string): string {
  return id.slice(release.length + 1);
}

/** The scenarios, flows and random checks. The others have the ids of cases. */
function checkPins(release: Release): Pin[] {
  const roles: SystemRole[] = [
    'producer',
    ...(isAnswer(release) ? [] : (['receiver'] as const)),
    ...(isAnswer(release) || release.document ? [] : (['sender'] as const)),
  ];
  return roles.flatMap((role) => {
    const checksOf = (only?: string[]) => planSuite(settle(role, { ig: release.id, only })).checks;
    const random = role === 'sender' ? [] : checksOf(['random', 'mixed-variations']);
    return [...opening(checksOf()), ...random].map(({ id }): Pin => [`${role}:${within(release, id)}`, release.id]);
  });
}

/** Adds today's ids to the lists in compatibility/, and takes none away. */
export function pinIds(corpus: Corpus): void {
  const releases = [...corpus.keys()];
  addPins(
    'case',
    [...corpus].flatMap(([release, cases]) => cases.map(({ id }): Pin => [within(release, id), release.id])),
  );
  addPins('rule', [
    ...releases.flatMap((release) => rulesOf(release).map(({ id }): Pin => [id, release.id])),
    ...[...manualRulesOf(releases), ...suiteRules].map(({ id }): Pin => [id]),
  ]);
  addPins('check', releases.filter(({ standard }) => standard).flatMap(checkPins));
}
