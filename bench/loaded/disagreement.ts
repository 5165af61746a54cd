import type { Case } from '../../generators/corpus/case.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { validateContent } from '../../profiles/validate.js';

/** A rule's id, without what the catalogue is known to spell otherwise than a package. */
function plainId(rule: string): string {
  return (
    rule
      // Packages from before 2024 write `valueCoding` for `value[x]`, and the catalogue keeps one id for all releases.
      .replace(/\.(value|event|content)(?:\[x\](?::\w+)?|(?!Type)[A-Z]\w+)/g, '.$1[x]')
      // A choice that is closed to its slices has only their types.
      .replace('[x]/closed', '[x]/type')
      // The catalogue has this parent's rows in MedCom's own profile.
      .replace('DkCoreMinimalDocumentReference/', 'MedComContainedDocumentReference/')
  );
}

/**
 * How a case fares differently with a built-in release and with the same release loaded from its package, if it does.
 * The loaded one may report more, since a published invariant cannot tell that it fails only through another fault.
 */
export function disagreementOn({ id, content, profile }: Case, builtIn: Release, loaded: Release): string | undefined {
  const ours = validateContent(content, { release: builtIn, profile });
  const theirs = validateContent(content, { release: loaded, profile });
  const rulesOf = ({ findings }: typeof ours): string[] => [...new Set(findings.map(({ rule }) => plainId(rule)))];
  const reportsAll = rulesOf(ours).every((rule) => rulesOf(theirs).includes(rule));
  if (ours.valid === theirs.valid && reportsAll) return undefined;
  const what = ours.valid === theirs.valid ? 'rules' : 'verdicts';
  return `${id}: the ${what} differ. Built in: [${rulesOf(ours).join(', ')}]. Loaded: [${rulesOf(theirs).join(', ')}].`;
}
