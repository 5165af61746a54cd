import type { LeftOut } from '../../generators/fixtures/request.js';
import { counted, inert } from '../../reports/text.js';
import { colours, print } from './terminal.js';

const headings: Record<LeftOut['why'], (count: number) => string> = {
  rule: (count) => `${counted(count, 'rule does', 'rules do')} not apply:`,
  unbroken: (count) => `No case was found for ${counted(count, 'rule')} of the profile:`,
  variation: (count) => `${counted(count, 'variation does', 'variations do')} not apply:`,
  refusable: (count) => `${counted(count, 'variation')} that a receiver may refuse, written only when named:`,
};

/** Names each rule and variation that got no case. They may be hundreds, so they come before the summary. */
export function tellLeftOut(all: LeftOut[]): void {
  for (const [kind, heading] of Object.entries(headings)) {
    const lines = all.filter(({ why }) => why === kind).map(({ id }) => colours.dim(`  ${inert(id)}`));
    if (lines.length > 0) print([heading(lines.length), ...lines, ''].join('\n'));
  }
}
