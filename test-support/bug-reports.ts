import {
  codings,
  quantities,
  references,
  referencesOutsideEntries,
  segments,
  strayNames,
  times,
} from './bug-reports/content.js';
import type { BugReportCase } from './bug-reports/draft.js';
import { declaredProfiles, draftUrls, identifiers, locationNumbers, patientNumbers } from './bug-reports/naming.js';

/** What vendors have reported in public as surprising, each with the other cases of its kind. */
export const bugReportCases: BugReportCase[] = [
  declaredProfiles,
  patientNumbers,
  identifiers,
  locationNumbers,
  codings,
  references,
  referencesOutsideEntries,
  strayNames,
  times,
  segments,
  quantities,
  draftUrls,
].flatMap((kind) => kind());
