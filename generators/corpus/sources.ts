import fc from 'fast-check';
import { withoutVersion } from '../../fhir/canonical.js';
import type { Format } from '../../fhir/document.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { entryResources, firstString, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { type Release, wholeOf } from '../../profiles/catalogue/release.js';
import type { Route } from '../../profiles/catalogue/rule-routes.js';
import { plainMessage, plainResources } from '../breakers/base/plain-resources.js';
import { type Instance, instance, variantsOf } from '../instances/arbitrary.js';
import { type Pins, pinsIn } from '../options.js';

/** What narrows the cases of a release. */
export interface CaseOptions extends Pins {
  /** Only cases that start from an instance of this profile. */
  profile?: ProfileDefinition;
  /** Wraps each message in a VANSEnvelope, and leaves out what is no message. */
  envelope?: boolean;
  /** Instances to start from where the kit cannot generate any. By default, a loaded package's own examples. */
  examples?: Resource[];
  /** Spares the work of cases that are no whole message. Some may still come. */
  messagesOnly?: boolean;
}

export interface CorpusOptions extends CaseOptions {
  /** Both by default. */
  formats?: Format[];
  /** 1 by default. It changes the contents, never the ids. */
  seed?: number;
  /** Only the broken cases of these rules. */
  rules?: string[];
  /** Spares the work of varied and broken cases whose ids are not wanted. */
  wants?(id: string): boolean;
  /** `false` leaves out the variations. */
  variations?: boolean;
  /** Counts valid instances and rules, since how many cases a rule has is not known beforehand. */
  onProgress?(done: number, total: number): void;
}

export const bothFormats: readonly Format[] = ['json', 'xml'];

/** Where valid instances of one kind come from. */
export interface Source {
  /** The name of the profile, or `R4` for none. */
  subject: string;
  variant: string;
  description: string;
  profile?: ProfileDefinition;
  /** Its instances are given the optional elements on this route before they are broken. */
  growth?: Route;
  instances(): fc.Arbitrary<Instance>;
  /** Instances of the same profile that vary in all that this kind fixes. Absent where there is only one. */
  varied?(): fc.Arbitrary<Instance>;
}

function constant(resource: Resource, profile?: string): Source['instances'] {
  return () => fc.constant({ resource, profile, earlier: [] });
}

function generatedSources(release: Release, profile: ProfileDefinition, options: CaseOptions): Source[] {
  const pins = pinsIn(options);
  return variantsOf(release, profile).map((variant, index) => ({
    subject: profile.name,
    variant: index === 0 ? 'minimal' : `full-${index}`,
    description: `A valid ${profile.name} with ${index === 0 ? 'only what is required' : 'optional elements too'}.`,
    profile,
    instances: () => instance(release, profile, { ...variant, ...pins }),
    varied: () => instance(release, profile, pins),
  }));
}

function profileOfExample(
  example: Resource,
  { message, document, definitions }: Release,
): ProfileDefinition | undefined {
  const declared = strings(example, 'meta', 'profile').map(withoutVersion);
  const whole = example.type === 'message' ? message : example.type === 'document' && document;
  const urls = whole ? [whole.profile] : declared;
  return urls.map((url) => definitions.profile(url)).find((profile) => profile?.type === example.resourceType);
}

/** A package's example has its own patient, parties and authors, and is left out where one of those is pinned. */
export function defiesPins(example: Resource, { patient, sender, receiver, author }: Pins): boolean {
  const pinned: Record<string, unknown> = { Patient: patient, MessageHeader: sender ?? receiver, Practitioner: author };
  return [example, ...entryResources(example)].some(({ resourceType }) => pinned[resourceType]);
}

function exampleSources(release: Release, examples: Resource[]): Source[] {
  return examples.flatMap((example, index) => {
    const profile = profileOfExample(example, release);
    if (!profile) return [];
    const id = firstString(example, 'id') ?? String(index + 1);
    const description = `The package's example ${example.resourceType}/${id}.`;
    const instances = constant(example, profile.url);
    return { subject: profile.name, variant: `example-${id}`, description, profile, instances };
  });
}

function plainSources({ message }: Release): Source[] {
  return Object.entries({ ...plainResources, ...(message ? {} : { message: plainMessage }) }).map(
    ([variant, resource]) => ({
      subject: 'R4',
      variant,
      description: `A valid ${resource.resourceType} of no profile.`,
      instances: constant(resource),
    }),
  );
}

export function isMessageSource({ profile }: Source, release: Release): boolean {
  return profile !== undefined && profile.url === wholeOf(release)?.profile;
}

/** Whole messages come first. */
export function sourcesOf(release: Release, options: CaseOptions): Source[] {
  const profiles = options.profile ? [options.profile] : release.profiles();
  const examples = exampleSources(
    release,
    options.examples ?? release.examples?.().filter((example) => !defiesPins(example, options)) ?? [],
  );
  const sources = [
    ...profiles.flatMap((own) => generatedSources(release, own, options)),
    ...examples.filter(({ profile }) => profile && profiles.includes(profile)),
  ];
  const isMessage = (source: Source): boolean => isMessageSource(source, release);
  const messages = sources.filter(isMessage);
  if (options.envelope) return messages;
  return [...messages, ...sources.filter((own) => !isMessage(own)), ...(options.profile ? [] : plainSources(release))];
}
