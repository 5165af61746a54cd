import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { engineCases, guideFiles } from '../../test-support/engine-cases/index.js';
import { describePublished } from '../../test-support/published.js';
import { publishedFolder } from '../../test-support/published-files.js';
import { tgzOf } from '../../test-support/sample-package.js';
import { validateContent } from '../validate.js';
import { loadRelease } from './load-release.js';

const folder = mkdtempSync(join(tmpdir(), 'medcom-engine-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'guide.tgz'), tgzOf(guideFiles()));
const release = loadRelease(join(folder, 'guide.tgz'));

const shortId = ({ rule }) => rule.replace(/^P\d+\/.*\//, '');

describe.each(Object.entries(engineCases))('%s', (_, cases) => {
  it.each(cases)('$title', ({ resource, errors, remark }) => {
    for (const format of ['json', 'xml']) {
      const { findings, notChecked } = validateContent(writeResource(resource, format), { release });
      expect(findings.filter(({ severity }) => severity === 'error').map(shortId)).toEqual(errors);
      if (remark) expect([...findings, ...notChecked].map(shortId)).toContain(remark);
    }
  });
});

it("holds a resource to one of R4's own profiles when that is named", () => {
  const content = JSON.stringify({ resourceType: 'Group', type: 'person', actual: false });
  const { findings } = validateContent(content, { profile: 'http://hl7.org/fhir/StructureDefinition/actualgroup' });
  expect(findings.map(({ message }) => message)).toEqual([
    "In R4's profile actualgroup, actual is false, but must be true.",
  ]);
});

describePublished("the shared cases that HL7's validator confirmed", () => {
  const shared = join(publishedFolder, '..', 'cases', 'engine');

  it('get their verdicts', () => {
    const cases = JSON.parse(readFileSync(join(shared, 'cases.json'), 'utf8'));
    const wrong = cases.filter(({ file, flags: [, ig, , profile], valid }) => {
      const options = { release: ig && loadRelease(join(shared, ig)), profile };
      return validateContent(readFileSync(join(shared, file)), options).valid !== valid;
    });
    expect(cases.length).toBeGreaterThan(40);
    expect(wrong).toEqual([]);
  });
});
