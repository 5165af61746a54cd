import { createHash } from 'node:crypto';
import { escapeMarkup, numeral } from '../../text.js';

/** Text that is already HTML. Anything else is escaped when it goes into a page. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  toString(): string {
    return this.text;
  }
}

export type HtmlContent = Markup | string | number | false | undefined | HtmlContent[];

function render(content: HtmlContent): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  if (typeof content === 'number') return numeral(content);
  return content ? escapeMarkup(content) : '';
}

/** A template whose values are escaped, unless they are markup themselves. */
export function html(parts: TemplateStringsArray, ...values: HtmlContent[]): Markup {
  const pieces = parts.map((part, index) => part.replace(/\n\s+/g, '\n') + render(values[index]));
  return new Markup(pieces.join(''));
}

export type Tone = 'good' | 'bad' | 'warn' | 'info' | 'quiet';

export interface Section {
  id: string;
  title: string;
  body: HtmlContent;
}

export function badge(tone: Tone, text: string): Markup {
  return html`<span class="badge ${tone}">${text}</span>`;
}

/** A picture of a figure that stands beside it in words. */
export function bar(share: number): Markup {
  const width = `${(share * 100).toFixed(1)}%`;
  return html`<svg class="bar" aria-hidden="true"><rect width="${width}" height="100%" /></svg>`;
}

/** Hidden until the script has run, since it does nothing without it. */
export function filters(label: string, kinds: string[], layers: string[] = []): Markup {
  const boxes = [...new Set(kinds)].map(
    (kind) => html`<label><input type="checkbox" name="kind" value="${kind}" checked /> ${kind}</label>`,
  );
  const options = [...new Set(layers)].map((layer) => html`<option>${layer}</option>`);
  const select = html`<select name="layer" aria-label="Layer"><option value="">All layers</option>${options}</select>`;
  return html`<form class="filters" role="search" aria-label="${label}" hidden>
    <input type="search" name="text" placeholder="${label}" aria-label="${label}" />
    ${boxes} ${options.length > 1 && select}
    <output class="soft"></output>
  </form>`;
}

/** The first column names its row, and numbers stand to the right. */
export function table(headings: string[], rows: HtmlContent[][]): Markup {
  const align = (column: number): string => (typeof rows[0]?.[column] === 'number' ? 'number' : '');
  const head = headings.map((heading, column) => html`<th scope="col" class="${align(column)}">${heading}</th>`);
  const body = rows.map(([name, ...cells]) => {
    const data = cells.map((cell, index) => html`<td class="${align(index + 1)}">${cell}</td>`);
    return html`<tr><th scope="row">${name}</th>${data}</tr>`;
  });
  return html`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

/** How a Content-Security-Policy allows one inline script or style. */
export function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}
