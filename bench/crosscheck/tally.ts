import type { Comparison } from './compare.js';
import type { Exception } from './exceptions/exception.js';

const columns = ['cases', 'both accept', 'both reject', 'exception', 'unexplained'] as const;

function table(headings: readonly string[], rows: (string | number)[][]): string {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Counts a run's outcomes by part, and how many cases each exception explained. */
export class Tally {
  readonly #parts = new Map<string, Record<(typeof columns)[number], number>>();
  readonly #uses = new Map<Exception, number>();

  add(part: string, { exceptions, problem, valid }: Comparison): void {
    const counts = this.#parts.get(part) ?? {
      cases: 0,
      'both accept': 0,
      'both reject': 0,
      exception: 0,
      unexplained: 0,
    };
    this.#parts.set(part, counts);
    counts.cases++;
    counts[problem ? 'unexplained' : exceptions.length > 0 ? 'exception' : valid ? 'both accept' : 'both reject']++;
    for (const exception of exceptions) this.#uses.set(exception, (this.#uses.get(exception) ?? 0) + 1);
  }

  toMarkdown(exceptions: readonly Exception[]): string {
    const parts = [...this.#parts].map(([part, counts]) => {
      const agreement = (100 * (counts['both accept'] + counts['both reject'])) / counts.cases;
      return [part, ...columns.map((column) => counts[column]), `${agreement.toFixed(1)}%`];
    });
    const uses = exceptions.map((exception) => [exception.id, exception.cause, this.#uses.get(exception) ?? 0]);
    return `${table(['part', ...columns, 'agreement'], parts)}\n\n${table(['exception', 'cause', 'cases'], uses)}`;
  }
}
