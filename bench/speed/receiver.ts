import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../io/package-root.js';
import { cli, type Figure, median, node } from './measure.js';

/** The reference receiver, which notes when its first request came and for how long it was not waiting. */
function timedReceiver(notes: string): string {
  return `import { writeFileSync } from 'node:fs';
let first;
const { emit } = process.stdin;
process.stdin.emit = function (name, ...rest) {
  if (name === 'data') first ??= Date.now();
  return emit.call(this, name, ...rest);
};
process.on('exit', () =>
  writeFileSync(${JSON.stringify(notes)}, JSON.stringify([first, performance.eventLoopUtilization().active])));
await import(${JSON.stringify(pathToFileURL(packagePath('dist/adapter.js')).href)});`;
}

/** Whole default runs, each with a seed of its own. */
export function measureReceiver(scratch: string): Figure[] {
  const [program, notes] = [join(scratch, 'receiver.mjs'), join(scratch, 'receiver.json')];
  writeFileSync(program, timedReceiver(notes));
  const runs = [1, 2, 3].map((seed) => {
    const start = Date.now();
    const output = ['--reporter', `html=${join(scratch, 'receiver.html')}`, '--failures', join(scratch, 'failures')];
    node(cli, 'run', 'receiver', '--command', `node "${program}"`, '--seed', String(seed), ...output);
    const whole = Date.now() - start;
    const [first, inside]: [number, number] = JSON.parse(readFileSync(notes, 'utf8'));
    return { whole, inside, first: first - start };
  });
  const seconds = (part: keyof (typeof runs)[number]): number => median(runs.map((run) => run[part])) / 1000;
  return [
    {
      measure: 'a default `run receiver`, against the time inside the reference receiver',
      value: seconds('whole') / seconds('inside'),
      atMost: 2,
      detail: `${seconds('whole').toFixed(1)} s against ${seconds('inside').toFixed(1)} s`,
    },
    {
      measure: 'until the receiver has its first message',
      value: seconds('first'),
      unit: ' s',
      atMost: 1,
      detail: "the receiver's own start included",
    },
  ];
}
