import { select } from '../select.js';
import type { FhirValue } from '../value.js';
import { compileProfile, typeNamesOf } from './compile.js';
import type { ProfileElement } from './compiled.js';
import type { Definitions } from './definition.js';
import { plainTypeOf, profileIn } from './look-up.js';

/** A discriminator's path is a small part of FHIRPath: names and three functions. */
export type PathPart =
  | { kind: 'child'; name: string }
  | { kind: 'extension'; url: string }
  | { kind: 'resolve' }
  | { kind: 'ofType'; type: string };

export function parseSteps(path: string): PathPart[] | undefined {
  const parts: PathPart[] = [];
  for (const text of path.match(/(?:[^.'"]|'[^']*'|"[^"]*")+/g) ?? []) {
    const url = /^extension\(['"](.*)['"]\)$/.exec(text)?.[1];
    const type = /^(?:ofType|as)\((\w+)\)$/.exec(text)?.[1];
    if (url !== undefined) parts.push({ kind: 'extension', url });
    else if (type !== undefined) parts.push({ kind: 'ofType', type });
    else if (text === 'resolve()') parts.push({ kind: 'resolve' });
    else if (/^\w+$/.test(text)) parts.push({ kind: 'child', name: text });
    else if (text !== '$this') return undefined;
  }
  return parts;
}

/** What a slice says at the end of a discriminator's path. */
export interface SliceMarks {
  values: { value: FhirValue; exact: boolean }[];
  valueSets: string[];
  types: string[];
  profiles: string[];
  /** Present when the slice demands or forbids the element. */
  exists?: boolean;
}

export function typeOfProfile(url: string, definitions: Definitions): string | undefined {
  return profileIn(definitions, url)?.type ?? plainTypeOf(url);
}

function profileUrls({ types = [] }: ProfileElement, kind: 'profiles' | 'targets'): string[] {
  return types.flatMap((type) => type[kind] ?? []);
}

export function extensionUrlOf(element: ProfileElement): FhirValue | undefined {
  const url = element.children.find(({ name }) => name === 'url');
  return url?.fixed ?? url?.pattern ?? profileUrls(element, 'profiles')[0];
}

export function marksOf(slice: ProfileElement, parts: PathPart[], definitions: Definitions): SliceMarks {
  const marks: SliceMarks = { values: [], valueSets: [], types: [], profiles: [] };
  const rootsOf = (urls: string[]): ProfileElement[] =>
    urls.flatMap((url) => profileIn(definitions, url) ?? []).map((profile) => compileProfile(profile).root);

  function arrive(element: ProfileElement): void {
    if (element.binding?.strength === 'required') marks.valueSets.push(element.binding.valueSet);
    if (element.types) marks.types.push(...typeNamesOf(element));
    marks.profiles.push(...profileUrls(element, 'profiles'));
    if (element.min > 0 || element.max === 0) marks.exists ??= element.min > 0;
  }

  function follow(element: ProfileElement, [part, ...rest]: PathPart[]): void {
    const names = [part, ...rest].flatMap((next) => (next ? [next.kind === 'child' ? next.name : '?'] : []));
    for (const value of select(element.fixed ?? element.pattern, ...names)) {
      marks.values.push({ value, exact: element.fixed !== undefined });
    }
    if (!part) return arrive(element);
    if (part.kind === 'resolve') {
      const targets = profileUrls(element, 'targets');
      if (rest.length > 0) return rootsOf(targets).forEach((root) => follow(root, rest));
      marks.profiles.push(...targets);
      marks.types.push(...targets.flatMap((url) => typeOfProfile(url, definitions) ?? []));
    } else if (part.kind === 'ofType') {
      follow(element.slices.find((typeSlice) => typeNamesOf(typeSlice)[0] === part.type) ?? element, rest);
    } else if (part.kind === 'child' && part.name === 'url' && element.base?.types[0] === 'Extension') {
      // An extension's URL is its profile's, even when that profile is not at hand.
      const value = extensionUrlOf(element);
      if (value !== undefined) marks.values.push({ value, exact: true });
    } else {
      for (const parent of [element, ...rootsOf(profileUrls(element, 'profiles'))]) {
        for (const child of childrenAt(parent, part)) follow(child, rest);
      }
    }
  }

  follow(slice, parts);
  return marks;
}

function childrenAt(
  { children }: ProfileElement,
  part: Extract<PathPart, { kind: 'child' | 'extension' }>,
): ProfileElement[] {
  const wanted = part.kind === 'child' ? part.name : 'extension';
  const child = children.find(({ name }) => name === wanted || name === `${wanted}[x]`);
  if (!child) return [];
  if (part.kind === 'extension') return child.slices.filter((slice) => extensionUrlOf(slice) === part.url);
  return [child, ...child.slices.filter(({ min }) => min > 0 || child.name.endsWith('[x]'))];
}
