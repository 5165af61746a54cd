import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { Route } from '../../profiles/catalogue/rule-routes.js';
import type { Breaker } from './breaker.js';
import { behindAnother, inFirstPlace, inLastPlace, inMiddlePlace } from './places.js';
import { structuralWays } from './structural/ways.js';

/** The steps that are elements, without the roots of the profiles on the way. */
function elementsOf({ steps }: Route): ProfileElement[] {
  return steps.filter(({ base }) => base);
}

/** A vendor checks by hand what must be supported or must be there, and a slice that the profile forbids. */
function isCheckedByHand(route: Route): boolean {
  // A pattern binds an optional element wherever its parent is.
  const elements = elementsOf(route).slice(0, route.kind === 'pattern' ? -1 : undefined);
  return elements.every(
    ({ name, mustSupport, min, max, slices, sliceName }) =>
      mustSupport || min > 0 || slices.length > 0 || (sliceName !== undefined && max === 0) || name === 'value[x]',
  );
}

/** The rule is about a part of one slice, in a list that has room for others. */
function isInSlice(route: Route): boolean {
  return elementsOf(route).at(-2)?.sliceName !== undefined;
}

/** What follows from a rule's kind and place: other ways to break it, and `usual` in other places. */
export function furtherWays(usual: Breaker, routes: Route[]): Breaker[] {
  const route = routes.find(isCheckedByHand);
  const element = route?.steps.at(-1);
  if (!route || !element) return [];
  const { kind } = route;
  const { type } = route.profile;
  // Any message has several entries and organisations, so there the usual way breaks the first of several already.
  const needsFirst = (kind === 'min' || kind === 'binding') && type !== 'Bundle' && type !== 'Organization';
  return [
    ...(kind ? structuralWays(usual.rule, kind, element) : []),
    inLastPlace(usual),
    ...(needsFirst ? [inFirstPlace(usual)] : []),
    ...(type === 'Organization' && (kind === 'min' || kind === undefined) ? [inMiddlePlace(usual)] : []),
    ...((kind === 'min' || kind === undefined) && isInSlice(route) ? [behindAnother(usual)] : []),
  ];
}
