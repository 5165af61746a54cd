import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { releasedIds } from '../../compatibility/released-ids.js';
import { packagePath } from '../../io/package-root.js';
import { schemaFault } from '../../io/stored/schema.js';
import { builtInReleases } from '../../profiles/catalogue/releases.js';
import { type Corpus, goldenFiles, selectionOf } from '../../scripts/golden/contents.js';
import { withCounts } from '../../scripts/golden/counts.js';
import { namedBreakers } from '../breakers/index.js';
import type { Case } from './case.js';
import { breakableRules, corpusCases } from './corpus.js';
import { filesOf, manifestCase, manifestFile } from './manifest.js';

// One file for all that needs the whole corpus, so that it is made once.
let corpus: Corpus;
let all: Case[];

beforeAll(() => {
  corpus = new Map(builtInReleases.map((release) => [release, [...corpusCases(release)]]));
  all = [...corpus.values()].flat();
}, 600_000);

const idsOf = (cases) => cases.map(({ id }) => id);
const repeated = (names) => names.toSorted().filter((name, index, sorted) => name === sorted[index - 1]);
const textOf = ({ content }) => Buffer.from(content).toString();

describe.each(builtInReleases)('the corpus of $id', (release) => {
  it('breaks every rule, unless unbreakable.ts says why none can', () => {
    const broken = new Set(corpus.get(release).map(({ rule }) => rule));
    expect(idsOf(breakableRules(release)).filter((id) => !broken.has(id))).toEqual([]);
  });

  it('has valid cases that are free of findings', () => {
    const valid = corpus.get(release).filter(({ rule }) => rule === undefined);
    expect(valid.length).toBeGreaterThan(release.profiles().length);
    // Some variations break a written rule, as MedCom's own test files do.
    const isFaulty = ({ findings, variations }) => findings.some(({ layer }) => !variations || layer !== 'written');
    expect(idsOf(valid.filter(isFaulty))).toEqual([]);
  });
});

describe('the whole corpus', () => {
  it('keeps every case id that has been released', () => {
    const ids = new Set(idsOf(all));
    const released = releasedIds('case').flatMap(({ id, releases }) => releases.map((ig) => `${ig}/${id}`));
    expect(released.length).toBeGreaterThan(14_000);
    expect(released.filter((id) => !ids.has(id))).toEqual([]);
  });

  it('uses every breaker', () => {
    const used = new Set(all.map(({ id }) => id.split('/').slice(1, -1).join('/')));
    const names = namedBreakers.map(({ rule, name }) => (name ? `${rule}/${name}` : rule));
    expect(names.filter((name) => !used.has(name))).toEqual([]);
  });

  it('has each case in both formats, unless its fault exists in only one', () => {
    const ids = new Set(idsOf(all));
    const inOneFormat = new Set(namedBreakers.filter(({ format }) => format).map(({ rule }) => rule));
    const alone = all.filter(
      ({ id, rule }) =>
        !inOneFormat.has(rule) && !id.includes('/variation/json-') && !ids.has(id.replace(/json$/, 'xml')),
    );
    expect(idsOf(alone)).toEqual([]);
  });

  it('gives no two cases one id, and no two files one name on a file system that ignores case', () => {
    expect(repeated(idsOf(all))).toEqual([]);
    expect(repeated(all.flatMap(filesOf).map(({ file }) => file.toLowerCase()))).toEqual([]);
  });

  it('names files so that Windows takes them, with room left for a folder', () => {
    const files = all.flatMap(filesOf).map(({ file }) => file);
    expect(files.filter((file) => !/^[\w.-]+\/\w+\/[\w.-]+$/.test(file) || file.length > 170)).toEqual([]);
  });

  it('gives every message ids of its own, so that a receiver takes none for a duplicate', () => {
    const messages = all.filter(({ message, layer }) => message && layer !== 'written');
    const ids = messages.flatMap((made) => /^ {2}(?:"id": |<id value=)"([\w-]{36})"/m.exec(textOf(made))?.[1] ?? []);
    expect(ids.length).toBeGreaterThan(1000);
    expect(repeated(ids)).toEqual([]);
  });

  it('gives away no answer in a fixture', () => {
    const tells = (made) => {
      const text = textOf(made);
      return text.includes(made.description) || text.includes(made.id) || /\b(broken|breaker)\b/i.test(text);
    };
    expect(idsOf(all.filter(tells))).toEqual([]);
  });

  it('calls a case valid when it breaks only a written rule, and invalid when it breaks an error rule', () => {
    expect(idsOf(all.filter(({ layer, valid }) => layer === 'written' && !valid))).toEqual([]);
    expect(idsOf(all.filter(({ severity, valid }) => severity === 'error' && valid))).toEqual([]);
  });

  it('has a manifest that meets its schema', () => {
    expect(schemaFault(JSON.parse(textOf(manifestFile(all.map(manifestCase)))), 'manifest')).toBeUndefined();
  });
});

describe('golden/', () => {
  const folder = packagePath('golden');
  const renew = 'The corpus has changed. If that was meant, run "npm run golden" and commit the result.';

  it('holds what the kit makes today, and the digest of the whole', () => {
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const stored = entries.map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll(sep, '/'));
    const files = goldenFiles(corpus);
    expect(stored.sort(), renew).toEqual(files.map(({ file }) => file).sort());
    const changed = files.filter(({ file, content }) => !readFileSync(join(folder, file)).equals(Buffer.from(content)));
    expect(
      changed.map(({ file }) => file),
      renew,
    ).toEqual([]);
  });

  it('stays within 5 MB', () => {
    expect(goldenFiles(corpus).reduce((sum, { content }) => sum + Buffer.byteLength(content), 0)).toBeLessThan(5e6);
  });

  it('has every profile valid and every invariant broken', () => {
    const subjects = (cases) => new Set(cases.filter(({ rule }) => !rule).map(({ subject }) => subject));
    const invariants = (cases) => new Set(cases.map(({ rule }) => rule).filter((rule) => rule && !rule.includes('/')));
    expect(subjects(selectionOf(corpus))).toEqual(subjects(all));
    expect(invariants(selectionOf(corpus))).toEqual(invariants(all));
  });

  it('is counted truly in docs/corpus.md', () => {
    const page = readFileSync(packagePath('docs/corpus.md'), 'utf8');
    expect(page, renew).toBe(withCounts(page, corpus));
  });
});
