import type { Layer } from '../../fhir/finding.js';
import type { Case } from '../../generators/corpus/case.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { rulesOf } from '../../profiles/catalogue/rules.js';
import { numeral } from '../../reports/text.js';
import type { Corpus } from './contents.js';

const layers: Layer[] = ['fhir', 'profile', 'written'];
const table = /^\| release \|.*\n(\|.*\n)*/m;

function rowOf(release: Release, cases: Case[]): string[] {
  const broken = new Set(cases.map(({ rule }) => rule));
  const shares = layers.map((layer) => {
    const rules = rulesOf(release).filter((rule) => rule.layer === layer);
    return `${rules.filter(({ id }) => broken.has(id)).length} of ${rules.length}`;
  });
  const valid = cases.filter(({ rule }) => rule === undefined).length;
  return [release.id, ...shares, numeral(valid), numeral(cases.length - valid)];
}

/** The corpus's page, with its table of counts brought up to date. */
export function withCounts(page: string, corpus: Corpus): string {
  const heads = ['release', ...layers.map((layer) => `\`${layer}\` rules`), 'valid cases', 'broken cases'];
  const rows = [heads, heads.map((_, index) => (index === 0 ? '---' : '--:')), ...[...corpus].map((own) => rowOf(...own))];
  return page.replace(table, rows.map((cells) => `| ${cells.join(' | ')} |\n`).join(''));
}
