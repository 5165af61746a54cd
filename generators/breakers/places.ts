import { isObject } from '../../fhir/value.js';
import type { Breaker, Draft, Site } from './breaker.js';
import { plainValue } from './structural/plain-value.js';
import { spotsOf } from './spots.js';

/** The same fault as `breaker` makes, at the sites that `pick` leaves it. `remark` says where that is. */
function moved(breaker: Breaker, name: string, remark: string, pick: (sites: Site[], draft: Draft) => Site[]): Breaker {
  return {
    ...breaker,
    name,
    further: true,
    apply(draft) {
      const sites = pick(draft.sites(breaker.rule), draft);
      if (sites.length === 0) return undefined;
      const { resource, release, format, resolve, choose, uuid, elementsIn } = draft;
      const damage = breaker.apply({
        resource,
        earlier: [],
        release,
        format,
        resolve,
        choose,
        uuid,
        elementsIn,
        sites: () => sites,
      });
      return damage && { ...damage, description: damage.description.replace(/\.$/, ` (${remark}).`) };
    },
  };
}

/** A site without values counts only where none has any, as for an element that is forbidden. */
function several(sites: Site[]): Site[] {
  const filled = sites.filter(({ values }) => values.length > 0);
  const counted = filled.length > 0 ? filled : sites;
  // Several profiles may hold one object to the same rule.
  const distinct = [...new Map(counted.map((site) => [site.holder, site])).values()];
  return distinct.length > 1 ? distinct : [];
}

/** For a receiver that checks only the first of several. */
export function inLastPlace(breaker: Breaker): Breaker {
  return moved(breaker, 'last-place', 'in the last of several places', (sites) => several(sites).slice(-1));
}

/** For a receiver that checks only the newest of several. */
export function inFirstPlace(breaker: Breaker): Breaker {
  return moved(breaker, 'first-place', 'in the first of several places', (sites) => several(sites).slice(0, 1));
}

/** For a receiver that leaves out one party of three. */
export function inMiddlePlace(breaker: Breaker): Breaker {
  return moved(breaker, 'middle-place', 'in the second of several places', (sites) =>
    several(sites).slice(1, -1).slice(0, 1),
  );
}

const localSystem = 'https://journal.test/fhir/numre';

/** Puts a sound name or identifier in front of the one that is broken. */
export function behindAnother(breaker: Breaker): Breaker {
  return moved(breaker, 'second-of-two', 'behind a sound one', (sites, draft) => {
    const site = draft.choose(sites.filter(({ values }) => values.length > 0).slice(0, 1));
    const item = site.element.base ? site.holder : site.values[0]?.value;
    const spot = spotsOf(draft).find(({ value }) => value === item);
    const list = spot?.holder[spot.name];
    if (!spot || !Array.isArray(list) || !['HumanName', 'Identifier'].includes(spot.type)) return [];
    const sound = plainValue(spot.type);
    if (isObject(sound))
      list.unshift({ ...(spot.type === 'HumanName' ? { use: 'usual' } : { system: localSystem }), ...sound });
    return [site];
  });
}
