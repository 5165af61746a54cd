import { Digester } from '../reports/verdict/digest.js';
import {
  type Check,
  checksOf,
  type ReportedFinding,
  type Result,
  type RunResult,
  scoreOf,
  summaryOf,
} from '../reports/result.js';
import { judge, type RunVerdict as Verdict } from '../reports/verdict/verdict.js';

export function finding(fields: Partial<ReportedFinding> = {}): ReportedFinding {
  return {
    rule: 'medcom-careCommunication-5',
    layer: 'profile',
    severity: 'error',
    path: 'Bundle.entry[2].resource.priority',
    line: 61,
    column: 5,
    message: 'Priority is "asap", but the category is "nursing".',
    fix: 'Remove the priority.',
    ...fields,
  };
}

export function warning(fields: Partial<ReportedFinding> = {}): ReportedFinding {
  const wording = { message: 'The narrative lacks the id.', fix: 'Add it.' };
  return finding({ rule: 'written/narrative', layer: 'written', severity: 'warning', ...wording, ...fields });
}

export function fileCheck(file: string, ...findings: ReportedFinding[]): Check {
  return { id: file, file, status: findings.some(({ severity }) => severity === 'error') ? 'fail' : 'pass', findings };
}

export function run(checks: Check[], fields: Partial<RunResult> = {}): RunResult {
  return { formatVersion: 1, suite: 'producer', seed: 0, score: scoreOf(checks), checks, ...fields };
}

/** A run with the text in every place that a message, a file name, a package or an adapter can fill. */
export function runHolding(text: string): RunResult {
  const excerpt = [{ line: 61, text, mark: [0, text.length] as [number, number] }];
  const rule = `rule ${text}`;
  const findings = [
    finding({ rule, path: text, message: text, fix: text, excerpt }),
    warning({ message: text, known: text }),
  ];
  const told = { title: text, group: text, message: text, fix: text, file: text, output: text };
  const tally = { caught: 1, missed: 1, accepted: 1, falseAlarms: 1 };
  return run(
    [
      {
        ...fileCheck(text, ...findings),
        ig: text,
        releaseReason: text,
        notChecked: [{ rule, path: text, reason: text }],
      },
      { id: `check ${text}`, status: 'fail', ...told, findings, evidence: [{ label: text, text }] },
      { id: `skip ${text}`, status: 'skip', message: text },
    ],
    {
      target: text,
      notes: [text],
      incomplete: true,
      incompleteReason: text,
      rules: [{ id: rule, layer: 'profile', severity: 'error', summary: text, fix: text, source: text }],
      coverage: [
        {
          ig: text,
          title: text,
          items: [
            { name: text, count: 0 },
            { name: text, section: text, count: 1 },
          ],
        },
      ],
      tallies: { byLayer: [{ layer: 'profile', ...tally }], byRule: [{ rule, layer: 'profile', ...tally }] },
    },
  );
}

export function verdictOf(result: Result): Verdict {
  const digester = new Digester();
  for (const check of checksOf(result)) digester.add(check);
  return judge(digester.digest(), summaryOf(result));
}
