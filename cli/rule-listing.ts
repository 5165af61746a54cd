import type { Layer, Rule } from '../fhir/finding.js';
import type { RuleChange } from '../profiles/diff/element.js';
import type { ReleaseDiff } from '../profiles/diff/release.js';
import type { ManualRule } from '../profiles/written/manual.js';
import { severityColours } from '../reports/terminal/colours.js';
import { counted, inert, shortened } from '../reports/text.js';
import { colours } from './print.js';

export interface RuleList {
  releases: string[];
  rules: Rule[];
  manual: ManualRule[];
}

const LONGEST_CODE_LIST = 400;

const headings: Record<Layer, string> = {
  fhir: 'Base FHIR R4',
  profile: 'Profiles',
  written: "MedCom's written rules (errors under --strict)",
};

const effectColours = { stricter: 'red', looser: 'green', changed: 'yellow' } as const;

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [colours.bold(inert(heading)), ...lines, ''] : [];
}

function summaryLines({ id, summary }: Pick<Rule, 'id' | 'summary'>): string[] {
  return [`  ${inert(id)}`, `      ${inert(summary)}`];
}

function ruleEntry({ id, severity, summary }: Rule): string[] {
  return [`  ${inert(id)}  ${colours[severityColours[severity]](severity)}`, `      ${inert(summary)}`];
}

export function ruleLines({ releases, rules, manual }: RuleList): string[] {
  const layers = Object.entries(headings).flatMap(([layer, heading]) =>
    section(heading, rules.filter((rule) => rule.layer === layer).flatMap(ruleEntry)),
  );
  const byHand = manual.flatMap((rule) => [...summaryLines(rule), colours.dim(`      ${rule.reason}`)]);
  return [
    ...layers,
    ...section('Rules that need a person', byHand),
    `${counted(rules.length, 'rule')} checked, and ${counted(manual.length, 'that needs', 'that need')} a person.`,
    colours.dim(inert(`From ${releases.join(', ')}.`)),
  ];
}

function changeLines({ effect, element, text, rule }: RuleChange, index: number, all: RuleChange[]): string[] {
  // A structural rule's id only repeats the element.
  const key = rule === undefined || rule.includes('/') ? '' : ` (${rule})`;
  const line = `    ${colours[effectColours[effect]](effect.padEnd(8))}  ${inert(text + key)}`;
  return element === all[index - 1]?.element ? [line] : [`  ${inert(element)}`, line];
}

function codesLine(label: string, codes: string[]): string[] {
  return codes.length > 0
    ? [`  ${label} ${counted(codes.length, 'code')}: ${inert(shortened(codes.join(', '), LONGEST_CODE_LIST))}`]
    : [];
}

export function diffLines({ from, to, pins, profiles, valueSets, written, notes }: ReleaseDiff): string[] {
  const named = (change: string): string[] =>
    profiles.filter((profile) => profile.change === change).map(({ name }) => `  ${inert(name)}`);
  const changed = profiles.filter(({ change }) => change === 'changed');
  const changes = changed.flatMap((profile) => profile.changes);
  const stricter = changes.filter(({ effect }) => effect === 'stricter').length;
  return [
    ...section(
      'Guides',
      pins.map((pin) => inert(`  ${pin.guide}: ${pin.from ?? 'not used'} → ${pin.to ?? 'not used'}`)),
    ),
    ...section('New profiles', named('added')),
    ...section('Profiles that are gone', named('removed')),
    ...changed.flatMap((profile) => section(profile.name, profile.changes.flatMap(changeLines))),
    ...valueSets.flatMap(({ name, added, removed }) =>
      section(`Value set ${name}`, [...codesLine('gains', added), ...codesLine('loses', removed)]),
    ),
    ...section('New written rules', written.added.flatMap(summaryLines)),
    ...section('Written rules that no longer apply', written.removed.flatMap(summaryLines)),
    ...notes.map((note) => colours.dim(inert(note))),
    inert(
      `From ${from} to ${to}: ${counted(changes.length, 'change')} in profiles, ${stricter} of them stricter, and ${counted(valueSets.length, 'changed value set')}.`,
    ),
  ];
}
