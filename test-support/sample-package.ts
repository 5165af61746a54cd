import { gzipSync } from 'node:zlib';
import { Header } from 'tar';
import type { FhirObject, Resource } from '../fhir/value.js';

/** A made-up guide and the one that it builds on, as the files of two packages. */
export type PackageContent = Record<string, FhirObject>;

export const sampleBase = 'http://visits.test/fhir/';
const r4 = 'http://hl7.org/fhir/StructureDefinition/';

export function sampleProfile(name: string, type: string, element: FhirObject[], parent?: string): Resource {
  return {
    resourceType: 'StructureDefinition',
    id: name,
    url: sampleBase + name,
    name,
    type,
    derivation: 'constraint',
    baseDefinition: parent === undefined ? r4 + type : sampleBase + parent,
    differential: { element },
  };
}

export function sampleManifest(name: string, version: string, dependencies: FhirObject = {}): FhirObject {
  return { name, version, fhirVersions: ['4.0.1'], dependencies: { 'hl7.fhir.r4.core': '4.0.1', ...dependencies } };
}

export const peoplePackage: PackageContent = {
  'package.json': sampleManifest('example.people', '1.0.0', { 'hl7.terminology.r4': '6.0.0' }),
  'StructureDefinition-Person.json': sampleProfile('Person', 'Patient', [{ id: 'Patient.name', min: 1 }]),
  'StructureDefinition-Ward.json': sampleProfile('Ward', 'Extension', [
    { id: 'Extension.url', fixedUri: `${sampleBase}Ward` },
    {
      id: 'Extension.value[x]',
      type: [{ code: 'code' }],
      binding: { strength: 'required', valueSet: `${sampleBase}wards` },
    },
  ]),
  'CodeSystem-places.json': {
    resourceType: 'CodeSystem',
    url: `${sampleBase}places`,
    content: 'complete',
    concept: [{ code: 'ward', concept: [{ code: 'north' }, { code: 'south' }] }, { code: 'kitchen' }],
  },
  'ValueSet-wards.json': {
    resourceType: 'ValueSet',
    url: `${sampleBase}wards`,
    compose: {
      include: [
        { system: `${sampleBase}places`, filter: [{ property: 'concept', op: 'descendent-of', value: 'ward' }] },
      ],
    },
  },
};

export const visitsPackage: PackageContent = {
  'package.json': sampleManifest('example.visits', '2.0.0', { 'example.people': '1.0.0' }),
  'StructureDefinition-Visitor.json': sampleProfile(
    'Visitor',
    'Patient',
    [
      {
        id: 'Patient',
        constraint: [{ key: 'vis-1', severity: 'error', human: 'A visitor lives', expression: 'deceased.empty()' }],
      },
      { id: 'Patient.extension:ward', max: '1', type: [{ code: 'Extension', profile: [`${sampleBase}Ward`] }] },
      { id: 'Patient.identifier', slicing: { discriminator: [{ type: 'value', path: 'system' }], rules: 'closed' } },
      { id: 'Patient.identifier:badge', min: 1 },
      { id: 'Patient.identifier:badge.system', fixedUri: `${sampleBase}badges` },
      { id: 'Patient.identifier:badge.value', maxLength: 4 },
    ],
    'Person',
  ),
  'StructureDefinition-Visit.json': sampleProfile('Visit', 'Bundle', [{ id: 'Bundle.type', patternCode: 'message' }]),
};

export const sampleVisitor: Resource = {
  resourceType: 'Patient',
  meta: { profile: [`${sampleBase}Visitor`] },
  extension: [{ url: `${sampleBase}Ward`, valueCode: 'north' }],
  identifier: [{ system: `${sampleBase}badges`, value: 'A1' }],
  name: [{ text: 'Åse' }],
};

export function tarOf(files: Record<string, FhirObject | string>): Buffer {
  const blocks = Object.entries(files).flatMap(([name, content]) => {
    const body = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
    const header = Buffer.alloc(512);
    new Header({ path: `package/${name}`, type: 'File', size: body.length, mode: 0o644 }).encode(header, 0);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

export function tgzOf(files: Record<string, FhirObject | string>): Buffer {
  return gzipSync(tarOf(files));
}
