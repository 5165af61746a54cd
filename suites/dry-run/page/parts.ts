import { html, type Markup, type Tone } from '../../../reports/formats/html/markup.js';
import type { CaseStatus } from '../case.js';

export const looks: Record<CaseStatus, { tone: Tone; sign: string; word: string }> = {
  todo: { tone: 'quiet', sign: '', word: 'To do' },
  started: { tone: 'info', sign: '›', word: 'Started' },
  pass: { tone: 'good', sign: '✓', word: 'Passed' },
  fail: { tone: 'bad', sign: '✕', word: 'Failed' },
  skip: { tone: 'quiet', sign: '–', word: 'Not run' },
  error: { tone: 'warn', sign: '!', word: 'No answer' },
};

export function mark(status: CaseStatus): Markup {
  const { tone, sign, word } = looks[status];
  return html`<span class="mark ${tone}" role="img" aria-label="${word}">${sign}</span>`;
}

export function bullets(items: string[]): Markup {
  return html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}
