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

export function isOfEnvelope({ path }: Finding): boolean {
  return path.startsWith('VANSEnvelope');
}

function withExcerpts(findings: Finding[], validation: ContentValidation, excerpts?: Excerpts): ReportedFinding[] {
  const { text, envelopeText } = validation;
  const add = (some: Finding[], source: string): ReportedFinding[] => excerpts?.add(some, source) ?? some;
  if (envelopeText === undefined) return add(findings, text);
  const isOuter = (finding: Finding): boolean => text === envelopeText || isOfEnvelope(finding);
  const outer = findings.filter(isOuter);
  const inner = findings.filter((finding) => !isOuter(finding));
  return [...add(outer, envelopeText), ...add(inner, text)];
}

export function fileResultOf(file: string, validation: ContentValidation, excerpts?: Excerpts): FileResult {
  const { ig, releaseReason, profile, valid, notChecked } = validation;
  const findings = withExcerpts(withinLimit(validation.findings), validation, excerpts);
  const skipped = validation.receipt ? 'It is a VANS receipt, which holds no message.' : undefined;
  return { file, ig, releaseReason, profile, valid, skipped, findings, notChecked };
}

export function* notesOnFile({
  envelopeText,
  findings,
  notChecked,
  receipt,
  resource,
  valid,
}: ContentValidation): Generator<string> {
  if (receipt) yield 'A VANS receipt holds no message, so it is skipped.';
  else if (envelopeText !== undefined && findings.length > 0) {
    yield "In an envelope, the lines of a message's findings count from the start of the decoded message.";
  }
  const hasNoProfile = notChecked.some(
    ({ rule, path }) => rule === 'fhir/unknown-profile' && path === resource?.resourceType,
  );
  if (valid && hasNoProfile) yield 'A file that names no MedCom profile is held to base FHIR R4 only.';
}

/** Whether a report can draw it as a clinician reads it. */
export function isDrawable({ release, resource }: Pick<ContentValidation, 'release' | 'resource'>): boolean {
  return release?.standard !== undefined && resource?.resourceType === 'Bundle';
}
