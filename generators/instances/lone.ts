import { isResourceType } from '../../fhir/base/model.js';
import { withoutVersion } from '../../fhir/canonical.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import type { ElementDefinition, ProfileDefinition } from '../../fhir/profile/definition.js';
import { entryResources, firstString } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { guideBase } from '../../profiles/codes/urls.js';
import { standards } from '../../profiles/standards.js';
import { Composer, narrate } from '../building/composer.js';
import { uuidsFrom } from '../building/stamp.js';
import { stampAfter } from '../messaging/plan.js';
import type { InstanceOptions } from '../options.js';
import { fillBundle } from './bundle.js';
import { Filler } from './filler.js';
import { bareProfile } from './targets.js';
import type { Cast } from './values.js';
import { leadsTo } from './views.js';

const messageTypes = new Set(['Bundle', 'MessageHeader', 'Provenance', 'Communication', 'OperationOutcome']);

/** Whether the profile's rules tie it to a whole message, so that an instance is best cut out of one. */
export function isMessagePart({ type, url }: ProfileDefinition): boolean {
  return (
    messageTypes.has(type) ||
    standards.some(({ name, message }) => message?.focus === type && url.startsWith(guideBase(name)))
  );
}

/** A plain R4 resource that holds one value of a profile. Without a URL, its instances declare no profile. */
function bareHost(id: string, guest: ProfileDefinition): ProfileDefinition {
  const type = nth(id.split('.'), 0);
  const element: ElementDefinition = { id, min: 1, types: [{ code: guest.type, profiles: [guest.url] }] };
  return { ...bareProfile(type), elements: [element] };
}

/** Where a datatype, or an extension on one, can stand in a plain resource. */
const placesOfTypes: Record<string, string> = {
  Address: 'Patient.address',
  Annotation: 'Observation.note',
  Attachment: 'Patient.photo',
  CodeableConcept: 'Basic.code',
  Coding: 'Basic.code.coding',
  ContactPoint: 'Patient.telecom',
  Dosage: 'MedicationStatement.dosage',
  HumanName: 'Patient.name',
  Identifier: 'Basic.identifier',
  Period: 'Encounter.period',
  Quantity: 'Specimen.container.capacity',
  Reference: 'Basic.subject',
};

function extensionHost(extension: ProfileDefinition): ProfileDefinition {
  const places = (extension.contexts ?? []).flatMap((path) => {
    const [type = '', ...rest] = path.replace(/\.extension$/, '').split('.');
    const start = isResourceType(type) ? type : placesOfTypes[type];
    return start ? [start, ...rest].join('.') : [];
  });
  return bareHost(`${places[0] ?? 'Basic'}.${extension.modifier ? 'modifierExtension' : 'extension'}:guest`, extension);
}

function ancestry(profile: ProfileDefinition | undefined): number {
  return profile ? 1 + ancestry(profile.parent) : 0;
}

/** The resource that carries a datatype or an extension, with as few other rules as can be. */
function hostOf(release: Release, guest: ProfileDefinition): ProfileDefinition {
  if (guest.type === 'Extension') return extensionHost(guest);
  const users = release
    .profiles()
    .filter((profile) => leadsTo(compileProfile(profile).root, guest, release.definitions));
  const [resource] = users
    .filter((user) => isResourceType(user.type) && !isMessagePart(user))
    .sort((a, b) => ancestry(a) - ancestry(b));
  const extension = users.find(({ type }) => type === 'Extension');
  return (
    resource ??
    (extension
      ? extensionHost(extension)
      : bareHost(placesOfTypes[guest.type] ?? 'Parameters.parameter.value[x]', guest))
  );
}

/** A fixture that stands alone. */
export interface Instance {
  resource: Resource;
  /** The URL of the profile that `resource` is held to. A `collection` has none: its entries name their own. */
  profile?: string;
  /** For a standard's message: the messages before it, oldest first. */
  earlier: Resource[];
  /** For a datatype's profile that nothing in the release uses: what alone holds the first entry to it. */
  carrier?: ProfileDefinition;
}

/** A resource alone if it can be, and otherwise first in a `collection`. */
export function standingAlone(entries: FhirObject[]): Instance {
  const resource = nth(entryResources({ entry: entries }), 0);
  const profile = firstString(resource, 'meta', 'profile');
  if (entries.length === 1 && profile !== undefined) return { resource, profile: withoutVersion(profile), earlier: [] };
  const id = uuidsFrom(String(resource.id))();
  return { resource: { resourceType: 'Bundle', id, type: 'collection', entry: entries }, earlier: [] };
}

/** Makes instances of any profile from its definition alone. Its invariants may not hold yet. */
export function filledInstance(
  release: Release,
  profile: ProfileDefinition,
  options: InstanceOptions,
): (cast: Cast, insisted?: ReadonlySet<string>) => Instance {
  const host = isResourceType(profile.type) ? undefined : hostOf(release, profile);
  const { detail, alternative } = options;
  return (cast, insisted = new Set()) => {
    const composer = new Composer(
      release,
      stampAfter(undefined, [release.id, profile.url, cast, detail, alternative], cast.within.start, cast.within),
    );
    const filler = new Filler(composer, cast, { ...options, insisted }, host && profile);
    if (profile.type === 'Bundle')
      return { resource: fillBundle(profile, detail, filler, composer), profile: profile.url, earlier: [] };
    // A loaded guest may have one form alone, so it is its host that varies.
    const id = filler.addResource(host ?? profile, host && (release.builtIn || detail) ? 'minimal' : detail);
    const made = standingAlone(narrate({ entry: composer.entries(id) }).entry);
    return host?.url === '' && profile.type !== 'Extension' ? { ...made, carrier: host } : made;
  };
}
