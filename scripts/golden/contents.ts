import { createHash } from 'node:crypto';
import { breakersOf } from '../../generators/breakers/index.js';
import type { Case, CaseFile } from '../../generators/corpus/case.js';
import { filesOf, manifestCase, manifestFile } from '../../generators/corpus/manifest.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { guideBase } from '../../profiles/codes/urls.js';

export type Corpus = Map<Release, Case[]>;

/** Leaves out the case with a string of a megabyte. */
const largestReadable = 100_000;

function isOwnProfile({ guide, profiles }: Release, name: string): boolean {
  return profiles().some((profile) => profile.name === name && profile.url.startsWith(guideBase(guide)));
}

/** Cases with the same key show the same thing, so the first will do. A case without one is left out. */
function keyOf(made: Case, release: Release): string | undefined {
  const { id, rule, subject, message, format, layer, content } = made;
  if (content.length > largestReadable) return undefined;
  if (rule === undefined) {
    if (message && /\/(minimal|full-1)\//.test(id)) return id;
    return isOwnProfile(release, subject) ? `${release.id} ${subject}` : subject;
  }
  const isInvariant = !rule.includes('/');
  const isFurtherWay = (): boolean => breakersOf({ id: rule, severity: 'error' }, release).some(({ name, further }) => further && id.endsWith(`/${name}/${format}`));
  if (layer === 'profile') return isInvariant && !isFurtherWay() ? id.slice(release.id.length, -format.length) : undefined;
  return layer === 'fhir' ? rule : undefined;
}

/** Every profile valid, every invariant broken, and one case of each other rule of base R4. */
export function selectionOf(corpus: Corpus): Case[] {
  const chosen = new Map<string, Case>();
  // Releases that HL7's validator can be asked about come first.
const releases = [...corpus].sort(([first], [second]) => Number(!first.published) - Number(!second.published));
for (const [release, cases] of releases) {
    for (const made of cases) {
      const key = keyOf(made, release);
      if (key !== undefined && !chosen.has(key)) chosen.set(key, made);
    }
  }
  return [...chosen.values()];
}

function digestOf(cases: Case[]): string {
  const hash = createHash('sha256');
  for (const made of cases) {
    hash.update(JSON.stringify(manifestCase(made)));
    for (const { content } of filesOf(made)) hash.update(content);
  }
  return hash.digest('hex');
}

/** What golden/ holds. */
export function goldenFiles(corpus: Corpus): CaseFile[] {
  const selection = selectionOf(corpus);
  const digests = [...corpus].map(([{ id }, cases]) => `${digestOf(cases)}  ${id}  ${cases.length} cases\n`);
  return [
    ...selection.flatMap(filesOf),
    manifestFile(selection.map(manifestCase)),
    { file: 'digest.txt', content: digests.join('') },
  ];
}
