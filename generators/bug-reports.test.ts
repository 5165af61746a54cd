import { describe, expect, it } from 'vitest';
import { readDocument, writeResource } from '../fhir/document.js';
import { builtInRelease } from '../profiles/catalogue/releases.js';
import { withoutPatch } from '../profiles/catalogue/versions.js';
import { draftBase } from '../profiles/detection/rules.js';
import { validateContent } from '../profiles/validate.js';
import { bugReportCases } from '../test-support/bug-reports.js';

const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
const caseOf = (description) => bugReportCases.find((candidate) => candidate.description === description);

describe('cases from public bug reports', () => {
  it.each(bugReportCases)('$ig: $description', ({ ig, valid, rule, build }) => {
    const resource = build();
    for (const format of ['json', 'xml']) {
      const content = writeResource(resource, format);
      const result = validateContent(content, { release: builtInRelease(ig) });
      expect(withoutPatch(validateContent(content).ig)).toBe(withoutPatch(ig));
      expect(
        errorsOf(result).map((finding) => finding.rule),
        format,
      ).toEqual(valid ? [] : expect.arrayContaining([rule]));
    }
  });

  it('keeps the quantity 37.0 from JSON to XML and back', () => {
    const json = writeResource(caseOf('the quantity is 37.0').build(), 'json');
    const xml = writeResource(readDocument(json).resource, 'xml');
    expect(xml).toContain('<value value="37.0"/>');
    expect(writeResource(readDocument(xml).resource, 'json')).toMatch(/"value": 37\.0\b/);
  });

  it('names the URLs of the 2022 drafts as the one cause', () => {
    const resource = caseOf('every canonical is that of the 2022 drafts').build();
    expect(validateContent(writeResource(resource, 'json')).findings).toEqual([
      expect.objectContaining({
        rule: 'release/draft-urls',
        path: 'Bundle.meta.profile',
        message: expect.stringContaining(draftBase),
      }),
    ]);
  });
});
