import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../io/package-root.js';

/** The code that decides a verdict. A `*` stands for any text, and a pattern that matches no file is an error. */
const verdictCode = [
  'fhir/*',
  'profiles/validate.ts',
  'profiles/catalogue/release.ts',
  'profiles/*detection*',
  'profiles/*invariants*',
  'profiles/dk-core/person-numbers.ts',
  'profiles/codes/check-digits.ts',
  'profiles/*written*',
  'profiles/*reading*',
  'profiles/hospitalnotification/guide.ts',
  'profiles/messaging/across/*',
  'profiles/messaging/envelope/*',
  'suites/*/judge.ts',
  'suites/*/check.ts',
  'suites/carecommunication/thread.ts',
  'suites/receiver/expectation.ts',
  'suites/messaging/compare.ts',
  'suites/messaging/inspect.ts',
  'suites/messaging/order-checks.ts',
  'reports/verdict/verdict.ts',
  'reports/mask.ts',
];

/** What those patterns take in, but decides nothing. */
const otherCode = [
  // Writers and the package loader
  'fhir/*/write.ts',
  'fhir/xml/text.ts',
  'fhir/package/*',
  // Code lists
  'fhir/checks/vital-signs.ts',
  // Descriptions of rules
  'fhir/rules/*',
  'fhir/reader-rules.ts',
  'fhir/profile/rule-text.ts',
  'profiles/messaging/envelope/rules.ts',
  'profiles/written/manual.ts',
];

/** The built command and the browser run in other processes, where no mutant is switched on. */
const runsElsewhere = /test-support\/(?:command-line|browser)\.js/;

function filesIn(folder: string): string[] {
  return readdirSync(packagePath(folder), { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return entry.name.endsWith('.ts') ? folder + entry.name : [];
    return /^(?:\.|node_modules$|dist$|bench$)/.test(entry.name) ? [] : filesIn(`${folder}${entry.name}/`);
  });
}

function matching(files: string[], patterns: string[]): string[] {
  return patterns.flatMap((pattern) => {
    const expression = new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`);
    const found = files.filter((file) => expression.test(file));
    if (found.length === 0) throw new Error(`No file matches ${pattern}. Update bench/mutation/scope.ts.`);
    return found;
  });
}

export function verdictFiles(): string[] {
  const sources = filesIn('').filter((file) => !file.endsWith('.test.ts'));
  const others = matching(sources, otherCode);
  return [...new Set(matching(sources, verdictCode))].filter((file) => !others.includes(file)).sort();
}

/** The corpus comes last, so that a failing test is met before its minutes are spent. */
export function testFiles(): string[] {
  const [corpus] = matching(filesIn(''), ['generators/corpus/corpus.test.ts']);
  return filesIn('')
    .filter((file) => file.endsWith('.test.ts') && !runsElsewhere.test(readFileSync(packagePath(file), 'utf8')))
    .sort((first, second) => Number(first === corpus) - Number(second === corpus))
    .map((file) => (file === corpus ? 'bench/mutation/corpus.ts' : file));
}
