export const reporterNames = ['terminal', 'json', 'html', 'junit', 'sarif', 'markdown', 'operationoutcome'] as const;

export type ReporterName = (typeof reporterNames)[number];
