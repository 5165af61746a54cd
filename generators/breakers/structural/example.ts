import { baseType, isPrimitiveType, propertyName } from '../../../fhir/base/model.js';
import type { BaseElement } from '../../../fhir/base/types.js';
import { compileProfile, typeNamesOf } from '../../../fhir/profile/compile.js';
import type { ProfileElement } from '../../../fhir/profile/compiled.js';
import type { Definitions } from '../../../fhir/profile/definition.js';
import { typeOfProfile } from '../../../fhir/profile/discriminators.js';
import { entryResources } from '../../../fhir/select.js';
import { type Concept, terminologyOf } from '../../../fhir/terminology/terminology.js';
import { clone, type FhirObject, type FhirValue, isObject, type Resource } from '../../../fhir/value.js';
import { nth } from '../../../io/lists.js';
import { appendValue, referenceTo } from '../edit.js';
import { plainValue, setPlain } from './plain-value.js';

interface ExampleContext {
  definitions: Definitions;
  /** The resource that the value goes into. References lead to its entries. */
  root: Resource;
  /** Optional elements that the value must have too. */
  wanted?: readonly ProfileElement[];
}

/** What a profile and the profiles of its types each say of one element. */
type Layers = [ProfileElement, ...ProfileElement[]];

/** Values that meet the invariants on Danish identifiers, by key. None is anybody's. */
const identifierValues: Record<string, string> = {
  cpr: '0101700000',
  'x-ecpr': '0101701XX0',
  'd-ecpr': '0101705XX0',
  'CVR-length': '12345674',
  'gln-length': '9520000000011',
  'min-digits-sor': '100000000000000',
  'authorization-id-format': '0000X',
  uuid: 'urn:uuid:5f0c1d7e-3b52-4c8a-9e16-a2d4b7c9e013',
  uuidv5: 'urn:uuid:5f0c1d7e-3b52-5c8a-9e16-a2d4b7c9e013',
};

export function codedAs(type: string, { system, code }: Concept): FhirValue {
  if (isPrimitiveType(type)) return code;
  return type === 'CodeableConcept' ? { coding: [{ system, code }] } : { system, code };
}

function groupBy(elements: ProfileElement[], key: 'name' | 'sliceName'): Layers[] {
  const names = new Set(elements.map((element) => element[key]));
  return [...names].map((name) => elements.filter((element) => element[key] === name) as Layers);
}

function statedValue(layers: Layers, type: string, { definitions, root }: ExampleContext): FhirValue | undefined {
  for (const { fixed, pattern, binding, rules, types, invariants } of layers) {
    const identifier = invariants.map(({ rule }) => identifierValues[rule.id]).find(Boolean);
    if (identifier && type === 'string') return identifier;
    if ((fixed ?? pattern) !== undefined) return clone(fixed ?? pattern);
    const concept = binding && rules.binding && terminologyOf(definitions).expand(binding.valueSet)?.[0];
    if (concept) return codedAs(type, concept);
    const allowed = types?.flatMap(({ targets = [] }) => targets.map((url) => typeOfProfile(url, definitions)));
    const target = entryResources(root).find(({ resourceType }) => allowed?.includes(resourceType));
    if (target && type === 'Reference') return { reference: referenceTo(root, target) };
  }
  return undefined;
}

/** A slice is often told by an element that is optional, but fixed or profiled. */
function marksSlice({ fixed, pattern, types }: ProfileElement): boolean {
  return (fixed ?? pattern ?? types?.find(({ profiles }) => profiles)) !== undefined;
}

function fillChildren(node: FhirObject, layers: Layers, context: ExampleContext): void {
  const isNeeded = (child: ProfileElement): boolean => child.min > 0 || context.wanted?.includes(child) === true;
  const isSlice = layers[0].sliceName !== undefined;
  for (const child of groupBy(
    layers.flatMap(({ children }) => children),
    'name',
  )) {
    const isSet = (): boolean => child[0].properties.some(({ name }) => node[name] !== undefined);
    if (isSet() || child.some(({ max }) => max === 0)) continue;
    for (const slice of groupBy(
      child.flatMap(({ slices }) => slices),
      'sliceName',
    )) {
      if (slice.some(isNeeded)) addLayered(node, slice, context);
    }
    const isExtensionValue = child[0].name === 'value[x]' && layers[0].base?.types[0] === 'Extension';
    const isWanted = isExtensionValue || child.some(isNeeded) || (isSlice && child.some(marksSlice));
    if (isWanted && !isSet()) addLayered(node, child, context);
  }
}

function exampleOf(stated: Layers, type: string, context: ExampleContext): FhirValue {
  const urls = stated.flatMap(({ types }) => types?.find(({ code }) => code === type)?.profiles?.slice(0, 1) ?? []);
  const roots = urls.flatMap((url) => context.definitions.profile(url) ?? []).map((own) => compileProfile(own).root);
  const layers: Layers = [...stated, ...roots];
  const value = statedValue(layers, type, context);
  if (isPrimitiveType(type) || type === 'Resource') return value ?? plainValue(type, stated[0].base);
  const node = isObject(value) ? value : {};
  fillChildren(node, layers, context);
  if (type === 'Coding' && node.code === plainValue('code')) {
    const [known] = terminologyOf(context.definitions).codeSystem(String(node.system))?.codes.keys() ?? [];
    node.code = known ?? node.code;
  }
  if (Object.keys(node).length === 0) return plainValue(type, stated[0].base);
  for (const element of baseType(type)?.elements ?? []) {
    const isSet = element.types.some((own) => node[propertyName(element, own)] !== undefined);
    if (element.min > 0 && !isSet) setPlain(node, element);
  }
  return node;
}

function addLayered(holder: FhirObject, layers: Layers, context: ExampleContext): string {
  const base = layers[0].base as BaseElement;
  const allowed = typeNamesOf(layers.find(({ types }) => types) ?? layers[0]);
  const type = base.types.length === 1 ? nth(base.types, 0) : nth(allowed, 0);
  const name = propertyName(base, type);
  const value = exampleOf(layers, type, context);
  if (base.repeats) appendValue(holder, name, value);
  else holder[name] = value;
  return name;
}

/** Adds a small value that meets what the profile says of an element's structure. Gives its JSON name. */
export function addExample(holder: FhirObject, element: ProfileElement, context: ExampleContext): string {
  return addLayered(holder, [element], context);
}
