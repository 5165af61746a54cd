import type { Finding } from '../../fhir/finding.js';
import { fileFinding } from '../../fhir/reader-rules.js';
import { limits } from '../../io/limits.js';
import type { ContentValidation } from '../../profiles/validate.js';
import type { Excerpts } from '../../reports/excerpt.js';
import type { FileResult, ReportedFinding } from '../../reports/result.js';
import { counted } from '../../reports/text.js';

/** Errors go first. One finding stands for the rest, and is an error if any of them is. */
function withinLimit(findings: Finding[]): Finding[] {
  if (findings.length <= limits.findingsShown) return findings;
  const ranked = findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  const kept = new Set(ranked.slice(0, limits.findingsShown));
  const rest = fileFinding('fhir/limit', `The file has ${counted(findings.length - kept.size, 'more finding')}.`);
  const severity = ranked[kept.size]?.severity ?? 'error';
  const fix = 'Mend the findings that are shown, and run again.';
  return [...findings.filter((finding) => kept.has(finding)), { ...rest, severity, fix }];
}

/** The base64 would carry a CPR number past the masking. Every other character keeps its place. */
function withoutData(envelope: string): string {
  const data = /(<(?:[\w.-]+:)?Data\b[^>]*>)([^]*?)(?=<\/|$)/gi;
  return envelope.replace(
    data,
    (_, tag: string, content: string) => tag + content.replace(/\S+/g, (run) => '·'.repeat(run.length)),
  );
}

export function isOfEnvelope({ path }: Finding): boolean {
  return path.startsWith('VANSEnvelope');
}

function withExcerpts(findings: Finding[], validation: ContentValidation, excerpts: Excerpts): ReportedFinding[] {
  const { text, envelopeText } = validation;
  if (envelopeText === undefined) return excerpts.add(findings, text);
  const isOuter = (finding: Finding): boolean => text === envelopeText || isOfEnvelope(finding);
  const outer = findings.filter(isOuter);
  const inner = findings.filter((finding) => !isOuter(finding));
  return [...(outer.length > 0 ? excerpts.add(outer, withoutData(envelopeText)) : []), ...excerpts.add(inner, text)];
}

export function fileResultOf(file: string, validation: ContentValidation, excerpts: Excerpts): FileResult {
  const { ig, releaseReason, profile, valid, notChecked } = validation;
  const findings = withExcerpts(withinLimit(validation.findings), validation, excerpts);
  const skipped = validation.receipt ? 'It is a VANS receipt, which holds no message.' : undefined;
  return { file, ig, releaseReason, profile, valid, skipped, findings, notChecked };
}
