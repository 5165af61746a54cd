import type { Command } from 'commander';

export interface CommandEntry {
  name: string;
  /** Its line in the list of commands. */
  summary: string;
  /** Only the command that runs is loaded. */
  load(): Promise<{ configure(command: Command): void }>;
}

export const commands: CommandEntry[] = [
  { name: 'validate', summary: 'check files, and say what to fix', load: () => import('./commands/validate.js') },
  { name: 'rules', summary: 'list the rules, or compare two releases', load: () => import('./commands/rules.js') },
  {
    name: 'explain',
    summary: 'say what a rule demands, and how to meet it',
    load: () => import('./commands/explain.js'),
  },
  { name: 'init', summary: 'write a config file', load: () => import('./commands/init.js') },
  { name: 'report', summary: 'merge saved results, and report them', load: () => import('./commands/report.js') },
];
