import type { Severity } from '../finding.js';

export interface Description {
  /** The page of the R4 specification. */
  page: string;
  summary: string;
  fix: string;
  severity?: Severity;
}
