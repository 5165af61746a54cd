import { limits } from '../../io/limits.js';
import { baseType, isResourceType } from '../base/model.js';
import type { BaseProperty } from '../base/types.js';
import { fileFinding, type ReaderRuleId } from '../reader-rules.js';
import type { ReaderFault, Reading } from '../reading.js';
import type { Resource } from '../value.js';
import { quote } from '../wording.js';
import { addChild, countChildren, offsetIn, type OpenElement, openElement, pathOf, type XmlPlace } from './element.js';
import { NarrativeCollector } from './narrative.js';
import { parseXml, type XmlAttribute, type XmlHandler, type XmlTag } from './parse.js';
import { fhirNamespace, schemaInstanceNamespace, xhtmlNamespace, xmlnsNamespace } from './text.js';

const visible = /[^ \t\r\n]/;
const lineBreakInValue = /\svalue\s*=\s*(?:"[^"\r\n]*|'[^'\r\n]*)[\r\n]/;

/** Builds a resource's JSON shape, and reports only the faults which that shape cannot show. */
class ResourceBuilder implements XmlHandler {
  readonly faults: ReaderFault[] = [];
  readonly rawLineBreaks: string[] = [];
  root?: OpenElement;

  private readonly source: string;
  private current?: OpenElement;
  private narrative?: NarrativeCollector;
  /** How deep we are in an element that was reported and left out. */
  private skipping = 0;

  constructor(source: string) {
    this.source = source;
  }

  open(tag: XmlTag, offset: number, endOffset: number, attributes: XmlAttribute[]): void {
    if (this.narrative) return this.narrative.open(tag, attributes);
    const parent = this.current;
    const element = this.skipping > 0 ? undefined : this.elementFor(tag, offset, parent);
    if (!element) {
      this.skipping++;
      return;
    }
    this.current = element;
    if (element.property?.type === 'xhtml') {
      this.narrative = new NarrativeCollector(offset);
      return this.narrative.open(tag, attributes);
    }
    if (tag.uri !== fhirNamespace && tag.uri !== parent?.namespace) this.reportNamespace(tag, pathOf(element), offset);
    for (const attribute of attributes) this.readAttribute(element, attribute, offset);
    if (element.value?.includes(' ') && lineBreakInValue.test(this.source.slice(offset, endOffset))) {
      this.rawLineBreaks.push(pathOf(element));
    }
  }

  text(text: string, offset: number): void {
    if (this.narrative) return this.narrative.text(text);
    if (this.skipping === 0 && this.current && visible.test(text))
      this.current.text ??= { content: text.trim(), offset };
  }

  close(tag: XmlTag, endOffset: number): void {
    if (this.skipping > 0) {
      this.skipping--;
      return;
    }
    const element = this.current;
    if (!element) return;
    if (this.narrative) {
      element.value = this.narrative.close(tag, this.source, endOffset);
      if (element.value === undefined) return;
      this.narrative = undefined;
    }
    this.checkContent(element);
    this.current = element.parent;
    if (element.parent && element.role !== 'resource') addChild(element.parent, element);
  }

  instruction(target: string, offset: number): void {
    if (this.narrative) return;
    const path = this.current ? pathOf(this.current) : '';
    this.report('fhir/xml-instruction', path, offset, `There is a processing instruction, ${quote(target)}.`);
  }

  private report(rule: ReaderRuleId, path: string, offset: number, message: string): undefined {
    if (this.faults.length <= limits.findingsShown) this.faults.push({ rule, path, offset, message });
  }

  private reportNamespace({ name, uri }: XmlTag, path: string, offset: number): undefined {
    const actual = uri === '' ? 'no namespace' : `the namespace ${quote(uri)}`;
    this.report('fhir/xml-namespace', path, offset, `<${name}> is in ${actual}, not in "${fhirNamespace}".`);
  }

  private elementFor(tag: XmlTag, offset: number, parent: OpenElement | undefined): OpenElement | undefined {
    if (!parent) return (this.root = this.resourceFor(tag, { name: tag.local, offset }));
    if (parent.role !== 'holder') return this.childFor(tag, offset, parent);
    // Without a resource's tag, the children are read as JSON without "resourceType" would be.
    if (!parent.node?.resourceType) {
      const startsResource = !parent.node && /^[A-Z]/.test(tag.local);
      return startsResource ? this.resourceFor(tag, parent.place, parent) : this.childFor(tag, offset, parent);
    }
    const message = `<${parent.name}> holds one resource, but <${tag.name}> follows it.`;
    return this.report('fhir/xml-structure', pathOf(parent), offset, message);
  }

  private resourceFor(tag: XmlTag, place: XmlPlace, holder?: OpenElement): OpenElement {
    const resource = openElement(holder, 'resource', tag, place);
    resource.type = isResourceType(tag.local) ? baseType(tag.local) : undefined;
    resource.node = { resourceType: resource.type?.name ?? tag.local };
    if (holder) holder.node = resource.node;
    return resource;
  }

  private childFor(tag: XmlTag, offset: number, parent: OpenElement): OpenElement | undefined {
    const isNarrative = parent.type?.name === 'Narrative' && tag.uri === xhtmlNamespace;
    const property = parent.type?.properties.get(isNarrative ? 'div' : tag.local);
    if (!property) {
      const path = `${pathOf(parent)}.${tag.local}`;
      const isForeign = tag.uri !== fhirNamespace && tag.uri !== parent.namespace;
      // Inside an unknown element, which the engine reports, this may well be a sound narrative.
      if (isForeign)
        return parent.type || parent.role === 'holder' ? this.reportNamespace(tag, path, offset) : undefined;
      if (tag.local === 'resourceType' || tag.local.startsWith('_')) {
        return this.report('fhir/xml-structure', path, offset, `<${tag.name}> is a name from FHIR's JSON form.`);
      }
    }

    const place: XmlPlace = { name: property?.name ?? tag.local, offset, children: undefined };
    (parent.place.children ??= []).push(place);
    const element = openElement(parent, property?.type === 'Resource' ? 'holder' : 'element', tag, place, property);
    element.index = countChildren(parent, element.name);
    if (!property) return element;

    if (element.role === 'element') element.type = baseType(property.primitive ? 'Element' : property.type);
    if (!property.element.attribute) {
      this.checkOrder(parent, element, property);
      return element;
    }
    const message = `"${element.name}" is an attribute of <${parent.name}>, not a child element.`;
    if (element.index > 0) return undefined;
    this.report('fhir/xml-structure', pathOf(element), offset, message);
    return element;
  }

  /** One element that comes too early puts all that follow out of order, so a parent gets one finding. */
  private checkOrder(parent: OpenElement, element: OpenElement, property: BaseProperty): void {
    const { furthest } = parent;
    if (!furthest || property.order >= furthest.order) {
      parent.furthest = property;
    } else if (!parent.outOfOrder) {
      parent.outOfOrder = true;
      const message = `<${element.name}> must come before <${furthest.name}> in <${parent.name}>.`;
      this.report('fhir/xml-order', pathOf(element), element.place.offset, message);
    }
  }

  private readAttribute(element: OpenElement, { name, local, uri, value }: XmlAttribute, offset: number): void {
    const key = uri === fhirNamespace ? local : name;
    if (key === 'value' && element.role !== 'resource') {
      element.value = value;
    } else if (element.type?.properties.get(key)?.element.attribute) {
      (element.node ??= {})[key] = value;
    } else if (uri === schemaInstanceNamespace && /schemaLocation$/i.test(local)) {
      this.report('fhir/xml-schema-location', pathOf(element), offset, `<${element.name}> has the attribute ${name}.`);
    } else if (uri === schemaInstanceNamespace && local === 'nil' && element.role === 'element') {
      element.isNil = true;
    } else if (uri !== xmlnsNamespace && (element.type || element.role === 'holder')) {
      // As with text below, taking it as the value spares the user a second finding.
      if (element.property?.primitive && key.toLowerCase() === 'value') element.value ??= value;
      this.report('fhir/xml-attribute', pathOf(element), offset, `<${element.name}> has no attribute ${quote(name)}.`);
    }
  }

  private checkContent(element: OpenElement): void {
    const { name, property, text, place } = element;
    if (property && !property.primitive && element.value !== undefined && element.node) {
      this.report('fhir/xml-attribute', pathOf(element), place.offset, `<${name}> has no attribute "value".`);
    }
    if (element.isNil && (element.node || element.value !== undefined)) {
      this.report('fhir/xml-attribute', pathOf(element), place.offset, `<${name}> has no attribute "xsi:nil".`);
    }
    if (!text || !(property || element.type)) return;
    // Taking the text as the value spares the user a second finding, that the element is empty.
    const isValue = property?.primitive === true && element.value === undefined;
    if (isValue) element.value = text.content;
    const where = isValue ? 'as its content, not in its "value" attribute' : 'among its children';
    const offset = text.offset + this.source.slice(text.offset).search(visible);
    // Base64 would carry a CPR number past a report's masking.
    const what = property?.type === 'base64Binary' ? 'base64' : `the text ${quote(text.content)}`;
    this.report('fhir/xml-text', pathOf(element), offset, `<${name}> has ${what} ${where}.`);
  }
}

export function readXml(text: string): Reading {
  const builder = new ResourceBuilder(text);
  const refusal = parseXml(text, builder);
  if (refusal) return { refusal };
  const { name, namespace, type, node, place } = builder.root as OpenElement;
  if (!type && namespace !== fhirNamespace) {
    const message = `The XML's root element is ${quote(name)}, which is not a FHIR resource.`;
    return { refusal: fileFinding('fhir/not-fhir', message, text, place.offset) };
  }
  const { faults, rawLineBreaks } = builder;
  return { resource: node as Resource, faults, rawLineBreaks, offsetOf: (path) => offsetIn(place, path) };
}
