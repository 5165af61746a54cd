import { baseProfilePrefix, shortName } from '../canonical.js';
import { select } from '../select.js';
import type { FhirValue } from '../value.js';
import { compileProfile, typeNamesOf } from './compile.js';
import type { ProfileElement } from './compiled.js';
import type { Definitions } from './definition.js';

/** A discriminator's path is a small part of FHIRPath: names and three functions. */
export type Step =
  | { kind: 'child'; name: string }
  | { kind: 'extension'; url: string }
  | { kind: 'resolve' }
  | { kind: 'ofType'; type: string };

export function parseSteps(path: string): Step[] | undefined {
  const steps: Step[] = [];
  for (const part of path.match(/(?:[^.'"]|'[^']*'|"[^"]*")+/g) ?? []) {
    const url = /^extension\(['"](.*)['"]\)$/.exec(part)?.[1];
    const type = /^(?:ofType|as)\((\w+)\)$/.exec(part)?.[1];
    if (url !== undefined) steps.push({ kind: 'extension', url });
    else if (type !== undefined) steps.push({ kind: 'ofType', type });
    else if (part === 'resolve()') steps.push({ kind: 'resolve' });
    else if (/^\w+$/.test(part)) steps.push({ kind: 'child', name: part });
    else if (part !== '$this') return undefined;
  }
  return steps;
}

/** What a slice says at the end of a discriminator's path. */
export interface Expectation {
  values: { value: FhirValue; exact: boolean }[];
  valueSets: string[];
  types: string[];
  profiles: string[];
  /** Present when the slice demands or forbids the element. */
  exists?: boolean;
}

export function typeOfProfile(url: string, definitions: Definitions): string | undefined {
  return definitions.profile(url)?.type ?? (url.startsWith(baseProfilePrefix) ? shortName(url) : undefined);
}

function profileUrls({ types = [] }: ProfileElement, kind: 'profiles' | 'targets'): string[] {
  return types.flatMap((type) => type[kind] ?? []);
}

function extensionUrlOf(element: ProfileElement): FhirValue | undefined {
  const url = element.children.find(({ name }) => name === 'url');
  return url?.fixed ?? url?.pattern ?? profileUrls(element, 'profiles')[0];
}

export function expectationOf(slice: ProfileElement, steps: Step[], definitions: Definitions): Expectation {
  const expectation: Expectation = { values: [], valueSets: [], types: [], profiles: [] };
  const rootsOf = (urls: string[]): ProfileElement[] =>
    urls.flatMap((url) => definitions.profile(url) ?? []).map((profile) => compileProfile(profile).root);

  function arrive(element: ProfileElement): void {
    if (element.binding?.strength === 'required') expectation.valueSets.push(element.binding.valueSet);
    if (element.types) expectation.types.push(...typeNamesOf(element));
    expectation.profiles.push(...profileUrls(element, 'profiles'));
    if (element.min > 0 || element.max === 0) expectation.exists ??= element.min > 0;
  }

  function follow(element: ProfileElement, [step, ...rest]: Step[]): void {
    const names = [step, ...rest].flatMap((next) => (next ? [next.kind === 'child' ? next.name : '?'] : []));
    for (const value of select(element.fixed ?? element.pattern, ...names)) {
      expectation.values.push({ value, exact: element.fixed !== undefined });
    }
    if (!step) return arrive(element);
    if (step.kind === 'resolve') {
      const targets = profileUrls(element, 'targets');
      if (rest.length > 0) return rootsOf(targets).forEach((root) => follow(root, rest));
      expectation.profiles.push(...targets);
      expectation.types.push(...targets.flatMap((url) => typeOfProfile(url, definitions) ?? []));
    } else if (step.kind === 'ofType') {
      follow(element.slices.find((typeSlice) => typeNamesOf(typeSlice)[0] === step.type) ?? element, rest);
    } else if (step.kind === 'child' && step.name === 'url' && element.base?.types[0] === 'Extension') {
      // An extension's URL is its profile's, even when that profile is not at hand.
      const value = extensionUrlOf(element);
      if (value !== undefined) expectation.values.push({ value, exact: true });
    } else {
      for (const parent of [element, ...rootsOf(profileUrls(element, 'profiles'))]) {
        for (const child of childrenAt(parent, step)) follow(child, rest);
      }
    }
  }

  follow(slice, steps);
  return expectation;
}

function childrenAt(
  { children }: ProfileElement,
  step: Extract<Step, { kind: 'child' | 'extension' }>,
): ProfileElement[] {
  const wanted = step.kind === 'child' ? step.name : 'extension';
  const child = children.find(({ name }) => name === wanted || name === `${wanted}[x]`);
  if (!child) return [];
  if (step.kind === 'extension') return child.slices.filter((slice) => extensionUrlOf(slice) === step.url);
  return [child, ...child.slices.filter(({ min }) => min > 0 || child.name.endsWith('[x]'))];
}
