import { baseType, isCanonicalType, quantityTypes } from '../base/model.js';
import { shortName } from '../canonical.js';
import { evaluate } from '../fhirpath/evaluate.js';
import { checkExpression } from '../fhirpath/invariant.js';
import { isNode, nodeOf } from '../fhirpath/nodes.js';
import type { ProfileDefinition } from '../profile/definition.js';
import { actualType, childOccurrences, type Occurrence, placeOf, rootOccurrence } from '../profile/occurrences.js';
import { baseRules } from '../rules.js';
import { firstString } from '../select.js';
import { isObject } from '../value.js';
import { listOf } from '../wording.js';
import { contextIn } from './expressions.js';
import type { FoundExtension, Tools } from './surroundings.js';

const primitiveParents: Partial<Record<string, string>> = {
  code: 'string',
  id: 'string',
  markdown: 'string',
  canonical: 'uri',
  oid: 'uri',
  url: 'uri',
  uuid: 'uri',
  positiveInt: 'integer',
  unsignedInt: 'integer',
};

function withAncestors(type: string): string[] {
  const { kind, properties } = baseType(type) ?? {};
  if (kind === 'resource') {
    return [type, 'DomainResource', 'Resource', ...(isCanonicalType(type) ? ['CanonicalResource'] : [])];
  }
  if (properties?.has('modifierExtension')) return [type, 'BackboneElement', 'Element'];
  return [type, primitiveParents[type] ?? (quantityTypes.includes(type) ? 'Quantity' : type), 'Element'];
}

/** Every path that names the host: from each type on the way to it, and from what that type builds on. */
function namesOfHost({ resource, hostPath }: FoundExtension): string[] {
  const types = [resource.resourceType];
  for (const { name, type } of hostPath) {
    // The object with a primitive's extensions stands for the primitive.
    types.push(type === 'Element' ? (baseType(types.at(-1) ?? '')?.properties.get(name)?.type ?? type) : type);
  }
  return types.flatMap((type, depth) => {
    const rest = hostPath.slice(depth);
    const tails = [
      rest.map(({ name }) => `.${name}`),
      rest.map(({ element }) => `.${element.name.replace('[x]', '')}`),
    ];
    return withAncestors(type).flatMap((start) => tails.map((tail) => start + tail.join('')));
  });
}

/** The values from the resource down to the host. The walk does not keep them, since few extensions need them. */
function wayToHost({ occurrence, resource, hostPath }: FoundExtension): Occurrence[] {
  let ways = [[rootOccurrence(resource, resource.resourceType)]];
  for (const { name } of hostPath) {
    ways = ways.flatMap((way) => childOccurrences(way.at(-1) as Occurrence, name).map((child) => [...way, child]));
  }
  const isHost = ({ value, extras }: Occurrence): boolean => [value, extras].includes(occurrence.holder);
  return ways.find((way) => way.slice(-1).some(isHost)) ?? [];
}

/** In the extension itself or on its value, or in one of its parts. */
function isInExtension(urls: string[], found: FoundExtension): boolean {
  const way = wayToHost(found);
  const start = way.findLastIndex(({ type }) => type === 'Extension');
  if (start < way.length - 2) return false;
  const [own = '', outer] = [way[start], way[start - 1]].map((host) => firstString(host?.value, 'url'));
  return urls.includes(own) || urls.includes(`${outer}#${own}`);
}

/** The answer is `undefined` when the expression cannot be run. */
function isSelected(expression: string, { occurrence, resource }: FoundExtension, tools: Tools): boolean | undefined {
  const context = contextIn(resource, resource.resourceType, tools);
  const list = occurrence.holder?.[occurrence.name];
  const holdsList = (data: unknown): boolean => isObject(data) && data[occurrence.name] === list;
  try {
    const variables = { resource, rootResource: context.rootResource };
    const items = evaluate(expression, nodeOf(resource, 'Resource'), variables, context);
    return items.some((item) => isNode(item) && (holdsList(item.data) || holdsList(item._data)));
  } catch {
    return undefined;
  }
}

/** Why it is not known that the extension may stand here, or whether it may. */
function fitsContext(profile: ProfileDefinition, found: FoundExtension, tools: Tools): boolean | string {
  const { contexts = [], hostExtensions = [], hostExpressions = [] } = profile;
  const hostType = found.hostPath.at(-1)?.type ?? found.resource.resourceType;
  if (contexts.includes('Element') || contexts.includes(hostType)) return true;
  if (contexts.length + hostExtensions.length + hostExpressions.length === 0) return true;
  const names = namesOfHost(found);
  // Such a value stands for one in any element.
  if (names.some((name) => /^ElementDefinition\.(?:example\.value|pattern|fixed)$/.test(name))) return true;
  const fitting = contexts.filter((context) => names.includes(context.replace(/^.*#|:[^.]+|\[x\]/g, '')));
  if (fitting.some((context) => !context.includes('#'))) return true;
  if (hostExtensions.length > 0 && isInExtension(hostExtensions, found)) return true;
  const selected = hostExpressions.map((expression) => isSelected(expression, found, tools));
  if (selected.includes(true)) return true;
  if (fitting.length > 0) return `Its context is ${listOf(fitting, 'or')}, of which only the path is checked.`;
  return selected.includes(undefined) && 'Its context is an expression that the kit cannot run.';
}

function checkContextInvariants(expressions: string[], name: string, found: FoundExtension, tools: Tools): void {
  const { occurrence, resource } = found;
  const host = wayToHost(found).at(-1);
  if (!host) return;
  const [rule, place] = [baseRules['fhir/extension-context'], placeOf(occurrence)];
  const holder = host.holder && { node: host.holder, name: host.name, index: host.index };
  const context = { ...contextIn(resource, actualType(host), tools), holder };
  const variables = { extension: nodeOf(occurrence.value, 'Extension') };
  for (const expression of expressions) {
    const outcome = checkExpression(expression, host.value, context, variables);
    if (outcome === false) {
      const message = `The extension ${name} may stand only where this holds: ${expression}`;
      tools.faults.report({ rule, rank: 'invariant', place, message, scope: placeOf(host) });
    } else if (outcome !== true && 'notChecked' in outcome) {
      tools.faults.notChecked(rule.id, place, outcome.notChecked);
    }
  }
}

/** Checks that an extension stands where its definition allows. */
export function checkContext(profile: ProfileDefinition, found: FoundExtension, tools: Tools): void {
  const fits = fitsContext(profile, found, tools);
  const { contexts = [], hostExtensions = [], hostExpressions = [], contextInvariants } = profile;
  if (fits === true && !contextInvariants) return;
  const [rule, place, name] = [baseRules['fhir/extension-context'], placeOf(found.occurrence), shortName(profile.url)];
  if (fits === false) {
    const path = [found.resource.resourceType, ...found.hostPath.map((step) => step.name)].join('.');
    const places = [...contexts, ...hostExtensions.map((url) => `the extension ${shortName(url)}`), ...hostExpressions];
    const message = `The extension ${name} stands on ${path}, but is defined for ${listOf(places, 'and')}.`;
    return tools.faults.add(rule, 'structure', place, message);
  }
  if (fits !== true) tools.faults.notChecked(rule.id, place, fits);
  if (contextInvariants) checkContextInvariants(contextInvariants, name, found, tools);
}
