import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { corpusCases } from '../generators/corpus/corpus.js';
import { formatBytes } from '../io/limits.js';
import { packagePath } from '../io/package-root.js';
import { builtInReleases } from '../profiles/catalogue/releases.js';
import { type Corpus, goldenFiles } from './golden/contents.js';
import { withCounts } from './golden/counts.js';
import { pinIds } from './golden/released.js';

const corpus: Corpus = new Map(builtInReleases.map((release) => [release, [...corpusCases(release)]]));
const files = goldenFiles(corpus);

rmSync(packagePath('golden'), { recursive: true, force: true });
for (const { file, content } of files) {
  const path = packagePath(`golden/${file}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

const page = packagePath('docs/corpus.md');
writeFileSync(page, withCounts(readFileSync(page, 'utf8'), corpus));

pinIds(corpus);

const bytes = files.reduce((sum, { content }) => sum + Buffer.byteLength(content), 0);
console.log(
  `Renewed golden/ (${files.length} files, ${formatBytes(bytes)}) and the counts in docs/corpus.md, and pinned any new id.`,
);
