import { type Command, Option } from 'commander';
import { candidateNamed, unknownVariation } from '../../generators/fixtures/named-variation.js';
import { candidatesOf, recipeFor } from '../../generators/variations/catalogue.js';
import { type Variation, variationId, type VariationKind } from '../../generators/variations/variation.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { messageReleases, newestRelease } from '../../profiles/catalogue/releases.js';
import { counted, inert } from '../../reports/text.js';
import { addExamples, chosenRelease, igOption } from '../options/common.js';
import { page, printJson, section } from '../output/listing.js';
import { colours, print, startProgress } from '../output/terminal.js';

const kinds: Record<VariationKind, string> = {
  spelling: 'other bytes for the same data',
  form: 'how an id, reference, time or number is written',
  order: 'things whose order means nothing',
  company: 'legal content beside the wanted',
  absence: 'optional content left out',
  extent: 'sizes, counts and values at the edges',
};

interface VariationsFlags {
  ig?: string;
  kind?: VariationKind;
  json?: boolean;
}

function needsMessage(release: Release): void {
  if (!release.standard)
    throw new UserError(
      `Variations are of whole messages and documents, and ${release.id} defines none that the kit can generate.`,
    );
}

/** Whether a release allows a variation is found by trying it, so only those that are asked for are tried. */
function listVariations(releases: Release[], matches: (variation: Variation) => boolean): Variation[] {
  const candidates = releases.flatMap((release) => candidatesOf(release)).filter(({ variation }) => matches(variation));
  const found = new Map<string, Variation>();
  const progress = startProgress('Trying variations');
  for (const [index, candidate] of candidates.entries()) {
    const { variation } = candidate;
    if (!found.has(variation.name) && recipeFor(candidate)) found.set(variation.name, variation);
    progress.update(index + 1, candidates.length);
  }
  progress.stop();
  return [...found.values()];
}

function entryLines(variation: Variation): string[] {
  const note = variation.mayBeRefused ? `  ${colours.dim('may be refused')}` : '';
  return [`  ${inert(variationId(variation))}${note}`, `      ${inert(variation.summary)}`];
}

function variationLines(variations: Variation[], releases: string[]): string[] {
  return [
    ...Object.entries(kinds).flatMap(([kind, meaning]) =>
      section(`${kind}: ${meaning}`, variations.filter((variation) => variation.kind === kind).flatMap(entryLines)),
    ),
    `${counted(variations.length, 'variation')}.`,
    colours.dim(inert(`From ${releases.join(', ')}.`)),
  ];
}

function stated(variation: Variation): object {
  const { kind, summary, hint, source, format, size, mayBeRefused, breaks } = variation;
  return { id: variationId(variation), kind, summary, hint, source, format, size, mayBeRefused, breaks };
}

/** The page that `explain` prints. */
export function variationPage(id: string, release: Release | undefined): string {
  if (release) needsMessage(release);
  const all = (release ? [release] : messageReleases).map((own) => ({ own, candidates: candidatesOf(own) }));
  const named = all.flatMap(({ own, candidates }) => {
    const candidate = candidateNamed(id, candidates);
    return candidate ? { own, candidate } : [];
  });
  if (named.length === 0)
    throw unknownVariation(
      id,
      all.flatMap(({ candidates }) => candidates),
      release,
    );
  const allowing = named.filter(({ candidate }) => recipeFor(candidate));
  const variation = allowing[0]?.candidate.variation;
  if (!variation)
    throw new UserError(`No valid message${release ? ` of ${release.id}` : ''} that the kit generates can have ${id}.`);
  const { kind, summary, hint, source, format, size, mayBeRefused, breaks } = variation;
  const verdict = mayBeRefused ? 'a receiver may refuse it' : 'every receiver must take it';
  return page(`${colours.bold(inert(variationId(variation)))}  ${verdict}`, summary, {
    Hint: hint,
    Source: source,
    Kind: `${kind}: ${kinds[kind]}`,
    Format: format && `${format.toUpperCase()} only`,
    Size: size && `${counted(size.edge, size.unit)} in a run; "generate --size" sets it for a file`,
    Refusal: mayBeRefused,
    Breaks: breaks?.join(', '),
    Releases: allowing.map(({ own }) => own.id).join(', '),
  });
}

async function variations(text: string | undefined, { ig, kind, json }: VariationsFlags): Promise<void> {
  const release = await chosenRelease(ig);
  if (release) needsMessage(release);
  const releases = release ? [release] : messageReleases.filter((own) => own === newestRelease(own.guide));
  const found = listVariations(
    releases,
    (variation) =>
      (kind ?? variation.kind) === variation.kind &&
      `${variationId(variation)} ${variation.summary}`.toLowerCase().includes(text?.toLowerCase() ?? ''),
  );
  const ids = releases.map(({ id }) => id);
  if (json) printJson({ releases: ids, variations: found.map(stated) });
  else print(variationLines(found, ids).join('\n'));
}

export function configure(command: Command): void {
  command
    .description("Lists the legal ways in which a message can differ. Without --ig: each standard's newest release.")
    .argument('[text]', 'only variations whose id or summary holds this text')
    .addOption(igOption())
    .addOption(new Option('--kind <kind>', 'only this kind').choices(Object.keys(kinds)))
    .option('--json', 'print JSON')
    .action(variations);
  addExamples(command, {
    'variations --ig hospitalnotification': 'List the variations of one release.',
    'variations xml --kind spelling': 'List the other ways to write the same XML.',
  });
}
