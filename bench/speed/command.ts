import { join } from 'node:path';
import { cli, type Figure, milliseconds, node, timeInTurns } from './measure.js';
import { fillFolder, typicalMessages } from './messages.js';

const readAndParse = `const fs = require('fs'), folder = process.argv[1];
for (const name of fs.readdirSync(folder)) JSON.parse(fs.readFileSync(folder + '/' + name, 'utf8'));`;

/** Whole runs of the command, less the time that Node takes to start. Loading and warming up are included. */
export function measureFolder(scratch: string): Figure[] {
  const count = 3000;
  const json = fillFolder(join(scratch, 'json'), typicalMessages(), count);
  const xml = fillFolder(join(scratch, 'xml'), typicalMessages('xml'), count, 'xml');
  const [start, ...runs] = timeInTurns(
    7,
    () => node('-e', '0'),
    () => node('-e', readAndParse, json),
    () => node(cli, 'validate', json),
    () => node(cli, 'validate', xml),
  );
  const [plain, ours, oursInXml] = runs.map((time) => (time - start) / count) as typeof runs;
  const against = (time: number, other: number): string =>
    `${milliseconds(time)} against ${milliseconds(other)} a message`;
  return [
    {
      measure: '3,000 JSON files, against reading and parsing',
      value: ours / plain,
      atMost: 10,
      detail: against(ours, plain),
    },
    { measure: 'the same in XML, against JSON', value: oursInXml / ours, atMost: 3, detail: against(oursInXml, ours) },
  ];
}

/** A run ten times as long is shared among the cores. */
export function measureLongFolder(scratch: string): Figure[] {
  const count = 30_000;
  const folder = fillFolder(join(scratch, 'long'), typicalMessages(), count);
  const [plain, ours] = timeInTurns(
    3,
    () => node('-e', readAndParse, folder),
    () => node(cli, 'validate', folder),
  );
  const detail = `${milliseconds(ours / count)} against ${milliseconds(plain / count)} a message`;
  return [{ measure: '30,000 JSON files, against reading and parsing', value: ours / plain, atMost: 5, detail }];
}

export function measureColdStart(scratch: string): Figure[] {
  const file = join(fillFolder(join(scratch, 'one'), typicalMessages(), 1), '0.json');
  const [empty, ours] = timeInTurns(
    41,
    () => node('-e', '0'),
    () => node(cli, 'validate', file),
  );
  const detail = `${milliseconds(ours)} against ${milliseconds(empty)}`;
  return [{ measure: 'one message from cold, against `node -e 0`', value: ours / empty, atMost: 3, detail }];
}
