import { join } from 'node:path';
import type { Case } from '../../generators/corpus/case.js';
import type { Hl7Manifest } from '../../generators/corpus/hl7-manifest.js';
import { type ManifestCase, manifestName, writeCases } from '../../generators/corpus/manifest.js';
import { counted, inert, numeral } from '../../reports/text.js';
import { abandonedOnInterrupt, print, type ProgressBar, startProgress } from './terminal.js';

/** Writes cases behind a progress bar, and says what was written. */
export async function writeAndTell(
  folder: string,
  casesWith: (progress: ProgressBar) => Iterable<Case>,
  hl7?: Hl7Manifest,
): Promise<ManifestCase[]> {
  const progress = startProgress('Writing cases');
  const cases = await abandonedOnInterrupt(() => writeCases(folder, casesWith(progress), hl7)).finally(progress.stop);
  if (cases.length === 0) {
    print('There was no case to write.');
    return cases;
  }
  const broken = cases.filter(({ rule }) => rule !== undefined);
  const rules = new Set(broken.map(({ rule }) => rule)).size;
  const valid = cases.filter((made) => made.valid && made.rule === undefined).length;
  const faulty = cases.length - broken.length - valid;
  const kinds = [
    valid > 0 && `${numeral(valid)} valid`,
    faulty > 0 && `${numeral(faulty)} with only the original's faults`,
    broken.length > 0 && `${numeral(broken.length)} broken, for ${counted(rules, 'rule')}`,
  ].filter(Boolean);
  const releases = [...new Set(cases.map(({ ig }) => ig))];
  const of = releases.length === 1 ? releases[0] : counted(releases.length, 'release');
  print(inert(`Wrote ${counted(cases.length, 'case')} of ${of} to ${folder}: ${kinds.join(' and ')}.`));
  print(inert(`${join(folder, manifestName)} gives each one's verdict.`));
  return cases;
}
