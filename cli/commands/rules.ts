import { type Command, Option } from 'commander';
import type { Layer, Rule } from '../../fhir/finding.js';
import { profileRules } from '../../fhir/profile/profile-rules.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { builtInReleases, findProfile } from '../../profiles/catalogue/releases.js';
import { rulesOf } from '../../profiles/catalogue/rules.js';
import { diffReleases } from '../../profiles/diff/release.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { manualRulesOf } from '../../profiles/written/of-release.js';
import { inertLines } from '../../reports/text.js';
import { addExamples, igOption, profileOption } from '../options.js';
import { print } from '../print.js';
import { diffLines, ruleLines, type RuleList } from '../rule-listing.js';

interface RulesOptions {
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

function listRules(text: string, { ig, profile, layer }: RulesOptions): RuleList {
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

function printJson(value: object): void {
  print(inertLines(JSON.stringify({ formatVersion: 1, ...value }, undefined, 2)));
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
  command
    .description(
      'Lists the rules that the kit checks, and those that need a person. Without --ig: every built-in release.',
    )
    .argument('[text]', 'only rules whose id or summary holds this text')
    .addOption(igOption())
    .addOption(profileOption())
    .addOption(new Option('--layer <layer>', 'only this layer').choices(layers))
    .addOption(
      new Option('--diff <release...>', 'what changes from one release to another').conflicts([
        'ig',
        'profile',
        'layer',
      ]),
    )
    .option('--json', 'print JSON');
  addExamples(command, {
    'rules attachment --ig carecommunication@5.0.2': 'List the rules of one release on attachments.',
    'rules --layer manual': 'List the SHALLs that no machine can check.',
    'rules --diff carecommunication@4.0.3 carecommunication@5.0.2': 'See what an upgrade asks of you.',
  });
  command.action((text: string | undefined, options: RulesOptions) => {
    if (options.diff) return showDiff(options.diff, options.json);
    const list = listRules(text ?? '', options);
    if (options.json) printJson(list);
    else print(ruleLines(list).join('\n'));
  });
}
