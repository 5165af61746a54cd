import { decodeContent } from '../../fhir/decode.js';
import { fileFinding } from '../../fhir/reader-rules.js';
import type { ContentValidation } from '../../profiles/validate.js';
import { Excerpts } from '../../reports/excerpt.js';
import { fileResultOf, isOfEnvelope } from '../folder/file-result.js';
import { errorsIn } from '../messaging/inspect.js';
import type { StepOutcome } from './case.js';

type Judged = Pick<ContentValidation, 'findings' | 'notChecked' | 'text' | 'format' | 'resource'>;

/** The outcome of posting `content`, with source lines for its findings. */
export function outcomeOfPost(content: Uint8Array, judged: Judged): StepOutcome {
  const { resource: bundle, format, text, notChecked } = judged;
  const isFaultless = errorsIn(judged.findings).length === 0;
  // A VANS receipt has no fault, and no message either.
  if (isFaultless && bundle?.resourceType !== 'Bundle') {
    return {
      passed: false,
      findings: [fileFinding('fhir/not-fhir', 'What was posted holds no message.')],
      notChecked: [],
    };
  }
  const envelopeText = judged.findings.some(isOfEnvelope) ? decodeContent(content).text : undefined;
  const { findings } = fileResultOf('', { ...judged, valid: isFaultless, envelopeText }, new Excerpts());
  const posted = bundle?.resourceType === 'Bundle' ? { bundle, file: { format, content: text } } : undefined;
  return { passed: isFaultless, findings, notChecked, posted };
}
