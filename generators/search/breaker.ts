import { nth } from '../../io/lists.js';
import type { Breaker } from '../breakers/breaker.js';
import { applyEdits } from './edits.js';
import { search } from './search.js';

/** A search that finds nothing is slow, and would find nothing at the next site either. */
const mostSites = 2;

/** For an invariant of a loaded guide, whose meaning the kit does not know. */
export function searchingBreaker(rule: string, name?: string): Breaker {
  return {
    rule,
    name,
    apply(draft) {
      const subjects = draft.sites(rule).flatMap(({ element, values, resource }) => {
        const { expression } = element.invariants.find((own) => own.rule.id === rule)?.invariant ?? {};
        return expression ? values.map((occurrence) => ({ expression, label: element.id, occurrence, resource })) : [];
      });
      const subject = draft.choose(subjects.slice(0, mostSites));
      const { release, resource: root, elementsIn } = draft;
      const series = draft.choose(search(subject, false, { release, root, elementsIn }));
      applyEdits(series);
      return { description: `${series.map(({ what }) => what).join(', and ')}.`, at: nth(series, -1).at };
    },
  };
}
