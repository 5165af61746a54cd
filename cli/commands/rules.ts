import { type Command, Option } from 'commander';
import type { Layer, Rule } from '../../fhir/finding.js';
import { profileRules } from '../../fhir/profile/compile.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { builtInReleases, findProfile } from '../../profiles/catalogue/releases.js';
import { rulesOf } from '../../profiles/catalogue/rules.js';
import type { RuleChange } from '../../profiles/diff/element.js';
import { diffReleases, type ReleaseDiff } from '../../profiles/diff/release.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import type { ManualRule } from '../../profiles/written/manual.js';
import { manualRulesOf } from '../../profiles/written/of-release.js';
import { severityLabel } from '../../reports/formats/terminal/colours.js';
import { counted, inert, shortened } from '../../reports/text.js';
import { addExamples, igOption, profileOption } from '../options/common.js';
import { printJson, section } from '../output/listing.js';
import { colours, print } from '../output/terminal.js';

interface RuleList {
  releases: string[];
  rules: Rule[];
  manual: ManualRule[];
}

const longestCodeList = 400;

const headings: Record<Layer, string> = {
  fhir: 'Base FHIR R4',
  profile: 'Profiles',
  written: "MedCom's written rules (errors under --strict)",
};

const effectColours = { stricter: 'red', looser: 'green', changed: 'yellow' } as const;

function summaryLines({ id, summary }: Pick<Rule, 'id' | 'summary'>): string[] {
  return [`  ${inert(id)}`, `      ${inert(summary)}`];
}

function ruleEntry({ id, severity, summary }: Rule): string[] {
  return [`  ${inert(id)}  ${severityLabel(severity, colours)}`, `      ${inert(summary)}`];
}

function ruleLines({ releases, rules, manual }: RuleList): string[] {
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
  const list = inert(shortened(codes.join(', '), longestCodeList));
  return codes.length > 0 ? [`  ${label} ${counted(codes.length, 'code')}: ${list}`] : [];
}

function diffLines({ from, to, pins, profiles, valueSets, written, notes }: ReleaseDiff): string[] {
  const named = (change: string): string[] =>
    profiles.filter((profile) => profile.change === change).map(({ name }) => `  ${inert(name)}`);
  const changed = profiles.filter(({ change }) => change === 'changed');
  const changes = changed.flatMap((profile) => profile.changes);
  const stricter = changes.filter(({ effect }) => effect === 'stricter').length;
  const guides = pins.map((pin) => inert(`  ${pin.guide}: ${pin.from ?? 'not used'} → ${pin.to ?? 'not used'}`));
  return [
    ...section('Guides', guides),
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

interface RulesFlags {
  ig?: string;
  profile?: string;
  layer?: Layer | 'manual';
  diff?: string[];
  json?: boolean;
}

function rulesIn(release: Release | undefined, profileName: string | undefined): RuleList {
  if (profileName !== undefined) {
    const found = findProfile(profileName, release);
    return { releases: [found.release.id], rules: profileRules(found.profile), manual: [] };
  }
  const releases = release ? [release] : builtInReleases;
  const rules = new Map<string, Rule>();
  for (const rule of releases.flatMap(rulesOf)) if (!rules.has(rule.id)) rules.set(rule.id, rule);
  const manual = manualRulesOf(releases);
  return { releases: releases.map(({ id }) => id), rules: [...rules.values()], manual };
}

function listRules(text: string, { ig, profile, layer }: RulesFlags): RuleList {
  const { releases, rules, manual } = rulesIn(ig === undefined ? undefined : selectRelease(ig), profile);
  const matches = (rule: { id: string; summary: string; layer?: Layer }): boolean =>
    (layer === undefined || layer === (rule.layer ?? 'manual')) &&
    `${rule.id} ${rule.summary}`.toLowerCase().includes(text.toLowerCase());
  return {
    releases,
    rules: rules
      .filter(matches)
      .map(({ id, layer, severity, summary, fix, source }) => ({ id, layer, severity, summary, fix, source })),
    manual: manual.map(({ id, summary, reason, source }) => ({ id, summary, reason, source })).filter(matches),
  };
}

function showDiff([from, to, ...more]: string[], json: boolean | undefined): void {
  if (from === undefined || to === undefined || more.length > 0) {
    throw new UserError('Give --diff two releases, as in --diff carecommunication@4.0.3 carecommunication@5.0.2.');
  }
  const diff = diffReleases(selectRelease(from), selectRelease(to));
  if (json) printJson({ diff });
  else print(diffLines(diff).join('\n'));
}

export function configure(command: Command): void {
  const layers = ['fhir', 'profile', 'written', 'manual'];
  const diff = new Option('--diff <release...>', 'what changes from one release to another');
  command
    .description(
      'Lists the rules that the kit checks, and those that need a person. Without --ig: every built-in release.',
    )
    .argument('[text]', 'only rules whose id or summary holds this text')
    .addOption(igOption())
    .addOption(profileOption())
    .addOption(new Option('--layer <layer>', 'only this layer').choices(layers))
    .addOption(diff.conflicts(['ig', 'profile', 'layer']))
    .option('--json', 'print JSON');
  addExamples(command, {
    'rules attachment --ig carecommunication@5.0.2': 'List the rules of one release on attachments.',
    'rules --layer manual': 'List the SHALLs that no machine can check.',
    'rules --diff carecommunication@4.0.3 carecommunication@5.0.2': 'See what an upgrade asks of you.',
  });
  command.action((text: string | undefined, options: RulesFlags) => {
    if (options.diff) return showDiff(options.diff, options.json);
    const list = listRules(text ?? '', options);
    if (options.json) printJson(list);
    else print(ruleLines(list).join('\n'));
  });
}
