export const DEFAULT_RUNS = 100;
export const DEFAULT_TIMEOUT_SECONDS = 30;
export const DEFAULT_FAILURES = 'medcom-failures';
