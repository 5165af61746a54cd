import { isResourceType } from '../../fhir/base/model.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import type { ElementDefinition, ProfileDefinition } from '../../fhir/profile/definition.js';
import type { FhirObject } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { guideBase } from '../../profiles/codes/urls.js';
import { standards } from '../../profiles/standards.js';
import { Composer, narrate } from '../building/composer.js';
import { stampAfter } from '../messaging/plan.js';
import type { InstanceOptions } from '../options.js';
import { Filler } from './filler.js';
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
  return { url: '', id: type, name: type, type, elements: [element] };
}

function extensionHost(extension: ProfileDefinition): ProfileDefinition {
  const context = extension.contexts?.find((path) => isResourceType(nth(path.split('.'), 0))) ?? 'Basic';
  return bareHost(`${context}.extension:guest`, extension);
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
  return resource ?? (extension ? extensionHost(extension) : bareHost('Basic.identifier', guest));
}

/** Makes the entries of an instance that needs no message around it: its own first, then what it refers to. */
export function loneEntries(
  release: Release,
  profile: ProfileDefinition,
  options: InstanceOptions,
): (cast: Cast) => FhirObject[] {
  const host = isResourceType(profile.type) ? undefined : hostOf(release, profile);
  return (cast) => {
    const stamp = stampAfter(
      undefined,
      [release.id, profile.url, cast, options.detail, options.alternative],
      cast.within.start,
      cast.within,
    );
    const composer = new Composer(release, stamp);
    const filler = new Filler(composer, cast, options, host && profile);
    const id = host ? filler.addResource(host, 'minimal') : filler.addResource(profile, options.detail);
    return narrate({ entry: composer.entries(id) }).entry;
  };
}
