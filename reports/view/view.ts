import type { Finding } from '../../fhir/finding.js';
import type { Language } from '../words.js';

export type ViewFinding = Pick<Finding, 'severity' | 'rule' | 'message' | 'line'>;

/** One thing that a clinician reads: the patient, a party, a text or a file. */
export interface ViewPart {
  heading: string;
  /** It stands beside its neighbours of the same kind, where there is room. */
  isBrief?: boolean;
  facts: [label: string, value: string][];
  text?: string;
  /** Only where the content was asked for. */
  file?: { name: string; contentType: string; base64: string };
  findings: ViewFinding[];
}

/** A message or a document as a clinician reads it. All its texts may be anything, and are made safe when they are drawn. */
export interface View {
  language: Language;
  title: string;
  subtitle: string;
  parts: ViewPart[];
  /** Those that concern no part that is shown. */
  findings: ViewFinding[];
}

export const severityWords = {
  error: { da: 'fejl', en: 'error' },
  warning: { da: 'advarsel', en: 'warning' },
  information: { da: 'oplysning', en: 'information' },
} as const;

export const otherFindings = { da: 'Øvrige fund', en: 'Other findings' } as const;

/** The view of one file or check, in a report. */
export interface NamedView {
  name: string;
  view: View;
}
