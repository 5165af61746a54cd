import { isResourceType } from '../base/model.js';
import type { FaultList } from '../faults.js';
import { placeIn } from '../finding.js';
import type { ReferenceIndex } from '../references.js';
import { baseRules } from '../rules.js';
import { checkBinding, type Terminology } from '../terminology/terminology.js';
import { Decimal, type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../value.js';
import { quote } from '../wording.js';
import { checkContained, checkFragment } from './contained.js';
import { childPlanOf, isChoice, planOf, type PropertyPlan, type TypePlan } from './plan.js';
import {
  checkOneChoice,
  reportMissing,
  reportUnknownElement,
  reportUnknownResource,
  reportWrongKind,
} from './shape-faults.js';
import type { Inventory, NarrativeLinks, Surroundings, Tools } from './surroundings.js';

/** Walks a resource once, and checks each element against base R4. */
export class BaseWalk implements Surroundings {
  readonly inventory: Inventory = { resources: [], references: [], extensions: [], elementIds: [] };
  readonly narratives: NarrativeLinks[] = [];
  readonly faults: FaultList;
  readonly terminology: Terminology;
  readonly references: ReferenceIndex;
  resource: Resource;
  #path: PropertyPlan[] = [];
  #ids: Set<string> | undefined;

  constructor(root: Resource, { faults, terminology, references }: Tools) {
    this.faults = faults;
    this.terminology = terminology;
    this.references = references;
    this.resource = root;
    this.#resource(root, false);
  }

  #resource(node: FhirObject, isContained: boolean): void {
    if (!isResource(node) || !isResourceType(node.resourceType)) {
      return reportUnknownResource(this.faults, node);
    }
    if (isContained) this.#noteId(node);
    const [outer, outerPath, outerIds] = [this.resource, this.#path, this.#ids];
    this.resource = node;
    this.#path = [];
    this.#ids = undefined;
    this.inventory.resources.push(this.resource);
    this.#object(node, planOf(node.resourceType));
    if (node.contained !== undefined) checkContained(this.resource, this);
    this.resource = outer;
    this.#path = outerPath;
    this.#ids = outerIds;
  }

  #noteId(node: FhirObject): void {
    if (typeof node.id !== 'string') return;
    if (this.#ids?.has(node.id)) {
      this.faults.add(
        baseRules['fhir/duplicate-id'],
        'value',
        { node, child: 'id' },
        `The id ${quote(node.id)} is in use.`,
      );
    }
    this.inventory.elementIds.push(node.id);
    (this.#ids ??= new Set()).add(node.id);
  }

  #object(node: FhirObject, plan: TypePlan): void {
    let seenBits = 0;
    for (const key in node) {
      const value = node[key];
      if (value === undefined) continue;
      const property = plan.properties.get(key);
      if (!property) {
        if (key !== 'resourceType' || node !== this.resource) reportUnknownElement(this.faults, node, key, plan);
        continue;
      }
      if (seenBits & property.bit && isChoice(property.element)) checkOneChoice(this.faults, node, plan, property);
      seenBits |= property.bit;
      if (property.element.repeats || Array.isArray(value)) this.#list(node, property, value);
      else this.#value(node, property, value, undefined);
    }
    if (plan.requiredBits & ~seenBits) reportMissing(this.faults, node, plan, plan.requiredBits & ~seenBits);
    for (const check of plan.checks) check(node, this);
  }

  #list(node: FhirObject, property: PropertyPlan, values: FhirValue): void {
    const { name, element, kind } = property;
    if (Array.isArray(values) && element.repeats && values.length > 0) {
      for (let index = 0; index < values.length; index++) {
        const value = values[index] ?? null;
        const twins = value === null ? node[kind === 'extras' ? name : `_${name}`] : undefined;
        if (!Array.isArray(twins) || (twins[index] ?? null) === null) this.#value(node, property, value, index);
      }
      return;
    }
    const place = { node, child: name };
    if (values === null) {
      reportWrongKind(this.faults, place, values, property);
    } else if (!Array.isArray(values)) {
      this.faults.add(
        baseRules['fhir/list'],
        'shape',
        place,
        `The element ${name} may repeat, so it must be an array.`,
      );
    } else if (values.length === 0) {
      this.faults.add(baseRules['fhir/empty'], 'shape', place, `The element ${name} is an empty array.`);
    } else {
      const given = values.length === 1 ? 'is an array' : `has ${values.length} values`;
      this.faults.add(baseRules['fhir/repeated'], 'shape', place, `The element ${name} ${given}, but may not repeat.`);
    }
  }

  #value(node: FhirObject, property: PropertyPlan, value: FhirValue, index: number | undefined): void {
    const { kind } = property;
    if (typeof value === kind && kind !== 'object') return this.#primitive(node, property, value, index);
    if (kind === 'number' && value instanceof Decimal) return this.#primitive(node, property, value, index);
    if (!isObject(value) || (kind !== 'object' && kind !== 'extras' && kind !== 'resource')) {
      return reportWrongKind(this.faults, placeIn(node, property.name, index), value, property);
    }
    if (kind === 'resource') return this.#resource(value, property.name === 'contained');
    this.#group(node, property, value, index);
  }

  #primitive(
    node: FhirObject,
    { name, type, format, element }: PropertyPlan,
    value: FhirValue,
    index: number | undefined,
  ): void {
    if (value === '') {
      return this.faults.add(
        baseRules['fhir/empty'],
        'shape',
        placeIn(node, name, index),
        `The element ${name} is empty.`,
      );
    }
    const problem =
      format?.(value as never) ?? (type === 'canonical' ? checkFragment(value as string, this) : undefined);
    if (problem?.rule === 'fhir/example-url' && this.#path.some((part) => part.name === 'example')) return;
    if (problem) {
      this.faults.add(baseRules[problem.rule], 'value', placeIn(node, name, index), problem.message);
    } else if (
      element.valueSet !== undefined &&
      this.terminology.contains(element.valueSet, undefined, value as string) !== true
    ) {
      checkBinding(this, baseRules['fhir/binding'], element.valueSet, value, placeIn(node, name, index));
    }
  }

  #group(holder: FhirObject, property: PropertyPlan, node: FhirObject, index: number | undefined): void {
    const { name, type, element, kind } = property;
    const hasValue = kind === 'extras' && hasOwnValue(holder[name], index);
    if (isEmpty(node, hasValue)) {
      return this.faults.add(
        baseRules['ele-1'],
        'shape',
        placeIn(holder, name, index),
        `The element ${name} has nothing in it.`,
      );
    }
    // A snapshot and its differential use the same ids.
    if (node.id !== undefined && type !== 'ElementDefinition') this.#noteId(node);
    const { resource } = this;
    if (type === 'Reference') {
      this.inventory.references.push({ node, element, resource, target: undefined });
    } else if (type === 'Extension') {
      const occurrence = { value: node, type, holder, name, index, extras: undefined };
      this.inventory.extensions.push({ occurrence, resource, hostPath: this.#path.slice() });
    } else if (element.valueSet !== undefined && !hasValue) {
      checkBinding(this, baseRules['fhir/binding'], element.valueSet, node, placeIn(holder, name, index));
    } else if (name === 'id' && node.extension !== undefined) {
      this.faults.add(baseRules['fhir/id'], 'value', { node: holder, child: name }, 'The id has an extension.');
    }
    this.#path.push(property);
    this.#object(node, (property.child ??= childPlanOf(property)));
    this.#path.pop();
  }
}

function hasOwnValue(value: FhirValue | undefined, index: number | undefined): boolean {
  return ((index !== undefined && Array.isArray(value) ? value[index] : value) ?? null) !== null;
}

function isEmpty(node: FhirObject, idCounts: boolean): boolean {
  for (const key in node) if (node[key] !== undefined && (idCounts || key !== 'id')) return false;
  return true;
}
