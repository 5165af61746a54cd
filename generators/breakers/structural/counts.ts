import { baseType } from '../../../fhir/base/model.js';
import type { ProfileElement } from '../../../fhir/profile/compiled.js';
import { parseSteps } from '../../../fhir/profile/discriminators.js';
import { childOccurrences, type Occurrence, placeOf } from '../../../fhir/profile/occurrences.js';
import { entryResources, select } from '../../../fhir/select.js';
import { clone, type FhirObject, isObject } from '../../../fhir/value.js';
import { quote, times } from '../../../fhir/wording.js';
import type { Draft, Site } from '../breaker.js';
import { appendValue, pointAt, removeValues } from '../edit.js';
import type { Misspelling } from '../misspellings.js';
import { spotsOf } from '../spots.js';
import { addExample } from './example.js';
import { setPlain } from './plain-value.js';
import { changePrimitive, changeType, chooseValue, type SiteBreaker, statedPrimitives } from './values.js';

/** An empty element is a fault of base R4, which would hide the one that is meant. */
function keepFromEmptiness(draft: Draft, holder: FhirObject, removed: string): void {
  if (Object.keys(holder).length > 0) return;
  const type = spotsOf(draft).find(({ value }) => value === holder)?.type ?? 'Element';
  const fillers = (baseType(type)?.elements ?? []).filter(({ name }) => name !== removed);
  const readable = fillers.filter(({ name }) => ['text', 'display', 'title', 'end'].includes(name));
  setPlain(holder, draft.choose([...readable, ...fillers.filter(({ name }) => name === 'extension')]));
}

export const tooFew: SiteBreaker = (site, draft) => {
  const { element, values, holder, sliced } = site;
  const left = draft.choose([...new Set([element.min - 1, 0])]);
  const state = left === 0 ? 'is missing' : `occurs ${times(left)}, not ${times(element.min)}`;
  if (sliced && values.length === element.min && draft.choose([false, true])) {
    const value = chooseValue(site, draft);
    const change = takeOutOfSlice(draft, value, sliced);
    return { description: `${element.id} ${state}, since ${change}.`, at: placeOf(value) };
  }
  const [child = element.name] = values.map(({ name }) => name);
  removeValues(values.slice(left));
  keepFromEmptiness(draft, holder, element.name);
  return { description: `${element.id} ${state}.`, at: { node: holder, child } };
};

function addOne({ element, values, holder }: Site, draft: Draft): string {
  const context = { definitions: draft.release.definitions, root: draft.resource };
  // A copy would also overfill its own slice, so another slice's example is tried too.
  const spare = element.slices.filter(({ max }) => max > 0);
  const model = draft.choose([...values.slice(-1), element, ...spare]);
  if ('id' in model) return addExample(holder, model, context);
  appendValue(holder, model.name, clone(model.value ?? null));
  return model.name;
}

export const tooMany: SiteBreaker = (site, draft) => {
  const { element, values, holder, sliced } = site;
  let name = values[0]?.name ?? element.name;
  // A list that is full would only be too long, so another slice's value makes room.
  if (sliced && element.max > 0 && select(holder, name).length === sliced.max) {
    const other = draft.choose(select(holder, name).filter((item) => !values.some(({ value }) => value === item)));
    holder[name] = select(holder, name).filter((item) => item !== other);
  }
  for (let count = values.length; count <= element.max; count++) name = addOne(site, draft);
  const child = element.base?.repeats ? `${name}[${select(holder, name).length - 1}]` : name;
  const state = element.max === 0 ? 'is there, but is not allowed' : `occurs ${times(element.max + 1)}`;
  return { description: `${element.id} ${state}.`, at: { node: holder, child } };
};

/** Changes what tells a value's slice, and says how in a clause. With `misspell`, that must be a text. */
export function takeOutOfSlice(
  draft: Draft,
  value: Occurrence,
  { slicing }: ProfileElement,
  misspell?: Misspelling,
): string {
  const { type, path } = draft.choose(
    (slicing?.discriminators ?? []).filter((own) => !misspell || ['value', 'pattern'].includes(own.type)),
  );
  let mark = value;
  for (const step of parseSteps(path) ?? []) {
    if (step.kind === 'child') mark = draft.choose(childOccurrences(mark, step.name));
    if (step.kind === 'extension') {
      const extensions = childOccurrences(mark, 'extension');
      mark = draft.choose(extensions.filter(({ value: own }) => isObject(own) && own.url === step.url));
    }
    if (step.kind === 'resolve' && isObject(mark.value)) {
      // A target of another type may break the rule on targets instead.
      if (draft.choose([true, false])) {
        delete mark.value.reference;
        mark.value.display = 'Hjemmeplejen';
        return 'it has a name and no reference';
      }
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
  return `its ${primitive.name} is ${quote(changePrimitive(draft, primitive, misspell))}`;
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
