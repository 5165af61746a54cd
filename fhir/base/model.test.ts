import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { describePublished } from '../../test-support/published.js';
import { publishedFiles } from '../../test-support/published-files.js';
import { baseType, isPrimitiveType, resourceTypeNames } from './model.js';

describe('the base model', () => {
  // The `fhir` package parsed HL7's own files, and has none of Medplum's additions.
  const parsed = createRequire(import.meta.url)('fhir/profiles/types.json');

  function differences(typeName, theirProperties) {
    const theirs = new Map<string, any>(theirProperties.map((property) => [property._name, property]));
    const ours = baseType(typeName).properties;
    const found = [...theirs.keys()].filter((name) => !name.startsWith('_') && !ours.has(name));
    for (const [name, { element, type }] of ours) {
      const their = theirs.get(name);
      const borrowsType = type.includes('.') && type !== `${typeName}.${name}`;
      if (['id', 'extension', 'modifierExtension'].includes(name) || (borrowsType && !their)) continue;
      const valueSet = their?._valueSetStrength === 'required' ? their._valueSet.split('|')[0] : undefined;
      const same =
        their &&
        !!their._multiple === element.repeats &&
        !!their._required === element.min > 0 &&
        valueSet === element.valueSet;
      if (!same) found.push(`${typeName}.${name}`);
      else if (their._properties?.length) found.push(...differences(type, their._properties));
    }
    return found;
  }

  it('has the elements, cardinalities and required bindings of an independent copy of R4', () => {
    const datatypes = Object.keys(parsed).filter((name) => parsed[name]._kind === 'complex-type' && baseType(name));
    const names = [...resourceTypeNames(), ...datatypes];
    expect(resourceTypeNames().size).toBe(146);
    expect(names.flatMap((name) => differences(name, parsed[name]._properties))).toEqual([]);
  });

  it("has none of Medplum's own elements or resources", () => {
    expect([...baseType('Meta').properties.keys()].join(' ')).toBe(
      'id extension versionId lastUpdated source profile security tag',
    );
    expect(baseType('Project')).toBeUndefined();
  });

  it('knows no type by a name that every object has', () => {
    expect(['constructor', '__proto__', '../datatypes'].map(baseType)).toEqual([undefined, undefined, undefined]);
  });
});

describePublished('the base model and the published snapshots', () => {
  const releases = [
    'dk-core@3.4.0',
    'core@3.0.1',
    'messaging@4.0.2',
    'carecommunication@5.0.2',
    'acknowledgement@2.0.3',
  ];

  it.each(releases)('agree on the children of every element in %s, and on their order', (release) => {
    const profiles = publishedFiles(release).filter(({ name }) => name.startsWith('StructureDefinition-'));
    let compared = 0;
    for (const { snapshot, type } of profiles.map(({ text }) => JSON.parse(text))) {
      const compare = (parentId, typeName) => {
        const children = snapshot.element.filter(
          ({ id }) => id.startsWith(`${parentId}.`) && !/[.:]/.test(id.slice(parentId.length + 1)),
        );
        if (children.length === 0 || isPrimitiveType(typeName)) return;
        const { elements } = baseType(typeName);
        expect(elements.map(({ name, min, repeats }) => `${parentId}.${name} ${min} ${repeats}`)).toEqual(
          children.map(({ id, base }) => `${id} ${base.min} ${base.max !== '1'}`),
        );
        compared++;
        for (const { name, types } of elements) if (types.length === 1) compare(`${parentId}.${name}`, types[0]);
      };
      compare(type, type);
    }
    expect(compared).toBeGreaterThanOrEqual(profiles.length);
  });
});
