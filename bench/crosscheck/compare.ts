import type { Finding } from '../../fhir/finding.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { type ContentValidation, validateContent } from '../../profiles/validate.js';
import type { Exception } from './exceptions/exception.js';
import type { Answer, Issue } from './judge.js';
import { isAtPlace } from './place.js';
import type { Probe } from './probe.js';

/** With no exceptions and no problem, the two validators agree. */
interface Difference {
  exceptions: Exception[];
  /** Lines on a difference that no exception explains. */
  problem?: string[];
}

export interface Comparison extends Difference {
  /** The kit's verdict. */
  valid: boolean;
}

/** HL7's validator repeats an entry's fault in each reference, invariant and slice that needs the entry to conform. */
function isEcho({ messageId, message }: Issue): boolean {
  const needsConformance =
    /^Constraint failed: .* shall conform to |resolve\(\)\.conformsTo|^Slice '(?:DiagnosticReport\.performer|Composition\.author):/;
  return messageId === 'Reference_REF_CantMatchChoice' || needsConformance.test(message);
}

function unexplained(title: string, findings: Finding[], issues: Issue[]): Difference {
  const lines = [
    ...findings.map(({ rule, path, message }) => `kit: ${rule} at ${path}: ${message}`),
    ...issues.map(({ messageId = 'error', location, message }) => `HL7: ${messageId} at ${location}: ${message}`),
  ];
  return { exceptions: [], problem: [title, ...lines] };
}

/** Sorts errors into the exceptions that excuse some of them, and the rest. */
function excuse<Error>(
  errors: Error[],
  exceptions: readonly Exception[],
  fits: (exception: Exception, error: Error) => boolean | undefined,
): { used: Exception[]; rest: Error[] } {
  const excuses = errors.map((error) => exceptions.find((exception) => fits(exception, error)));
  const used = [...new Set(excuses)].filter((exception) => exception !== undefined);
  return { used, rest: errors.filter((_, index) => !excuses[index]) };
}

function differenceOf(probe: Probe, kit: ContentValidation, answer: Answer, known: readonly Exception[]): Difference {
  const findings = kit.findings.filter(({ severity }) => severity === 'error');
  if (kit.valid !== (probe.valid ?? kit.valid)) {
    return unexplained('The kit does not give it the verdict that it was made for.', findings, []);
  }
  if ('unsupported' in answer) {
    const used = known.filter(({ crashesOn }) => crashesOn?.(kit));
    return used.length > 0 ? { exceptions: used } : unexplained('HL7 gives no verdict.', findings, []);
  }

  const issues = answer.issues.filter(({ severity }) => severity === 'error' || severity === 'fatal');
  const theirs = excuse(issues, known, ({ onlyHl7 }, issue) => onlyHl7?.(issue, kit));
  const objections = theirs.used.length > 0 && theirs.rest.every(isEcho) ? [] : theirs.rest;
  if (kit.valid) {
    const causes = objections.every(isEcho) ? objections : objections.filter((issue) => !isEcho(issue));
    return causes.length > 0 ? unexplained('Only HL7 rejects it.', [], causes) : { exceptions: theirs.used };
  }
  const { broken } = probe;
  if (broken ? theirs.rest.some((issue) => isAtPlace(issue, broken)) : objections.length > 0) return { exceptions: [] };

  const disputed = broken && objections.length > 0 ? findings.filter(({ rule }) => rule === broken.rule) : findings;
  const ours = excuse(disputed, known, ({ onlyKit }, finding) => onlyKit?.(finding, kit));
  if (ours.rest.length === 0) return { exceptions: ours.used };
  const title = objections.length > 0 ? `HL7 objects, but not at ${broken?.path}.` : 'Only the kit rejects it.';
  return unexplained(title, ours.rest, objections);
}

/** Compares the kit's verdict on a probe with the answer of HL7's validator. */
export function compare(probe: Probe, answer: Answer, known: readonly Exception[]): Comparison {
  const { content, ig, profile, detect } = probe;
  const kit = validateContent(content, {
    release: detect ? undefined : (probe.release ?? builtInRelease(ig)),
    profile,
  });
  return { valid: kit.valid, ...differenceOf(probe, kit, answer, known) };
}
