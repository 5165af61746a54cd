import type { Route } from '../../profiles/rule-routes.js';
import type { Site } from '../breakers/breaker.js';
import { addExample } from '../breakers/structural/example.js';
import { copier } from './draft.js';
import { type Host, surveyHost } from './host.js';

/** The deepest element on a route that the host has room for but lacks. */
export function gapOn({ steps }: Route, { sites }: Host): Site | undefined {
  const deepest = steps.findLast((step) => sites.has(step));
  return deepest && sites.get(deepest)?.find(({ values, element }) => values.length === 0 && element.max > 0);
}

/**
 * The host with the optional elements that lead to a rule, so that there is something to break.
 * It keeps the host's findings, so any fault in what was added counts as the breaker's.
 */
export function grow(host: Host, route: Route): Host {
  const gap = gapOn(route, host);
  if (!gap || !host.valid) return host;
  const copy = copier();
  const root = copy(host.resource);
  const wanted = route.kind === 'max' ? route.steps.slice(0, -1) : route.steps;
  const holder = copy(gap.holder);
  if (gap.element.base?.repeats === false) for (const { name } of gap.element.properties) delete holder[name];
  addExample(holder, gap.element, { definitions: host.release.definitions, root, wanted });
  return { ...surveyHost({ ...host, resource: root }, host.release, host.subject), findings: host.findings };
}
