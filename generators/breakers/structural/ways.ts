import { baseType, isPrimitiveType } from '../../../fhir/base/model.js';
import { typeNamesOf } from '../../../fhir/profile/compile.js';
import type { ProfileElement } from '../../../fhir/profile/compiled.js';
import type { RuleKind } from '../../../fhir/profile/definition.js';
import { childOccurrences, type Occurrence, placeOf } from '../../../fhir/profile/occurrences.js';
import { objects, select, strings } from '../../../fhir/select.js';
import { type FhirObject, isObject, isResource } from '../../../fhir/value.js';
import { quote, times } from '../../../fhir/wording.js';
import type { Breaker, Draft, Site } from '../breaker.js';
import { removeElement, removeValues, replaceValue } from '../edit.js';
import { type Misspelling, misspellings, withTrailingText, wrongCase } from '../misspellings.js';
import { spotsOf } from '../spots.js';
import { takeOutOfSlice } from './counts.js';
import { addExample } from './example.js';
import { structuralBreaker } from './index.js';
import { setPlain } from './plain-value.js';
import { disguisedTarget, onAnotherServer } from './references.js';
import {
  changePrimitive,
  changeType,
  chooseValue,
  foreignCode,
  siblingCodes,
  type SiteBreaker,
  statedPrimitives,
} from './values.js';

/** What was to be said is there for a person to read, but in another element. */
const otherContent: SiteBreaker = ({ element, holder, values }, draft) => {
  if (isResource(holder)) return undefined;
  const type = spotsOf(draft).find(({ value }) => value === holder)?.type ?? 'Element';
  const standIns = (baseType(type)?.elements ?? []).filter(
    ({ name }) => name !== element.name && ['text', 'display', 'coding'].includes(name),
  );
  const standIn = draft.choose(standIns.slice(0, 1));
  const [text] = strings(values[0]?.value);
  removeValues(values);
  if (text !== undefined && standIn.types[0] === 'string') holder[standIn.name] = text;
  else setPlain(holder, standIn);
  const description = `${element.id} is missing, and a ${standIn.name} stands in for it.`;
  return { description, at: { node: holder, child: element.name } };
};

/** The value that filled a slice is still there, but is no longer of that slice. */
function outOfSlice(misspell?: Misspelling): SiteBreaker {
  return (site, draft) => {
    const { element, sliced, values } = site;
    if (!sliced || values.length !== element.min) return undefined;
    const value = chooseValue(site, draft);
    const change = takeOutOfSlice(draft, value, sliced, misspell);
    return { description: `${element.id} is missing, since ${change}.`, at: placeOf(value) };
  };
}

/** The usual way adds a copy at the end, which a receiver that keeps a set or a map does not see. */
const extraFirst: SiteBreaker = ({ element, holder, values }, draft) => {
  if (!element.base?.repeats) return undefined;
  const context = { definitions: draft.release.definitions, root: draft.resource };
  let name = element.name;
  for (let count = values.length; count <= element.max; count++) name = addExample(holder, element, context);
  const list = select(holder, name);
  holder[name] = [...list.slice(-1), ...list.slice(0, -1)];
  const state = element.max === 0 ? 'is not allowed' : `occurs ${times(element.max + 1)}`;
  return {
    description: `${element.id} ${state}, and the one too many stands first.`,
    at: { node: holder, child: `${name}[0]` },
  };
};

/** The types that are most easily taken for each other. */
const neighbouringTypes: Record<string, string> = {
  dateTime: 'date',
  Coding: 'CodeableConcept',
  CodeableConcept: 'Coding',
  Reference: 'Identifier',
  Identifier: 'uuid',
};

const otherType: SiteBreaker = (site, draft) => {
  const { element, holder } = site;
  if (!element.base) return undefined;
  const value = chooseValue(site, draft);
  const neighbour = neighbouringTypes[value.type];
  if (!neighbour || typeNamesOf(element).includes(neighbour)) return undefined;
  const child = changeType(
    draft,
    value,
    element.base,
    element.base.types.filter((type) => type !== neighbour),
  );
  return {
    description: `${element.id} is given as ${child}, a type that is not allowed.`,
    at: { node: holder, child },
  };
};

/** The codes in a coded value, or the value itself if it is a primitive. */
function codesIn(value: Occurrence): Occurrence[] {
  if (isPrimitiveType(value.type)) return [value];
  return [value, ...childOccurrences(value, 'coding')].flatMap((own) => childOccurrences(own, 'code'));
}

/** The primitive that a fixed value, pattern or binding is mainly about. */
function chooseCode(value: Occurrence, { element }: Site, draft: Draft): Occurrence {
  const codes = codesIn(value);
  return draft.choose(codes.length > 0 ? codes : statedPrimitives(value, element.fixed ?? element.pattern));
}

function misspelt(misspell: Misspelling): SiteBreaker {
  return (site, draft) => {
    const value = chooseValue(site, draft);
    const code = chooseCode(value, site, draft);
    const changed = changePrimitive(draft, code, misspell);
    return { description: `${site.element.id} has ${quote(changed)}, not ${quote(code.value)}.`, at: placeOf(value) };
  };
}

/** The usual way takes the first of the codes beside the right one, and this the last. */
const otherCode: SiteBreaker = (site, draft) => {
  const value = chooseValue(site, draft);
  const code = chooseCode(value, site, draft);
  const other = draft.choose(
    siblingCodes(draft, code)
      .filter((own) => own !== code.value)
      .slice(1)
      .toReversed(),
  );
  changePrimitive(draft, code, () => other);
  return { description: `${site.element.id} has the code "${other}", which is not allowed there.`, at: placeOf(value) };
};

/** Changes the coding in a coded value. `change` gives the end of the description. */
function onCoding(change: (coding: FhirObject, draft: Draft) => string): SiteBreaker {
  return (site, draft) => {
    const value = chooseValue(site, draft);
    const codings = [...objects(value.value), ...objects(value.value, 'coding')];
    const coding = draft.choose(codings.filter(({ system, code }) => system !== undefined && code !== undefined));
    return { description: `${site.element.id} has ${change(coding, draft)}.`, at: placeOf(value) };
  };
}

const wrongSystem = onCoding((coding) => {
  coding.system = foreignCode.system;
  return `the code ${quote(coding.code)}, but from a local system`;
});

/** A coding that is right elsewhere in the message. */
const neighbouringCode = onCoding((coding, draft) => {
  const others = spotsOf(draft).flatMap(({ type, value }) => (type === 'Coding' ? objects(value) : []));
  const { system, code } = draft.choose(others.filter((other) => other.system !== coding.system));
  removeElement(coding, 'display');
  Object.assign(coding, { system, code });
  return `the code ${quote(code)} of another value set`;
});

const twiceAsLong: SiteBreaker = (site, draft) => {
  const { id, maxLength = 0 } = site.element;
  const value = chooseValue(site, draft);
  if (typeof value.value !== 'string') return undefined;
  replaceValue(value, value.value.padEnd(maxLength * 2, value.value));
  return { description: `${id} has ${maxLength * 2} characters, twice what it may.`, at: placeOf(value) };
};

type Ways = Record<string, SiteBreaker>;

const misspeltWays: Ways = Object.fromEntries(
  Object.entries(misspellings).map(([name, misspell]) => [name, misspelt(misspell)]),
);
const codingWays: Ways = { 'wrong-system': wrongSystem, 'other-value-set': neighbouringCode };

function waysOf(kind: RuleKind, { name, sliceName, base, fixed, pattern }: ProfileElement): Ways {
  // A misspelling of one of R4's own codes is a fault of base R4, and a code is all that such an element has.
  const isBaseCode = base?.valueSet !== undefined && base.name !== 'contentType';
  const isPlain = (fixed ?? pattern) === undefined ? base?.types.every(isPrimitiveType) : !isObject(fixed ?? pattern);
  const codeWays = { ...(isBaseCode ? {} : misspeltWays), 'other-code': otherCode, ...(isPlain ? {} : codingWays) };
  const sliceWays = {
    'other-kind': outOfSlice(),
    'trailing-text': outOfSlice(withTrailingText),
    ...(name === 'extension' ? {} : { 'wrong-case': outOfSlice(wrongCase) }),
  };
  const byKind: Partial<Record<RuleKind, Ways>> = {
    min: sliceName ? sliceWays : { 'other-content': otherContent },
    max: { 'extra-first': extraFirst },
    type: { 'near-type': otherType },
    fixed: codeWays,
    pattern: codeWays,
    binding: codeWays,
    'max-length': { 'twice-as-long': twiceAsLong },
    target: { disguised: disguisedTarget },
    bundled: { 'other-server': onAnotherServer },
  };
  return byKind[kind] ?? {};
}

/** The further ways to break a structural rule, each of which a careless check lets through. */
export function structuralWays(rule: string, kind: RuleKind, element: ProfileElement): Breaker[] {
  return Object.entries(waysOf(kind, element)).map(([name, change]) => ({
    ...structuralBreaker(rule, kind, change),
    name,
    further: true,
  }));
}
