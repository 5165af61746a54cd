import { parseArgs } from 'node:util';
import { selectRelease } from '../profiles/loading/load-release.js';
import { publishedPackage } from '../test-support/published-files.js';
import { asUnknown, draws, figuresOf, measuredGuides, structuresWanted } from './loaded/figures.js';

const { positionals, values } = parseArgs({ allowPositionals: true, options: { verbose: { type: 'boolean' } } });
const share = (part: number, whole: number): string => `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;

for (const path of positionals.length > 0 ? positionals : measuredGuides.map(publishedPackage)) {
  const started = Date.now();
  const release = asUnknown(selectRelease(path));
  const { profiles, rules, breakable, unbroken } = figuresOf(release);
  const made = profiles.filter(({ fault }) => fault === undefined);
  const counts = made.map(({ structures }) => structures).toSorted((a, b) => a - b);
  const varied = counts.filter((count) => count >= structuresWanted);
  console.log(`${release.id}, in ${Math.round((Date.now() - started) / 1000)} s`);
  console.log(`  profiles with ${draws} valid instances: ${share(made.length, profiles.length)}`);
  console.log(`  of those, with ${structuresWanted} structures or more: ${share(varied.length, made.length)}`);
  console.log(`  structures in ${draws}: least ${counts[0]}, median ${counts[counts.length >> 1]}`);
  console.log(`  breakable rules with a case: ${share(breakable - unbroken.length, breakable)}, of ${rules} in all`);
  if (made.length < 0.95 * profiles.length || unbroken.length > 0.1 * breakable) process.exitCode = 1;
  if (!values.verbose) continue;
  for (const { name, fault, structures } of profiles)
    if (fault ?? structures < structuresWanted) console.log(`    ${name}: ${fault ?? `${structures} structures`}`);
  for (const id of unbroken) console.log(`    no case: ${id}`);
}
