export const reporterNames = ['terminal', 'json', 'html', 'junit', 'sarif', 'markdown', 'operationoutcome'] as const;

export type ReporterName = (typeof reporterNames)[number];

/** Near the start of every report file, so that a later run can tell that it may replace the file. */
export const reportMark = 'urn:medcom-testkit:report';
