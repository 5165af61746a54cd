import type { Watcher } from '../../fhir/validate.js';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import type { CoverageGroup } from '../../reports/result.js';
import type { Topic } from '../messaging/topics.js';
import { suiteOfStandard } from '../standards.js';
import { generalId, mustSupportItems } from './must-support.js';

/** How many messages show each thing. */
class Counts extends Map<string, number> {
  count(names: Set<string>): void {
    for (const name of names) this.set(name, (this.get(name) ?? 0) + 1);
  }
}

interface Tracked {
  topics: { topic: Topic; counts: Counts }[];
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
      const { topics, elements } = this.#tracked(release);
      const message = readMessage(resource);
      for (const { topic, counts } of topics) counts.count(new Set(message && topic.shownBy(message)));
      elements.count(this.#elementsOfMessage);
    }
    this.#elementsOfMessage.clear();
  }

  #tracked(release: Release): Tracked {
    let tracked = this.#releases.get(release);
    if (!tracked) {
      const topics = suiteOfStandard(release.standard?.name)?.topics(release) ?? [];
      tracked = { topics: topics.map((topic) => ({ topic, counts: new Counts() })), elements: new Counts() };
      this.#releases.set(release, tracked);
    }
    return tracked;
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
