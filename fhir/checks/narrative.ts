import { quote } from '../wording.js';
import type { Problem } from './scope.js';
import { type XhtmlElement, xhtmlElements } from './xhtml-elements.js';
import { parseXhtml, scanPlainXhtml, type XhtmlListener } from './xhtml-events.js';

const notInUrl = /[^\p{L}\d;?:@&=+$.,/%_~#[\]!'()*|-]/u;

/** Finds the first thing that a narrative may not have. */
class NarrativeRules implements XhtmlListener {
  problem: Problem | undefined;
  hasContent = false;
  readonly #open: XhtmlElement[] = [];
  /** Those of the open elements that exclude others. */
  readonly #excluding: XhtmlElement[] = [];

  open(name: string): void {
    if (this.problem) return;
    const element = xhtmlElements.get(name);
    const parent = this.#open.at(-1);
    if (!parent && name !== 'div') return this.#fail('fhir/xhtml', `The narrative is a ${quote(name)}, not a "div".`);
    if (!element) return this.#fail('txt-1', `The narrative has the element ${quote(name)}.`);
    if (
      parent &&
      (parent.children?.includes(element.name) === false || element.parents?.includes(parent.name) === false)
    ) {
      return this.#fail('fhir/xhtml-nesting', `The narrative has <${name}> directly inside <${parent.name}>.`);
    }
    for (const outer of this.#excluding) {
      if (!outer.excluded.includes(element.name)) continue;
      return this.#fail('fhir/xhtml-nesting', `The narrative has <${name}> inside <${outer.name}>.`);
    }
    if (element.name === 'img') this.hasContent = true;
    if (element.excluded.length > 0 && !this.#excluding.includes(element)) this.#excluding.push(element);
    this.#open.push(element);
  }

  attribute(name: string, value: string): void {
    if (this.problem) return;
    const element = this.#open.at(-1) as XhtmlElement;
    if (!element.attributes.has(name)) {
      this.#fail('txt-1', `The narrative has the attribute ${quote(name)} on <${element.name}>.`);
    } else if (
      (name === 'href' || name === 'src') &&
      (value === '' || (!value.startsWith('data:') && notInUrl.test(value)))
    ) {
      this.#fail('fhir/xhtml-link', `The narrative has ${quote(value)} as a URL.`);
    }
  }

  text(): void {
    this.hasContent = true;
    const parent = this.#open.at(-1);
    if (parent?.children) this.#fail('fhir/xhtml-nesting', `The narrative has text directly inside <${parent.name}>.`);
  }

  close(): void {
    const element = this.#open.pop();
    // Of the elements that exclude others, only a few may hold themselves.
    if (element && element === this.#excluding.at(-1) && !this.#open.includes(element)) this.#excluding.pop();
  }

  #fail(rule: Problem['rule'], message: string): void {
    this.problem ??= { rule, message };
  }
}

export function checkNarrative(xhtml: string): Problem | undefined {
  let rules = new NarrativeRules();
  if (!scanPlainXhtml(xhtml, rules)) {
    const reason = parseXhtml(xhtml, (rules = new NarrativeRules()));
    if (reason !== undefined) return { rule: 'fhir/xhtml', message: `The narrative ${reason}.` };
  }
  return rules.problem ?? (rules.hasContent ? undefined : { rule: 'txt-2', message: 'The narrative shows nothing.' });
}
