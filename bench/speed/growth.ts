import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDocument, writeResource } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import { wrapInEnvelope } from '../../generators/messaging/envelope.js';
import type * as Kit from '../../index.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { built, cli, type Figure, milliseconds, node, peakMegabytes, timeInTurns } from './measure.js';
import { fillFolder, typicalMessages, withAttachment, withAuthors } from './messages.js';

function growth(measure: string, rounds: number, small: () => unknown, large: () => unknown): Figure {
  const [before, after] = timeInTurns(rounds, small, large);
  return {
    measure,
    value: after / before,
    atMost: 12,
    detail: `${milliseconds(after)} against ${milliseconds(before)}`,
  };
}

export async function measureGrowth(scratch: string): Promise<Figure[]> {
  const { validate } = await built<typeof Kit>('index');
  const folderOf = (count: number): (() => unknown) => {
    const folder = fillFolder(join(scratch, `files-${count}`), typicalMessages(), count);
    return () => node(cli, 'validate', folder);
  };
  const checkOf = (text: string): (() => unknown) => {
    const bytes = Buffer.from(text);
    if (!validate(bytes).valid) throw new Error('A message for the benchmark is not valid.');
    return () => validate(bytes);
  };
  return [
    growth('30,000 files, against 3,000', 3, folderOf(3000), folderOf(30_000)),
    growth('10,000 entries, against 1,000', 11, checkOf(withAuthors(500)), checkOf(withAuthors(5000))),
    growth('an attachment of 100 MB, against 10 MB', 7, checkOf(withAttachment(1e7)), checkOf(withAttachment(1e8))),
  ];
}

export function measureMemory(scratch: string): Figure[] {
  const folder = fillFolder(join(scratch, 'many'), typicalMessages(), 100_000);
  const reports = ['json', 'html'].flatMap((name) => ['--reporter', `${name}=${join(scratch, `report.${name}`)}`]);
  const json = withAttachment(1e8);
  const inner = withAttachment(7.5e7);
  const forms = {
    JSON: json,
    XML: writeResource(readDocument(json).resource as Resource, 'xml'),
    enveloped: wrapInEnvelope(
      readDocument(inner).resource as Resource,
      inner,
      'json',
      selectRelease('carecommunication'),
    ),
  };
  return [
    {
      measure: 'memory for 100,000 files',
      value: peakMegabytes(cli, folder, ...reports),
      unit: ' MB',
      atMost: 300,
      detail: 'scored, with the JSON and HTML reports',
    },
    ...Object.entries(forms).map(([format, text]) => {
      const file = join(scratch, `large.${format}`);
      writeFileSync(file, text);
      const peak = peakMegabytes(cli, 'validate', file);
      const value = (peak * 1e6) / statSync(file).size;
      return {
        measure: `memory for a 100 MB ${format} message, against its size`,
        value,
        atMost: 6,
        detail: `${Math.round(peak)} MB`,
      };
    }),
  ];
}
