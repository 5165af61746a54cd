import type { Place } from '../../fhir/finding.js';
import { childOccurrences, placeOf } from '../../fhir/profile/occurrences.js';
import { firstObject, objects } from '../../fhir/select.js';
import { type FhirObject, isObject, type Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { systems } from '../../profiles/codes/urls.js';
import type { Breaker, Draft } from './breaker.js';
import { removeElement, removeItems, replaceValue } from './edit.js';
import { retell, set } from './written.js';

/** Changes the element that an invariant stands on, or what it leads to. Gives the place changed, if it could. */
export type ElementChange = (node: FhirObject, draft: Draft, resource: Resource) => Place | undefined;

export function onElement(rule: string, description: string, change: ElementChange, name?: string): Breaker {
  return {
    rule,
    name,
    apply(draft) {
      const { node, resource } = draft.choose(
        draft
          .sites(rule)
          .flatMap(({ values, resource }) =>
            values.flatMap(({ value }) => (isObject(value) ? { node: value, resource } : [])),
          ),
      );
      const at = change(node, draft, resource);
      return at && { description, at };
    },
  };
}

/** One more way to break an invariant that has a breaker. */
export function furtherOnElement(rule: string, name: string, description: string, change: ElementChange): Breaker {
  const retold: ElementChange = (node, draft, resource) => {
    const at = change(node, draft, resource);
    if (at) retell([resource]);
    return at;
  };
  return { ...onElement(rule, description, retold, name), further: true };
}

/** Removes an element from all the nodes, since one good node is enough for many of the invariants. */
export function removeFromAll(nodes: FhirObject[], child: string): Place | undefined {
  const [node] = nodes.filter((candidate) => candidate[child] !== undefined);
  for (const each of nodes) removeElement(each, child);
  return node && { node, child };
}

/** The resources that the references at a path lead to. */
export function follow(draft: Draft, from: Resource[], ...path: string[]): Resource[] {
  return from.flatMap((resource) =>
    objects(resource, ...path).flatMap((reference) => draft.resolve(reference, resource) ?? []),
  );
}

type Row = [rule: string, name: string | undefined, change: (value: string) => string, what: string, fault: string];

const nextLastDigit = (digits: string): string => `${digits.slice(0, -1)}${(Number(digits.at(-1)) + 1) % 10}`;
export const bareUuid = (uuid: string): string => uuid.replace('urn:uuid:', '');
export const unknownDefinition = (): string => 'http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/Besked';

const rows: Row[] = [
  ['cpr', 'day-32', (cpr) => `32${cpr.slice(2)}`, 'The CPR number', 'starts with no date'],
  ['cpr', 'too-short', (cpr) => cpr.slice(0, 6), 'The CPR number', 'lacks its last four digits'],
  ['x-ecpr', undefined, (ecpr) => `${ecpr.slice(0, 6)}0000`, 'The X-eCPR', 'is an ordinary CPR number'],
  ['d-ecpr', undefined, (ecpr) => `${ecpr.slice(0, 6)}0000`, 'The D-eCPR', 'is an ordinary CPR number'],
  ['gln-length', undefined, (gln) => `${gln}0`, 'The GLN', 'has 14 digits'],
  ['gln-modulus-10', undefined, nextLastDigit, 'The GLN', 'has a wrong check digit'],
  ['CVR-length', undefined, (cvr) => `${cvr}0`, 'The CVR number', 'has nine digits'],
  ['CVR-modulus-11', undefined, nextLastDigit, 'The CVR number', 'has a wrong check digit'],
  ['min-digits-sor', undefined, (sor) => sor.slice(0, 10), 'The SOR id', 'has only ten digits'],
  ['authorization-id-format', undefined, (id) => `A${id.slice(1)}`, 'The authorisation id', 'has a vowel'],
  ['uuid', undefined, bareUuid, 'The KOMBIT id', 'lacks "urn:uuid:"'],
  ['uuidv5', undefined, (uuid) => uuid.replace(/(-\w{4}-)5/, '$14'), 'The LPR3 id', 'is a UUID of version 4, not 5'],
  ['medcom-uuidv4', 'no-prefix', bareUuid, 'The identifier', 'lacks "urn:uuid:"'],
  ['medcom-uuidv4', 'cut-short', (uuid) => uuid.slice(0, -4), 'The identifier', 'lacks four digits of a UUID'],
  ['medcom-core-contact', undefined, () => 'ukendt', "The author's phone number", 'has no digit'],
];

/** Breaks an invariant on the form of one value, which stands on the value or on the Identifier around it. */
export function onValue([rule, name, change, what, fault]: Row): Breaker {
  return {
    rule,
    name,
    apply(draft) {
      const values = draft.sites(rule).flatMap((site) => site.values);
      const text = draft.choose(values.flatMap((own) => (isObject(own.value) ? childOccurrences(own, 'value') : own)));
      const changed = change(String(text.value));
      replaceValue(text, changed);
      return { description: `${what} ${quote(changed)} ${fault}.`, at: placeOf(text) };
    },
  };
}

export const valueInvariantBreakers: Breaker[] = rows.map(onValue);

/** Gives a role both a code and a text, whichever it had. */
export function withCodeAndText(role: FhirObject): ReturnType<ElementChange> {
  const code = objects(role, 'code').find(({ coding }) => coding !== undefined);
  return code && set(code, 'text', 'Vikar');
}

/** The breakers of invariants on the resources of DK Core and MedCom Core. */
export const coreInvariantBreakers: Breaker[] = [
  onElement('dk-core-observation-mandatory-units', 'The measured quantity has no unit.', (observation) => {
    const node = firstObject(observation, 'valueQuantity');
    if (node) for (const name of ['unit', 'system', 'code']) removeElement(node, name);
    return node && { node };
  }),
  onElement('dk-core-organization-mandatory-identifier', 'An organisation has no SOR or KOMBIT id.', (node) => {
    removeItems(node, 'identifier', ({ system }) => system === systems.sor || system === systems.kombit);
    node.identifier ??= [{ system: 'https://journal.test/fhir/afdelinger', value: '4711' }];
    return { node, child: 'identifier' };
  }),
  onElement('marital-status-unknown-usage', 'The patient is both polygamous and annulled.', (patient) =>
    set(patient, 'maritalStatus', {
      coding: ['P', 'A', 'M'].map((code) => ({ system: systems.hl7MaritalStatus, code })),
    }),
  ),
  onElement('medcom-core-practitionerrole-code-xor-text', 'A role has both a code and a text.', withCodeAndText),
];
