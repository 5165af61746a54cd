import { placeOf } from '../../../fhir/profile/occurrences.js';
import { isObject, isResource } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import type { Breaker } from '../breaker.js';
import { removeElement, replaceValue } from '../edit.js';
import { chooseValue } from '../structural/site.js';

/** For an invariant of a loaded guide, whose meaning the kit does not know: spoils the element until it fails. */
export function unknownInvariantBreaker(rule: string): Breaker {
  return {
    rule,
    apply(draft) {
      const site = draft.choose(draft.sites(rule).filter(({ values }) => values.length > 0));
      const chosen = chooseValue(site, draft);
      const { value: node } = chosen;
      if (!isObject(node)) {
        replaceValue(chosen, '?');
        return { description: `${site.element.id} is "?", not ${quote(node)}.`, at: placeOf(chosen) };
      }
      const child = draft.choose(Object.keys(node).filter((name) => !isResource(node) || name !== 'resourceType'));
      const isSpoilt = typeof node[child] === 'string' && draft.choose([false, true]);
      if (isSpoilt) node[child] = '?';
      else removeElement(node, child);
      return { description: `${site.element.id}.${child} is ${isSpoilt ? '"?"' : 'missing'}.`, at: { node, child } };
    },
  };
}
