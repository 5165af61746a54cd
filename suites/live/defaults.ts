export const defaultRuns = 100;
export const defaultTimeoutSeconds = 30;
export const defaultFailures = 'medcom-failures';

export const defaultClockToleranceSeconds = 300;
