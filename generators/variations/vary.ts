import { withoutVersion } from '../../fhir/canonical.js';
import { type Format, writeResource } from '../../fhir/document.js';
import type { Finding } from '../../fhir/finding.js';
import { ReferenceIndex } from '../../fhir/references.js';
import { entryResources, strings } from '../../fhir/select.js';
import { clone, Decimal, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readClinicalDocument } from '../../profiles/document/reading.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { byType, isUuid } from '../../profiles/messaging/reading/values.js';
import { type ContentValidation, validateContent } from '../../profiles/validate.js';
import { replaceText, retell } from '../breakers/written.js';
import { narrate } from '../building/composer.js';
import { ownIdsOf } from '../building/own-ids.js';
import { timeText, uuidsFrom } from '../building/stamp.js';
import type { BareOrder, PlannedMessage } from '../messaging/plan.js';
import { composePlan } from '../messaging/threads.js';
import type { BundleReading, Variation } from './variation.js';

/** What is varied: the orders of a thread, or a message that someone else wrote. */
export type Original = { release: Release } & ({ plan: PlannedMessage[] } | { bundle: Resource });

/** A variation, with the choices that it leaves open. */
export interface Use {
  variation: Variation;
  size?: number;
  way?: number;
}

export interface Recipe {
  original: Original;
  uses: Use[];
  format: Format;
}

export interface VariedMessage {
  content: string;
  validation: ContentValidation;
}

const secondsApart = 600;

/** The thread's orders as the recipe has them entered, with stamps that `salt` makes new. */
export function planOfRecipe(
  { original, uses }: Pick<Recipe, 'original' | 'uses'>,
  salt: string,
): PlannedMessage[] | undefined {
  if (!('plan' in original)) return undefined;
  const { release, plan } = original;
  let orders: BareOrder[] | undefined = plan.map(({ order }) => order);
  for (const { variation, size = variation.size?.edge ?? 0 } of uses) {
    if (orders && variation.enter) orders = variation.enter(orders, size, release);
  }
  const sentAt = uses.findLast(({ variation }) => variation.sentAt)?.variation.sentAt;
  const { stamp } = nth(plan, -1);
  const last = sentAt ?? stamp.time;
  return orders?.map((order, index, { length }) => {
    const own = length === plan.length ? plan[index] : undefined;
    const earlier = timeText(Date.parse(last) / 1000 - (length - 1 - index) * secondsApart);
    const time = index === length - 1 ? last : (!sentAt && own?.stamp.time) || earlier;
    return { release: own?.release ?? release, order, stamp: { ...stamp, time, seed: `${salt}/${index}` } };
  });
}

/** A receiver takes a message whose ids it has seen for a duplicate. */
function withOwnIds(original: Resource, salt: string): Resource {
  const bundle = clone(original);
  const uuid = uuidsFrom(salt);
  for (const id of ownIdsOf(bundle).filter(isUuid)) replaceText(bundle, id, uuid());
  return bundle;
}

function bundleOf({ original, uses }: Recipe, salt: string): Resource | undefined {
  if ('bundle' in original)
    return uses.some(({ variation }) => variation.enter ?? variation.sentAt)
      ? undefined
      : withOwnIds(original.bundle, salt);
  try {
    const plan = planOfRecipe({ original, uses }, salt);
    return plan && narrate(nth(composePlan(plan), -1));
  } catch (error) {
    // A builder refuses an order that the release does not allow.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

function readingOf(bundle: Resource, release: Release): BundleReading | undefined {
  if (bundle.type === 'document') return readClinicalDocument(bundle);
  if (bundle.type === 'message' || (release.message && bundle.type !== 'collection')) return readMessage(bundle);
  const resources = entryResources(bundle);
  const references = new ReferenceIndex(bundle);
  const resolve: BundleReading['resolve'] = (reference, from) => references.resolve(reference, from);
  return { bundle, resources, ofType: byType(resources), resolve, patient: undefined, focus: undefined };
}

/** Outside a message or document, nothing but its declaration holds a resource to its profile. */
function declarationsIn(bundle: Resource): string[] {
  const isWhole = bundle.type === 'message' || bundle.type === 'document';
  return isWhole ? [] : strings([bundle, ...entryResources(bundle)], 'meta', 'profile').map(withoutVersion);
}

const marks = { list: Symbol('['), object: Symbol('{'), end: Symbol('end') };

/** What the JSON would say, without the cost of writing out long texts. */
function tokensOf(value: FhirValue | undefined, tokens: unknown[] = []): unknown[] {
  if (Array.isArray(value)) {
    tokens.push(marks.list);
    for (const item of value) tokensOf(item, tokens);
    tokens.push(marks.end);
  } else if (isObject(value)) {
    tokens.push(marks.object);
    for (const name in value) {
      if (value[name] === undefined) continue;
      tokens.push(name);
      tokensOf(value[name], tokens);
    }
    tokens.push(marks.end);
  } else tokens.push(value instanceof Decimal ? Number(value) : value);
  return tokens;
}

function changes(bundle: Resource, change: () => void): boolean {
  const before = tokensOf(bundle);
  change();
  const after = tokensOf(bundle);
  return after.length !== before.length || after.some((token, index) => token !== before[index]);
}

/** The text of a recipe, valid or not. None when one of its variations does not fit. */
function cook(recipe: Recipe, salt: string): string | undefined {
  const { original, uses, format } = recipe;
  const bundle = bundleOf(recipe, salt);
  if (!bundle || uses.some(({ variation }) => (variation.format ?? format) !== format)) return undefined;
  const uuid = uuidsFrom(`${salt}/varied`);

  const declared = declarationsIn(bundle);
  const changing = uses.filter(({ variation }) => variation.change);
  for (const { variation, way = 0 } of changing) {
    const message = readingOf(bundle, original.release);
    if (!message || !changes(bundle, () => variation.change?.({ message, release: original.release, way, uuid })))
      return undefined;
  }
  const stillDeclared = declarationsIn(bundle);
  if (declared.some((url) => !stillDeclared.includes(url))) return undefined;
  // Someone else's narratives stay as they were written, and so do those of a message that only spells its data otherwise.
  if ('plan' in original && changing.some(({ variation }) => variation.kind !== 'spelling'))
    retell(entryResources(bundle));
  for (const { variation } of uses.filter((use) => use.variation.retell)) {
    const retellAll = (): void =>
      entryResources(bundle).forEach(
        (resource) => isObject(resource.text) && variation.retell?.(resource.text, resource),
      );
    if (!changes(bundle, retellAll)) return undefined;
  }
  let text = writeResource(bundle, format);
  // A byte order mark must come first, so it is added last.
  for (const { variation } of uses.toSorted(
    (a, b) => Number(a.variation.name.endsWith('-mark')) - Number(b.variation.name.endsWith('-mark')),
  )) {
    const spelt = variation.spell?.(text);
    if (spelt === text) return undefined;
    text = spelt ?? text;
  }
  return text;
}

const findingsOfOriginal = new WeakMap<Original, Finding[]>();

function knownFindings(original: Original): Finding[] {
  if ('plan' in original) return [];
  const { bundle, release } = original;
  const findings =
    findingsOfOriginal.get(original) ?? validateContent(writeResource(bundle, 'json'), { release }).findings;
  findingsOfOriginal.set(original, findings);
  return findings;
}

/** The message of a recipe, if the validator, reading its very bytes, finds in it just what it finds in the original. */
export function vary(recipe: Recipe, salt: string): VariedMessage | undefined {
  const { original, uses } = recipe;
  const content = cook(recipe, salt);
  if (content === undefined) return undefined;
  const validation = validateContent(content, { release: original.release });
  const known = knownFindings(original);
  const excused = new Set([
    ...known.map(({ rule }) => rule),
    ...uses.flatMap(({ variation }) => variation.breaks ?? []),
  ]);
  if ('bundle' in original) excused.add('written/narrative-content');
  const mayWarn = uses.some(({ variation }) => variation.mayBeRefused);
  const isNew = ({ rule, severity }: Finding): boolean => !excused.has(rule) && (severity === 'error' || !mayWarn);
  const isGone = ({ rule, severity }: Finding): boolean =>
    severity === 'error' && !validation.findings.some((found) => found.rule === rule);
  return validation.findings.some(isNew) || known.some(isGone) ? undefined : { content, validation };
}

/** The recipe with one more variation, in each of its ways. */
export function waysToAdd(recipe: Recipe, use: Use): Recipe[] {
  return Array.from({ length: use.variation.ways ?? 1 }, (_, way) => ({
    ...recipe,
    uses: [...recipe.uses, { ...use, way }],
  }));
}

export function firstThatFits(recipes: Recipe[]): Recipe | undefined {
  return recipes.find((recipe) => vary(recipe, ''));
}
