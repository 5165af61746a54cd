import { withoutVersion } from '../../fhir/canonical.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import type { Watcher } from '../../fhir/validate.js';
import type { Resource } from '../../fhir/value.js';
import { type Release, wholeOf } from '../../profiles/catalogue/release.js';
import { readClinicalDocument } from '../../profiles/document/reading.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import type { CoverageGroup, CoverageItem } from '../../reports/result.js';
import type { Topic } from '../standard.js';
import { documentSuiteOf, suiteOfStandard } from '../standards.js';

/** Its system is a code where a URI belongs, so no valid message has it. */
const oldEcpr = 'Patient.identifier:ecpr';

/** What no standard asks of a provider. */
const optionalInDocuments = [
  ...['attester', 'author:person', 'event.code', 'event.detail', 'event.period.end', 'section.text'].map(
    (id) => `Composition.${id}`,
  ),
  'Practitioner',
  'PractitionerRole',
];

const generalIds = new Map<string, string>();

/** The same element outside any slice above it: `entity.role` for `entity:payload.role`. */
export function generalId(id: string): string {
  let general = generalIds.get(id);
  if (general === undefined) generalIds.set(id, (general = id.replace(/:[^.]+(?=\.)/g, '')));
  return general;
}

function allowedElements(element: ProfileElement): ProfileElement[] {
  return element.max === 0 ? [] : [element, ...[...element.children, ...element.slices].flatMap(allowedElements)];
}

function profilesAt(urls: string[] | undefined, { definitions }: Release): ProfileDefinition[] {
  return (urls ?? []).flatMap((url) => definitions.profile(withoutVersion(url)) ?? []);
}

/** What an element refers to, itself or through the value of its extension. */
function targetsOf({ types = [] }: ProfileElement, release: Release): ProfileDefinition[] {
  const ownProfiles = types.flatMap(({ profiles }) => profilesAt(profiles, release));
  const inner = ownProfiles.flatMap(({ elements }) => elements.flatMap((element) => element.types ?? []));
  return [...types, ...inner].flatMap(({ targets }) => profilesAt(targets, release));
}

/** The elements of the message, of its entries, and of the resources that their must-support references lead to. */
function mustSupportIds(release: Release): Set<string> {
  const { profile: bundle = '', entryProfiles = {} } = wholeOf(release) ?? {};
  const profiles = new Set(profilesAt([bundle, ...Object.values(entryProfiles)], release));
  const ids = new Set<string>();
  // A Set's iterator also visits what is added on the way.
  for (const profile of profiles) {
    for (const element of allowedElements(compileProfile(profile).root)) {
      if (!element.mustSupport || !element.base) continue;
      ids.add(element.id);
      // Where the standard has its own profile for a type, a target's is only a laxer parent.
      for (const target of targetsOf(element, release)) if (!(target.type in entryProfiles)) profiles.add(target);
    }
  }
  return ids;
}

/** A release's must-support elements, with the number of messages that show each. */
export function mustSupportItems(release: Release, counts: ReadonlyMap<string, number>): CoverageItem[] {
  const suite = suiteOfStandard(release.standard?.name) ?? documentSuiteOf(release.standard?.name);
  const optional = [oldEcpr, ...(release.document ? optionalInDocuments : []), ...(suite?.optionalElements ?? [])];
  const ids = mustSupportIds(release);
  // A slice repeats the children of what it slices, and one mention is enough.
  const distinct = [...ids].filter((id) => generalId(id) === id || !ids.has(generalId(id)));
  return distinct.map((id) => ({
    name: id,
    section: id.split('.')[0],
    count: counts.get(id) ?? 0,
    optional: optional.some((start) => `${id}.`.startsWith(`${start}.`)) || undefined,
  }));
}

/** How many messages show each thing. */
class Counts extends Map<string, number> {
  count(names: Set<string>): void {
    for (const name of names) this.set(name, (this.get(name) ?? 0) + 1);
  }
}

interface Tracked {
  topics: { topic: Omit<Topic, 'shownBy'>; counts: Counts }[];
  elements: Counts;
}

/** What a set of messages shows of each release that it uses. Whether they are valid is scored apart. */
export class Coverage {
  readonly #releases = new Map<Release, Tracked>();
  readonly #elementsOfMessage = new Set<string>();

  /** For the engine, while it checks the message that is added next. */
  readonly watch: Watcher = (element) => {
    if (element.mustSupport) this.#elementsOfMessage.add(element.id).add(generalId(element.id));
  };

  /** Called after each file, whether it held a message or not. */
  add(resource: Resource | undefined, release: Release | undefined): void {
    if (resource?.resourceType === 'Bundle' && resource.type === 'message' && release?.message) {
      this.#count(release, suiteOfStandard(release.standard?.name)?.topics(release), readMessage(resource));
    } else if (resource?.type === 'document' && release?.document) {
      this.#count(release, documentSuiteOf(release.standard?.name)?.topics, readClinicalDocument(resource));
    }
    this.#elementsOfMessage.clear();
  }

  #count<Read>(release: Release, topics: Topic<Read>[] = [], read: Read | undefined): void {
    const tracked = this.#releases.get(release) ?? {
      topics: topics.map((topic) => ({ topic, counts: new Counts() })),
      elements: new Counts(),
    };
    this.#releases.set(release, tracked);
    for (const [index, topic] of topics.entries())
      tracked.topics[index]?.counts.count(new Set(read === undefined ? [] : topic.shownBy(read)));
    tracked.elements.count(this.#elementsOfMessage);
  }

  groups(): CoverageGroup[] {
    return [...this.#releases].flatMap(([release, { topics, elements }]) => [
      ...topics.map(({ topic: { title, required, optional = [] }, counts }) => ({
        ig: release.id,
        title,
        items: [
          ...required.map((name) => ({ name, count: counts.get(name) ?? 0 })),
          ...optional.map((name) => ({ name, count: counts.get(name) ?? 0, optional: true })),
        ],
      })),
      { ig: release.id, title: 'Must-support elements', items: mustSupportItems(release, elements) },
    ]);
  }
}
