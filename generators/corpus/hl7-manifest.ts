import { readDocument } from '../../fhir/document.js';
import type { Finding } from '../../fhir/finding.js';
import { validateResource } from '../../fhir/validate.js';
import { type Release, toleratedRules } from '../../profiles/catalogue/release.js';
import { packageName } from '../../profiles/codes/urls.js';
import type { Case, CaseFile } from './case.js';

interface Outcome {
  resourceType: 'OperationOutcome';
  issue?: object[];
}

/** HL7's form keeps each validator's outcome under that validator's name. Its runner knows only `java`. */
interface Expectation {
  java: { errorCount: number; outcome: Outcome };
  'medcom-testkit': { errorCount: number; output: string[] };
}

interface Hl7Case extends Expectation {
  name: string;
  file: string;
  description: string;
  version: '4.0';
  module: string;
  packages: string[];
  'use-test'?: false;
  profile?: { source: string } & Expectation;
}

/** The packages that the runner loads for every test. These are what MedCom's recent packages build on. */
const versions = { terminology: '7.0.1', extensions: '5.2.0' };

const documentation = [
  "Written by medcom-testkit. A case is valid when its errorCount is 0: the profile's, if it has a profile.",
  "The outcomes under java are the kit's own errors. Validators count and word errors differently, so compare the verdict.",
];

function issueOf({ rule, layer, path, message }: Finding): object {
  const code = layer === 'fhir' ? 'structure' : 'invalid';
  return { severity: 'error', code, details: { text: `${rule}: ${message}` }, expression: path ? [path] : undefined };
}

function expectationOf(findings: Finding[]): Expectation {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const issue = errors.length > 0 ? errors.map(issueOf) : undefined;
  const output = errors.map(({ rule, path, message }) => `ERROR: ${path}: ${rule}: ${message}`);
  return {
    java: { errorCount: errors.length, outcome: { resourceType: 'OperationOutcome', issue } },
    'medcom-testkit': { errorCount: errors.length, output },
  };
}

/** The runner first validates each file without its `profile`, and so against R4 and what the file itself declares. */
function findingsAsDeclared({ content }: Case, release: Release | undefined): Finding[] {
  const { resource, findings } = readDocument(content);
  const options = { definitions: release?.definitions, tolerated: toleratedRules(release) };
  return [...findings, ...(resource ? validateResource(resource, options).findings : [])];
}

/** The runner finds an outcome by the name of its test, and takes a missing file for one without issues. */
function outcomeFiles(name: string, mode: 'base' | 'profile', expectation: Expectation | undefined): CaseFile[] {
  const outcome = expectation?.java.outcome;
  const file = `outcomes/java/R4.${name.replaceAll('/', '-')}-${mode}.json`;
  return outcome?.issue ? [{ file, content: `${JSON.stringify(outcome, undefined, 2)}\n` }] : [];
}

/** Cases in the form of `validator/manifest.json` in FHIR/fhir-test-cases, as HL7's ValidationTests.java reads it. */
export class Hl7Manifest {
  readonly #releases: readonly Release[];
  readonly #tests: Hl7Case[] = [];

  constructor(releases: readonly Release[]) {
    this.#releases = releases;
  }

  /** Gives the files of its outcomes. The form cannot express an envelope or a rule across messages. */
  add(made: Case): CaseFile[] {
    const { id, file, description, ig, profile, envelope, earlier, findings, content } = made;
    if (envelope ?? earlier) return [];
    const [guide = '', version] = ig.split('@');
    const release = this.#releases.find((one) => one.id === ig);
    const test: Hl7Case = {
      // It becomes the name of a file.
      name: id.replace(/[\\:*?"<>|]/g, '-'),
      file,
      description,
      version: '4.0',
      module: guide,
      packages: [`${guide.includes('.') ? guide : packageName(guide)}#${version}`],
      // The runner decodes each file as UTF-8 before the validator sees it.
      'use-test': typeof content === 'string' ? undefined : false,
      ...expectationOf(profile === undefined ? findings : findingsAsDeclared(made, release)),
      profile: profile === undefined ? undefined : { source: profile, ...expectationOf(findings) },
    };
    this.#tests.push(test);
    return [...outcomeFiles(test.name, 'base', test), ...outcomeFiles(test.name, 'profile', test.profile)];
  }

  file(): CaseFile {
    const manifest = { documentation, versions, 'test-cases': this.#tests };
    return { file: 'hl7-manifest.json', content: `${JSON.stringify(manifest, undefined, 2)}\n` };
  }
}
