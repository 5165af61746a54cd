import type { Command } from 'commander';
import type { Rule } from '../../fhir/finding.js';
import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { builtInReleases } from '../../profiles/catalogue/releases.js';
import { allRuleIds, findRule, rulesOf } from '../../profiles/catalogue/rules.js';
import { manualRulesOf } from '../../profiles/written/of-release.js';
import { severityLabel } from '../../reports/formats/terminal/colours.js';
import { inert } from '../../reports/text.js';
import { suiteRules } from '../../suites/standards.js';
import { addExamples, chosenRelease, igOption } from '../options/common.js';
import { page } from '../output/listing.js';
import { colours, print } from '../output/terminal.js';

const layers = {
  fhir: 'fhir: a rule of base FHIR R4',
  profile: 'profile: a rule that the published definitions compute',
  written: "written: a rule in MedCom's prose; --strict makes it an error",
};

function rulePage({ id, severity, summary, fix, source }: Rule, facts: Record<string, string | undefined>): string {
  const heading = `${colours.bold(inert(id))}  ${severityLabel(severity, colours)}`;
  return page(heading, summary, { Fix: fix, Source: source, ...facts });
}

function unknownRule(id: string, release: Release | undefined): UserError {
  const elsewhere = release && findRule(id)?.releases.map((other) => other.id);
  if (elsewhere) return new UserError(`${release?.id} has no rule "${id}". These have it: ${elsewhere.join(', ')}.`);
  const own = [...(release ? rulesOf(release) : []), ...suiteRules, ...manualRulesOf(builtInReleases)].map(
    (rule) => rule.id,
  );
  const hint = didYouMean(id, [...(release ? [] : allRuleIds()), ...own]) || ' "medcom-testkit rules" lists them.';
  return new UserError(`There is no rule "${id}".${hint}`);
}

async function explain(id: string, release: Release | undefined): Promise<string> {
  // Only a variation needs the generators.
  if (id.startsWith('variation/')) return (await import('./variations.js')).variationPage(id, release);
  const found = findRule(id, release);
  if (found) {
    const { rule, releases } = found;
    return rulePage(rule, { Layer: layers[rule.layer], Releases: releases.map((each) => each.id).join(', ') });
  }
  const ofSuite = suiteRules.find((rule) => rule.id === id);
  if (ofSuite) return rulePage(ofSuite, { Checked: 'by "medcom-testkit run", against a live system' });
  const manual = manualRulesOf(builtInReleases).find((rule) => rule.id === id);
  if (!manual) throw unknownRule(id, release);
  return page(`${colours.bold(id)}  needs a person`, manual.summary, { Why: manual.reason, Source: manual.source });
}

export function configure(command: Command): void {
  command
    .description('Says what a rule demands, how to meet it, and where it is published. It also describes a variation.')
    .argument('<rule>', 'the id of a rule, as a finding gives it, or variation/<name>')
    .addOption(igOption())
    .action(async (id: string, { ig }: { ig?: string }) => print(await explain(id, await chosenRelease(ig))));
  addExamples(command, {
    'explain medcom-careCommunication-5': 'Explain an invariant.',
    'explain medcom-careCommunication-4 --ig carecommunication@4.0.3': 'Explain it as one release has it.',
    'explain variation/entry-order': 'Describe a variation.',
  });
}
