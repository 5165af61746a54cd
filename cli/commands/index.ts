import type { Command } from 'commander';

interface CommandEntry {
  /** Its line in the list of commands. */
  summary: string;
  /** Only the command that runs is loaded. */
  load(): Promise<{ configure(command: Command): void }>;
}

/** In the order of the help. */
export const commands: Record<string, CommandEntry> = {
  demo: { summary: 'see what the kit does, with no system of your own', load: () => import('./demo.js') },
  validate: { summary: 'check files, and say what to fix', load: () => import('./validate.js') },
  show: { summary: 'draw a message or document as a clinician reads it', load: () => import('./show.js') },
  run: { summary: 'score a producer, a receiver or a validator', load: () => import('./run.js') },
  serve: { summary: 'rehearse certification on a local server', load: () => import('./serve.js') },
  replay: { summary: 'send a saved failure again', load: () => import('./replay.js') },
  generate: { summary: 'write valid, varied or broken messages', load: () => import('./generate.js') },
  corpus: { summary: 'write test cases for every rule', load: () => import('./corpus.js') },
  rules: { summary: 'list the rules, or compare two releases', load: () => import('./rules.js') },
  variations: { summary: 'list the legal ways in which a message can differ', load: () => import('./variations.js') },
  explain: { summary: 'say what a rule demands, and how to meet it', load: () => import('./explain.js') },
  init: { summary: 'write a config file', load: () => import('./init.js') },
  report: { summary: 'merge saved results, and report them', load: () => import('./report.js') },
};
