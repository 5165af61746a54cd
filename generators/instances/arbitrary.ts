import type { Arbitrary } from 'fast-check';
import type { Finding } from '../../fhir/finding.js';
import { allElements, compileProfile, derivesFrom } from '../../fhir/profile/compile.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { objects } from '../../fhir/select.js';
import { type Observer, validateResource } from '../../fhir/validate.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import { UserError } from '../../io/user-error.js';
import { type Release, wholeOf } from '../../profiles/catalogue/release.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import { sample } from '../arbitraries/basics.js';
import { confirmed, firstError } from '../arbitraries/confirmed.js';
import { plainMessage } from '../messaging/plain-message.js';
import { message, thread } from '../messaging/threads.js';
import { repaired } from '../search/repair.js';
import { generatorOf, type MessageOptions } from '../standards.js';
import { filledInstance, type Instance, isMessagePart, standingAlone } from './lone.js';
import { cast } from './values.js';

/** A message, header or Provenance as Messaging defines it for every standard. */
export function isPlainMessagePart({ name }: ProfileDefinition): boolean {
  return ['MedComMessagingMessage', 'MedComMessagingMessageHeader', 'MedComMessagingProvenance'].includes(name);
}

export type { Instance } from './lone.js';

const buildable = new WeakMap<Release, boolean>();

/** A loaded release may be too far from those that its standard's builder was written for. */
export function hasBuilder(release: Release): boolean {
  if (release.builtIn || !release.standard) return release.standard !== undefined;
  let answer = buildable.get(release);
  if (answer !== undefined) return answer;
  try {
    answer = sample(message(release, { detail: 'minimal' }), 0) !== undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    answer = false;
  }
  buildable.set(release, answer);
  return answer;
}

/** Whether its instances are built from orders, whole or as an excerpt. All others are made from the profile's definition. */
export function isBuilt(release: Release, profile: ProfileDefinition): boolean {
  const { standard, document, definitions } = release;
  const whole = definitions.profile(document?.profile ?? '');
  if (standard && !hasBuilder(release)) return false;
  if (standard?.document) return whole !== undefined && derivesFrom(whole, profile.url);
  return isMessagePart(profile) && (standard !== undefined || (release.builtIn && isPlainMessagePart(profile)));
}

function needsCpr(profile: ProfileDefinition): boolean {
  return allElements(compileProfile(profile).root).some(({ id, min }) => id === 'Patient.identifier:cpr' && min > 0);
}

/** The choices that a full instance cannot make all at once. */
function fullVariants(release: Release, profile: ProfileDefinition): MessageOptions[] {
  if (isBuilt(release, profile)) {
    if (isPlainMessagePart(profile)) return [{}, { legacy: 'edifact' }, { legacy: 'oioxml', cc: false }];
    return generatorOf(release)?.fullVariants(release) ?? [{}, {}];
  }
  if (['Patient', 'RelatedPerson'].includes(profile.type) && 'dk-core' in release.pins && !needsCpr(profile))
    return [{}, { patientId: 'x-ecpr' }, { patientId: 'd-ecpr' }];
  const hasAlternatives =
    !release.builtIn ||
    ['PractitionerRole', 'Observation'].includes(profile.type) ||
    profile.name === 'MedComRequesterOrganization';
  return hasAlternatives ? [{}, { alternative: 1 }] : [{}];
}

function referencesIn(value: FhirValue | undefined): FhirObject[] {
  if (Array.isArray(value)) return value.flatMap(referencesIn);
  if (!isObject(value)) return [];
  return typeof value.reference === 'string' ? [value] : Object.values(value).flatMap(referencesIn);
}

/** The message's own resource of that type, as opposed to one that it repeats from its thread. */
function ownResource(message: Message, type: string): Resource | undefined {
  const { header, resolve } = message;
  if (type === 'Provenance') return message.newest?.provenance;
  const near = [header, ...referencesIn(header).map((reference) => resolve(reference, header))];
  return near.find((target) => target?.resourceType === type);
}

/** The entries of one resource of a message, first, and of all that it refers to. */
function excerptOf(bundle: Resource, type: string): FhirObject[] {
  const message = readMessage(bundle);
  const own = message && ownResource(message, type);
  if (!message || !own) throw new UserError(`The kit's message has no ${type} of its own.`);
  const reached = new Set([own]);
  for (const resource of reached) {
    for (const reference of referencesIn(resource)) reached.add(message.resolve(reference, resource) ?? resource);
  }
  return [...reached].flatMap((resource) => objects(bundle.entry).filter((entry) => entry.resource === resource));
}

const identifiedBy: Record<string, MessageOptions['patientId']> = {
  DkCoreCprIdentifier: 'cpr',
  DkCoreDeCprIdentifier: 'd-ecpr',
  DkCoreXeCprIdentifier: 'x-ecpr',
};

export function isStandardMessage(release: Release, profile: ProfileDefinition): boolean {
  return profile.url === wholeOf(release)?.profile && hasBuilder(release);
}

function candidates(release: Release, profile: ProfileDefinition, options: MessageOptions): Arbitrary<Instance> {
  if (isStandardMessage(release, profile)) {
    return thread(release, options).map((all) => ({
      resource: nth(all, -1),
      profile: profile.url,
      earlier: all.slice(0, -1),
    }));
  }
  if (isBuilt(release, profile) && release.document) {
    const meta = { profile: [profile.url] };
    return message(release, options).map((whole) => ({
      resource: { ...whole, meta },
      profile: profile.url,
      earlier: [],
    }));
  }
  if (isBuilt(release, profile)) {
    // Only a refusal has an OperationOutcome.
    const code =
      profile.type === 'OperationOutcome' && options.code !== 'transient-error' ? 'fatal-error' : options.code;
    const messages = isPlainMessagePart(profile)
      ? plainMessage(release, options)
      : message(release, { ...options, code });
    if (profile.type === 'Bundle') return messages.map((resource) => ({ resource, profile: profile.url, earlier: [] }));
    return messages.map((whole) => standingAlone(excerptOf(whole, profile.type)));
  }
  const patientId = identifiedBy[profile.name];
  const own = patientId ? { ...options, patientId, patient: undefined } : options;
  if ((own.patient?.ecpr ?? (own.patientId ?? 'cpr') !== 'cpr') && needsCpr(profile))
    throw new UserError(`${profile.name} is only for a patient with a CPR number, not an eCPR.`);
  const fill = filledInstance(release, profile, own);
  return cast(release, own).map((drawn) =>
    release.builtIn ? fill(drawn) : repaired((insisted) => fill(drawn, insisted), release, profile),
  );
}

function errorIn(release: Release, { resource, profile, carrier }: Instance, observe?: Observer): Finding | undefined {
  const error = firstError(release, resource, profile, observe);
  if (error || !carrier) return error;
  const { findings } = validateResource(resource, { definitions: release.definitions, profiles: [carrier], observe });
  return findings.find(({ severity }) => severity === 'error');
}

/** Valid instances of any profile of a release. */
export function instance(
  release: Release,
  profile: ProfileDefinition,
  options: MessageOptions = {},
): Arbitrary<Instance> {
  const all = candidates(release, profile, options);
  return isStandardMessage(release, profile) ? all : confirmed(release, all, (one) => errorIn(release, one));
}

/** Why such an instance is not valid, or is not really one of that profile. */
function faultOf(release: Release, profile: ProfileDefinition, options: MessageOptions): string | undefined {
  let applied = false;
  const observe: Observer = (_element, _values, _holder, by) => void (applied ||= by === profile);
  try {
    const one = sample(candidates(release, profile, options), 0);
    const error = errorIn(release, one, observe);
    if (error) return `It breaks ${error.rule}: ${error.message}`;
    return applied ? undefined : 'The kit found no place where the profile applies.';
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

/** Found by trying: a loaded profile may have invariants that the kit cannot meet, and a faulty one may allow nothing. */
export function whyNotGenerable(release: Release, profile: ProfileDefinition): string | undefined {
  return faultOf(release, profile, { detail: 'minimal' });
}

export function canGenerate(release: Release, profile: ProfileDefinition): boolean {
  return whyNotGenerable(release, profile) === undefined;
}

/** A minimal instance and then full ones, which between them hold every element and slice that the profile names. */
export function variantsOf(release: Release, profile: ProfileDefinition): MessageOptions[] {
  const full = fullVariants(release, profile).map((options): MessageOptions => ({ detail: 'full', ...options }));
  return [
    { detail: 'minimal' },
    ...full.filter((options) => release.builtIn || faultOf(release, profile, options) === undefined),
  ];
}
