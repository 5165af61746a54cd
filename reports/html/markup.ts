import { escapeMarkup, numeral } from '../text.js';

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

export type Content = Markup | string | number | false | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  if (typeof content === 'number') return numeral(content);
  return content ? escapeMarkup(content) : '';
}

/** A template whose values are escaped, unless they are markup themselves. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const pieces = parts.map((part, index) => part.replace(/\n\s+/g, '\n') + render(values[index]));
  return new Markup(pieces.join(''));
}
