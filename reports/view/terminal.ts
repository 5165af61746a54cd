import type { Colours } from '../formats/terminal/colours.js';
import { inert, inertLines } from '../text.js';
import { otherFindings, severityWords, type View, type ViewFinding, type ViewPart } from './view.js';

function findingLines({ severity, rule, message, line }: ViewFinding, { language }: View, colours: Colours): string {
  const colour = severity === 'error' ? colours.red : colours.yellow;
  const place = line === undefined ? '' : `, ${language === 'da' ? 'linje' : 'line'} ${line}`;
  return `  ${colour(`! ${severityWords[severity][language]}:`)} ${inert(message)} ${colours.dim(`(${inert(rule)}${place})`)}`;
}

function partLines({ heading, facts, text, findings }: ViewPart, view: View, colours: Colours): string[] {
  const width = Math.max(0, ...facts.map(([label]) => label.length));
  return [
    '',
    colours.bold(inert(heading)),
    ...facts.map(([label, value]) => `  ${colours.dim(inert(label).padEnd(width))}  ${inert(value)}`),
    // The bar keeps a line of the letter from posing as one of the kit's.
    ...(text === undefined
      ? []
      : inertLines(text)
          .split('\n')
          .map((line) => `  ${colours.dim('|')} ${line}`)),
    ...findings.map((finding) => findingLines(finding, view, colours)),
  ];
}

export function viewText(view: View, colours: Colours): string {
  const { title, subtitle, parts, findings, language } = view;
  const rest = findings.length > 0 ? [{ heading: otherFindings[language], facts: [], findings }] : [];
  const top = [colours.bold(inert(title)), ...(subtitle ? [inert(subtitle)] : [])];
  return [...top, ...[...parts, ...rest].flatMap((part) => partLines(part, view, colours))].join('\n');
}
