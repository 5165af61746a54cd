import type { Occurrence } from '../../../fhir/profile/occurrences.js';
import type { Damage, Draft, Site } from '../breaker.js';

/** Breaks one kind of structural rule at one site. */
export type SiteBreaker = (site: Site, draft: Draft) => Damage | undefined;

export function chooseValue({ values }: Site, draft: Draft): Occurrence {
  return draft.choose(values.filter(({ value }) => value !== undefined).toReversed());
}
