import { isResourceType } from '../../fhir/base/model.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import type { FhirObject } from '../../fhir/value.js';
import type { Release } from '../../profiles/release.js';
import { stampAfter } from '../arbitraries/plan.js';
import { Composer } from '../messages/composer.js';
import { narrate } from '../messages/narrative.js';
import type { InstanceOptions } from '../options.js';
import type { Cast } from './cast.js';
import { Filler } from './filler.js';
import { isMessagePart } from './kinds.js';
import { leadsTo } from './views.js';

/** Where a datatype or an extension is at home: in a resource profile that uses it, or else in an extension that does. */
export function hostOf(
  release: Release,
  guest: ProfileDefinition,
): { resource?: ProfileDefinition; extension?: ProfileDefinition } {
  const users = release
    .profiles()
    .filter((profile) => leadsTo(compileProfile(profile).root, guest, release.definitions));
  // Of those that use it, the last is in the guide that defines it, and has the fewest other rules.
  const resource = users.findLast((profile) => isResourceType(profile.type) && !isMessagePart(profile));
  return { resource, extension: guest.type === 'Extension' ? guest : users.find(({ type }) => type === 'Extension') };
}

/** The entries of an instance that needs no message around it: its own first, then what it refers to. */
export function loneEntries(
  release: Release,
  profile: ProfileDefinition,
  cast: Cast,
  options: InstanceOptions,
): FhirObject[] {
  const { within } = cast;
  const composer = new Composer(
    release,
    stampAfter(undefined, [release.id, profile.url, cast, options], within.start, within),
  );
  const id = composer.uuid();
  if (isResourceType(profile.type))
    return finish(new Filler(composer, cast, options).addResource(profile, options.detail, id));

  const filler = new Filler(composer, cast, options, profile);
  const { resource, extension } = hostOf(release, profile);
  if (resource) return finish(filler.addResource(resource, 'minimal', id));
  const held = [filler.datatype(extension ?? profile, options.detail) ?? {}];
  composer.add({ type: 'Basic' }, { [extension ? 'extension' : 'identifier']: held, code: { text: profile.name } }, id);
  return finish(id);

  function finish(firstId: string): FhirObject[] {
    return narrate({ entry: composer.entries(firstId) }).entry;
  }
}
