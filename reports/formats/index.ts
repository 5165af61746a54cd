import type { Reporter, Setup } from './reporter.js';

export const reporterNames = ['terminal', 'json', 'html', 'junit', 'sarif', 'markdown', 'operationoutcome'] as const;

export type ReporterName = (typeof reporterNames)[number];

const modules: Record<ReporterName, () => Promise<{ createReporter(setup: Setup): Reporter }>> = {
  terminal: () => import('./terminal/terminal.js'),
  json: () => import('./json.js'),
  html: () => import('./html/html.js'),
  junit: () => import('./junit.js'),
  sarif: () => import('./sarif.js'),
  markdown: () => import('./markdown.js'),
  operationoutcome: () => import('./operation-outcome.js'),
};

export async function loadReporter(name: ReporterName, setup: Setup): Promise<Reporter> {
  return (await modules[name]()).createReporter(setup);
}
