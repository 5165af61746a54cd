import type { Command } from 'commander';

export interface CommandEntry {
  name: string;
  /** Its line in the list of commands. */
  summary: string;
  /** Only the command that runs is loaded. */
  load(): Promise<{ configure(command: Command): void }>;
}

export const commands: CommandEntry[] = [
  {
    name: 'demo',
    summary: 'see what the kit does, with no system of your own',
    load: () => import('./demo.js'),
  },
  { name: 'validate', summary: 'check files, and say what to fix', load: () => import('./validate.js') },
  { name: 'run', summary: 'score a producer, a receiver or a validator', load: () => import('./run.js') },
  { name: 'serve', summary: 'rehearse certification on a local server', load: () => import('./serve.js') },
  { name: 'replay', summary: 'send a saved failure again', load: () => import('./replay.js') },
  {
    name: 'generate',
    summary: 'write valid or broken instances of a profile',
    load: () => import('./generate.js'),
  },
  { name: 'corpus', summary: 'write test cases for every rule', load: () => import('./corpus.js') },
  { name: 'rules', summary: 'list the rules, or compare two releases', load: () => import('./rules.js') },
  {
    name: 'explain',
    summary: 'say what a rule demands, and how to meet it',
    load: () => import('./explain.js'),
  },
  { name: 'init', summary: 'write a config file', load: () => import('./init.js') },
  { name: 'report', summary: 'merge saved results, and report them', load: () => import('./report.js') },
];
