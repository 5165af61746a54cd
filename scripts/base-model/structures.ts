import type { StoredType, StoredTypes } from '../../fhir/base/store.js';
import type { BaseElement } from '../../fhir/base/types.js';
import { invariantsOf } from './invariants.js';
import { readStructures, requiredValueSet, type SourceElement, type SourceStructure } from './source.js';

const lastSegment = (text: string, separator: string): string => text.slice(text.lastIndexOf(separator) + 1);

function typeCodes(element: SourceElement): string[] {
  if (element.contentReference) return [lastSegment(element.contentReference, '#')];
  // R4's own table types a resource's id as a string, but its prose and every validator hold it to `id`.
  if (element.path === 'Resource.id') return ['id'];
  return (element.type ?? []).map(({ code, extension }) => {
    if (code === 'BackboneElement' || code === 'Element') return element.path;
    return code.includes('/') ? (extension?.[0]?.valueUrl ?? 'string') : code;
  });
}

function toBaseElement(element: SourceElement): BaseElement {
  const targets = element.type
    ?.find(({ code }) => code === 'Reference')
    ?.targetProfile?.map((url) => lastSegment(url, '/'));
  return {
    name: lastSegment(element.path, '.'),
    min: element.min ?? 0,
    repeats: element.max !== '1',
    types: typeCodes(element),
    targets: targets?.includes('Resource') ? undefined : targets,
    valueSet: requiredValueSet(element),
    attribute: element.representation?.includes('xmlAttr') || undefined,
    summary: element.isSummary || undefined,
    simpleQuantity: element.type?.some(({ profile }) => profile?.[0]?.endsWith('/SimpleQuantity')) || undefined,
  };
}

function errorKeys({ constraint = [] }: SourceElement): string[] {
  return constraint
    .filter(({ key, severity }) => severity === 'error' && !/^(ele|dom)-/.test(key))
    .map(({ key }) => key);
}

/** The two changes that Medplum has made to a differential. */
function asPublished(elements: SourceElement[]): SourceElement[] {
  const binding = { strength: 'required', valueSet: 'http://hl7.org/fhir/ValueSet/research-study-status' };
  return elements
    .filter(({ path }) => path !== 'ResearchStudy.studyDesign')
    .map((element) => (element.path === 'ResearchStudy.status' ? { ...element, binding } : element));
}

/** Medplum adds many elements of its own to the snapshots, so this reads the differentials. */
function typesOf(structure: SourceStructure, byId: Map<string, SourceStructure>): StoredTypes {
  const inherit = (id: string | undefined, element: SourceElement): StoredType => {
    const parent = id === undefined ? undefined : typesOf(byId.get(id) as SourceStructure, byId)[id];
    return {
      elements: [...(parent?.elements ?? [])],
      invariants: [...(parent?.invariants ?? []), ...errorKeys(element)],
    };
  };
  const [root, ...rest] = asPublished(structure.differential.element) as [SourceElement, ...SourceElement[]];
  const parentId = structure.baseDefinition && lastSegment(structure.baseDefinition, '/');
  const types: StoredTypes = { [structure.id]: inherit(parentId, root) };
  for (const element of rest) {
    const owner = types[element.path.slice(0, element.path.lastIndexOf('.'))];
    if (!owner) throw new Error(`${element.path} has no parent`);
    owner.elements.push(toBaseElement(element));
    const code = element.type?.[0]?.code;
    if (code === 'BackboneElement' || code === 'Element') types[element.path] = inherit(code, element);
    else if (!element.path.startsWith('Narrative.')) owner.invariants.push(...errorKeys(element));
  }
  return types;
}

/** The store's files for R4's types, by file name. */
export function structureFiles(): Map<string, unknown> {
  const structures = readStructures('profiles-types', 'profiles-resources').filter(
    ({ version, derivation }) => version === '4.0.1' && derivation !== 'constraint',
  );
  const byId = new Map(structures.map((structure) => [structure.id, structure]));
  const resources = structures.filter(({ kind }) => kind === 'resource');
  const datatypes = structures.filter(({ kind }) => kind === 'complex-type');
  return new Map<string, unknown>([
    ['resource-types', resources.filter((resource) => !resource.abstract).map(({ id }) => id)],
    ['invariants', invariantsOf(structures)],
    ['datatypes', Object.assign({}, ...datatypes.map((datatype) => typesOf(datatype, byId)))],
    ...resources.map((resource): [string, unknown] => [`resources/${resource.id}`, typesOf(resource, byId)]),
  ]);
}
