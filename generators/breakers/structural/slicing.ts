import type { ProfileElement } from '../../../fhir/profile/compiled.js';
import { parseSteps } from '../../../fhir/profile/discriminators.js';
import { childOccurrences, type Occurrence, placeOf } from '../../../fhir/profile/occurrences.js';
import { entryResources, select } from '../../../fhir/select.js';
import { clone, isObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import type { Draft } from '../breaker.js';
import { pointAt } from '../edit.js';
import { spotsOf } from '../spots.js';
import { changePrimitive, statedPrimitives } from './other-values.js';
import { chooseValue, type SiteBreaker } from './site.js';
import { changeType } from './values.js';

/** Changes what tells a value's slice, and says how in a clause. */
export function takeOutOfSlice(draft: Draft, value: Occurrence, { slicing }: ProfileElement): string {
  const { type, path } = draft.choose(slicing?.discriminators ?? []);
  let mark = value;
  for (const step of parseSteps(path) ?? []) {
    if (step.kind === 'child') mark = draft.choose(childOccurrences(mark, step.name));
    if (step.kind === 'extension') {
      const extensions = childOccurrences(mark, 'extension');
      mark = draft.choose(extensions.filter(({ value: own }) => isObject(own) && own.url === step.url));
    }
    if (step.kind === 'resolve' && isObject(mark.value)) {
      const target = draft.choose(entryResources(draft.resource).toReversed());
      pointAt(draft, mark.value, target);
      return `it refers to a ${target.resourceType}`;
    }
  }
  if (type === 'type') {
    const spot = draft.choose(
      spotsOf(draft).filter(({ holder, name }) => holder === mark.holder && name === mark.name),
    );
    return `it has ${changeType(draft, mark, spot.property.element, [mark.type])}`;
  }
  const primitive = draft.choose(statedPrimitives(mark, mark.value));
  return `its ${primitive.name} is ${quote(changePrimitive(draft, primitive))}`;
}

export const strayValue: SiteBreaker = (site, draft) => {
  const { element, holder } = site;
  let stray = chooseValue(site, draft);
  // A copy keeps the slices filled. It goes first, where an open end does not allow it either.
  if (stray.index !== undefined && draft.choose([true, false])) {
    stray = { ...stray, value: clone(stray.value), index: 0 };
    holder[stray.name] = [stray.value ?? null, ...select(holder, stray.name)];
  }
  const change = takeOutOfSlice(draft, stray, element);
  return { description: `One ${element.id} is of no listed kind: ${change}.`, at: placeOf(stray) };
};

export const outOfOrder: SiteBreaker = (site, draft) => {
  const { element, holder } = site;
  const { name } = chooseValue(site, draft);
  holder[name] = select(holder, name).toReversed();
  return { description: `The values of ${element.id} are in reverse order.`, at: { node: holder, child: name } };
};
