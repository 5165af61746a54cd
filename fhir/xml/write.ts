import { baseType, isResourceType } from '../base/model.js';
import type { BaseProperty, BaseType } from '../base/types.js';
import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../value.js';
import { escapeAttribute, fhirNamespace } from './text.js';

type Written = FhirValue | undefined;

const unknownLast = Number.MAX_SAFE_INTEGER;

/** An unknown name is the user's text, and must not become markup. */
function xmlName(name: string): string {
  return name.replace(/[^\w.-]/g, '_').replace(/^(?![A-Za-z_])/, '_');
}

function itemsOf(value: Written): Written[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value.flat(1) : [value];
}

function isAttribute(property: BaseProperty | undefined, value: Written): boolean {
  return property?.element.attribute === true && typeof value === 'string';
}

function attributesOf(node: FhirObject, type: BaseType | undefined): string {
  let text = '';
  for (const name of ['id', 'url']) {
    const value = node[name];
    if (value !== undefined && isAttribute(type?.properties.get(name), value)) {
      text += ` ${name}="${escapeAttribute(value as string)}"`;
    }
  }
  return text;
}

function childrenOf(node: FhirObject, type: BaseType | undefined, indent: string, skipped?: string): string {
  const children: { name: string; property?: BaseProperty }[] = [];
  for (const key in node) {
    if (node[key] === undefined || key === skipped) continue;
    const isExtras = key.startsWith('_') && type?.properties.get(key.slice(1))?.primitive === true;
    const name = isExtras ? key.slice(1) : key;
    if (isExtras && node[name] !== undefined) continue;
    const property = type?.properties.get(name);
    if (!isAttribute(property, node[name])) children.push({ name, property });
  }
  children.sort((a, b) => (a.property?.order ?? unknownLast) - (b.property?.order ?? unknownLast));

  let text = '';
  for (const { name, property } of children) {
    const values = itemsOf(node[name]);
    const extras = property?.primitive ? itemsOf(node[`_${name}`]) : [];
    for (let index = 0; index < Math.max(values.length, extras.length); index++) {
      text += elementOf(property?.name ?? xmlName(name), property, values[index], extras[index], indent);
    }
  }
  return text;
}

function tag(name: string, attributes: string, content: string, indent: string): string {
  if (content === '') return `${indent}<${name}${attributes}/>\n`;
  return `${indent}<${name}${attributes}>\n${content}${indent}</${name}>\n`;
}

function elementOf(
  name: string,
  property: BaseProperty | undefined,
  value: Written,
  extras: Written,
  indent: string,
): string {
  const inner = `${indent}  `;
  if (property?.type === 'xhtml' && typeof value === 'string' && /^\s*</.test(value)) return `${indent}${value}\n`;
  if (property?.type === 'Resource' && isResource(value)) return tag(name, '', resourceOf(value, '', inner), indent);
  if (isObject(value)) {
    const type = property && !property.primitive && property.type !== 'Resource' ? baseType(property.type) : undefined;
    return tag(name, attributesOf(value, type), childrenOf(value, type, inner), indent);
  }
  const attribute = value === undefined || value === null ? '' : ` value="${escapeAttribute(String(value))}"`;
  if (!isObject(extras)) return tag(name, attribute, '', indent);
  const type = baseType('Element');
  return tag(name, attributesOf(extras, type) + attribute, childrenOf(extras, type, inner), indent);
}

function resourceOf(resource: Resource, attributes: string, indent: string): string {
  const { resourceType } = resource;
  const type = isResourceType(resourceType) ? baseType(resourceType) : undefined;
  const children = childrenOf(resource, type, `${indent}  `, 'resourceType');
  return tag(type?.name ?? xmlName(resourceType), attributes, children, indent);
}

/** Indented XML in FHIR's element order. A faulty resource keeps its faults, as far as XML can show them. */
export function writeXml(resource: Resource): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${resourceOf(resource, ` xmlns="${fhirNamespace}"`, '')}`;
}
