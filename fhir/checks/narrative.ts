import { baseRules } from '../rules.js';
import { type FhirObject, type FhirValue, isObject } from '../value.js';
import { quote } from '../wording.js';
import type { NarrativeLinks, Problem, Surroundings, Tools } from './surroundings.js';
import { type XhtmlElement, xhtmlElements } from './xhtml-elements.js';
import { parseXhtml, scanPlainXhtml, type XhtmlListener } from './xhtml-events.js';

const badUrl = /^(?:$|data:$|javascript:|vbscript:)|[^\p{L}\d;?:@&=+$.,/%_~#[\]!'()*|-]/u;

interface OpenTag {
  element: XhtmlElement;
  parent: OpenTag | undefined;
  /** The bits of the elements that it and its ancestors exclude. */
  excluded: number;
}

/** Finds the first thing that a narrative may not have. */
class NarrativeRules implements XhtmlListener {
  problem: Problem | undefined;
  hasContent = false;
  hasEmptyKind = false;
  readonly anchors: string[] = [];
  readonly fragments: string[] = [];
  readonly images: string[] = [];
  repeatedId: string | undefined;
  #ids: Set<string> | undefined;
  #open: OpenTag | undefined;

  open(name: string): void {
    if (this.problem) return;
    const element = xhtmlElements.get(name);
    const parent = this.#open;
    if (!parent && name !== 'div') return this.#fail('fhir/xhtml', `The narrative is a ${quote(name)}, not a "div".`);
    if (!element) return this.#fail('txt-1', `The narrative has the element ${quote(name)}.`);
    const outer = parent?.element;
    if (
      outer &&
      (outer.children?.includes(element.name) === false || element.parents?.includes(outer.name) === false)
    ) {
      return this.#fail('fhir/xhtml-nesting', `The narrative has <${name}> directly inside <${outer.name}>.`);
    }
    const excluded = parent?.excluded ?? 0;
    if (parent && excluded & element.bit) {
      let culprit = parent;
      while (culprit.parent && !(culprit.element.excluded & element.bit)) culprit = culprit.parent;
      return this.#fail('fhir/xhtml-nesting', `The narrative has <${name}> inside <${culprit.element.name}>.`);
    }
    if (element.name === 'img') this.hasContent = true;
    if (element.children?.length === 0) this.hasEmptyKind = true;
    this.#open = { element, parent, excluded: excluded | element.excluded };
  }

  attribute(name: string, value: string): void {
    if (this.problem || !this.#open) return;
    const { element } = this.#open;
    if (!element.attributes.has(name)) {
      this.#fail('txt-1', `The narrative has the attribute ${quote(name)} on <${element.name}>.`);
    } else if (name === 'id' || name === 'name') {
      this.anchors.push(value);
      if (name === 'name') return;
      if (this.#ids?.has(value)) this.repeatedId ??= value;
      (this.#ids ??= new Set()).add(value);
    } else if (name === 'href' || name === 'src') {
      if (value.length > 1 && value.startsWith('#'))
        (name === 'src' ? this.images : this.fragments).push(value.slice(1));
      if ((name === 'href' && /^(?:urn|cid):/.test(value)) || (!/^data:./.test(value) && badUrl.test(value)))
        this.#fail('fhir/xhtml-link', `The narrative has ${quote(value)} as a URL.`);
    }
  }

  text(): void {
    this.hasContent = true;
    const parent = this.#open?.element;
    if (parent?.children) this.#fail('fhir/xhtml-nesting', `The narrative has text directly inside <${parent.name}>.`);
  }

  close(): void {
    this.#open = this.#open?.parent;
  }

  #fail(rule: Problem['rule'], message: string): void {
    this.problem ??= { rule, message };
  }
}

function read(xhtml: string): NarrativeRules {
  const plain = new NarrativeRules();
  if (scanPlainXhtml(xhtml, plain)) return plain;
  const rules = new NarrativeRules();
  const reason = parseXhtml(xhtml, rules);
  if (reason !== undefined) rules.problem = { rule: 'fhir/xhtml', message: `The narrative ${reason}.` };
  return rules;
}

export function checkNarrative(node: FhirObject, { faults, narratives, resource }: Surroundings): void {
  if (typeof node.div !== 'string') return;
  const { problem, hasContent, hasEmptyKind, anchors, fragments, images, repeatedId } = read(node.div);
  const place = { node, child: 'div' };
  // The readers pass over white space, which an indenting writer puts even in these.
  const filled = hasEmptyKind ? /\s<\/(br|hr|img)>/.exec(node.div)?.[1] : undefined;
  if (problem) faults.add(baseRules[problem.rule], 'value', place, problem.message);
  else if (filled)
    faults.add(baseRules['fhir/xhtml-nesting'], 'value', place, `The narrative has white space in <${filled}>.`);
  else if (!hasContent) faults.add(baseRules['txt-2'], 'value', place, 'The narrative shows nothing.');
  if (repeatedId !== undefined) {
    faults.add(baseRules['fhir/xhtml-id'], 'general', place, `The narrative has the id ${quote(repeatedId)} twice.`);
  }
  narratives.push({ node, resource, anchors, fragments, images });
}

function hasId(value: FhirValue | undefined, id: string): boolean {
  if (Array.isArray(value)) return value.some((item) => hasId(item, id));
  return isObject(value) && (value.id === id || Object.values(value).some((child) => hasId(child, id)));
}

/**
 * A link may lead to an anchor in any narrative of the file, or to the id of any resource or element. An image must be in
 * the narrative's own resource.
 */
export function checkAnchors(narratives: NarrativeLinks[], ids: () => string[], { faults, references }: Tools): void {
  let targets: Set<string> | undefined;
  const isTarget = (id: string): boolean =>
    (targets ??= new Set([...ids(), ...narratives.flatMap(({ anchors }) => anchors)])).has(id);
  for (const { node, resource, anchors, fragments, images } of narratives) {
    if (fragments.length + images.length === 0) continue;
    const link = fragments.find((id) => !isTarget(id));
    const dead =
      link ?? images.find((id) => !anchors.includes(id) && !hasId(references.containerOf(resource) ?? resource, id));
    if (dead === undefined) continue;
    const message = `Nothing ${link === undefined ? 'in this resource ' : ''}has the id in ${quote(`#${dead}`)}.`;
    faults.add(baseRules['fhir/xhtml-anchor'], 'general', { node, child: 'div' }, message);
  }
}
