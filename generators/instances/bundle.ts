import { baseType } from '../../fhir/base/model.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { firstString } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { wholeOf } from '../../profiles/catalogue/release.js';
import { documentSystems } from '../../profiles/document/codes.js';
import { type Composer, narrate } from '../building/composer.js';
import type { Detail } from '../options.js';
import type { Filler } from './filler.js';
import { minOf, type Slot } from './slots.js';
import { bareProfile, servesAs } from './targets.js';
import { childViews, demandedValue, type Views } from './views.js';

/** The type of the resource that R4 puts first in a Bundle of each kind. */
const firstEntries: Record<string, string> = { document: 'Composition', message: 'MessageHeader' };

/** What R4 demands of an entry in a Bundle of that kind. */
function entryParts(kind: string, { resourceType }: Resource): FhirObject {
  const request = /^(?:transaction|batch|history)$/.test(kind) ? { method: 'POST', url: resourceType } : undefined;
  return { request, response: /-response$|^history$/.test(kind) ? { status: '201' } : undefined };
}

/** A Bundle of any profile: the entries that it asks for, and all that they refer to. */
export function fillBundle(
  profile: ProfileDefinition,
  detail: Detail | undefined,
  filler: Filler,
  composer: Composer,
): Resource {
  const { release } = composer.guide;
  const views = [compileProfile(profile).root];
  const entryViews = childViews(views, 'entry');
  const kind = firstString(demandedValue(childViews(views, 'type'))) ?? 'collection';
  const profileIn = (entry: Views): ProfileDefinition | undefined => {
    const [type] = childViews(entry, 'resource').flatMap(({ types = [] }) =>
      types.filter(({ code }) => code !== 'Resource'),
    );
    const [url = ''] = childViews(entry, 'resource').flatMap(({ types = [] }) =>
      types.flatMap(({ profiles = [] }) => profiles),
    );
    return release.definitions.profile(url) ?? (type && bareProfile(type.code));
  };

  const whole = wholeOf(release);
  const usual = Object.values(whole?.profile === profile.url ? whole.entryProfiles : {}).flatMap(
    (url) => release.definitions.profile(url) ?? [],
  );
  const slices = entryViews.flatMap((view) => view.slices.filter(({ max }) => max > 0));
  const firstType = firstEntries[kind];
  const sliced = slices.toSorted((a, b) => minOf([b]) - minOf([a])).flatMap((slice) => profileIn([slice]) ?? []);
  const own = release.profiles().filter(({ type }) => type === firstType);
  filler.preferred = [...sliced.filter(({ url }) => url), ...usual, ...own.slice(0, 1), bareProfile('Basic')];

  const entry = baseType('Bundle')?.properties.get('entry')?.element;
  // In a message or document, an entry that nothing refers to is a fault, so an optional one must come by a reference.
  const place: Slot = { id: 'Bundle.entry', views: entryViews, detail: firstType ? 'minimal' : detail };
  const asked = (entry ? filler.slots(entry, place) : []).flatMap((slot) => profileIn(slot.views) ?? []);
  const first = firstType ? bareProfile(firstType) : (asked[0] ?? bareProfile('Basic'));
  const firstId = filler.referTo(first).reference.replace(/.*[/:]/, '');
  // A Provenance refers to the header, and nothing refers to it.
  for (const one of [...asked, ...usual.filter(({ type }) => type === 'Provenance')]) filler.referTo(one);

  const entries = composer.entries(firstId).map(({ fullUrl, resource }) => {
    const declared =
      release.definitions.profile(firstString(resource.meta, 'profile')?.split('|')[0] ?? '') ??
      bareProfile(resource.resourceType);
    const slice = slices.find((one) => [profileIn([one])].some((wanted) => wanted && servesAs(declared, wanted)));
    const slot: Slot = { id: 'Bundle.entry', views: slice ? [slice] : entryViews, detail: 'minimal' };
    return filler.object('Bundle.entry', slot, { fullUrl, resource, ...entryParts(kind, resource) });
  });
  const identifier = { system: documentSystems.uri, value: `urn:uuid:${composer.uuid()}` };
  const given = {
    id: composer.uuid(),
    meta: { profile: [composer.guide.canonicalOf(profile)] },
    type: kind,
    ...(firstType && { timestamp: composer.time }),
    ...(kind === 'document' && { identifier }),
    entry: undefined,
  };
  const bare = views.map((root) => ({ ...root, children: root.children.filter(({ name }) => name !== 'entry') }));
  return narrate({
    resourceType: 'Bundle',
    ...filler.object('Bundle', { id: 'Bundle', views: bare, detail }, given),
    entry: entries,
  });
}
