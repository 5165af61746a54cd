import type { FhirObject } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import type { Breaker, Damage, Draft } from '../breaker.js';
import { appendValue, resourcesOf } from '../edit.js';
import { chooseObject, chooseSpot, misstate } from '../spots.js';

const priorities = 'http://hl7.org/fhir/request-priority';
const confidentiality = 'http://terminology.hl7.org/CodeSystem/v3-Confidentiality';

/** A tag is the one coding that every resource may have and no profile binds. */
function tag(draft: Draft, coding: FhirObject, fault: string): Damage {
  const resource = draft.choose(resourcesOf(draft).toReversed());
  appendValue((resource.meta ??= {}) as FhirObject, 'tag', coding);
  return { description: `A tag on the ${resource.resourceType} ${fault}.`, at: { node: coding } };
}

function identify(draft: Draft, identifier: FhirObject, fault: string): Damage {
  const { holder, label } = chooseObject(draft, 'Identifier', (_, { index }) => index !== undefined);
  appendValue(holder, 'identifier', identifier);
  return { description: `One more ${label} ${fault}.`, at: { node: identifier } };
}

export const codeBreakers: Breaker[] = [
  {
    rule: 'fhir/binding',
    name: 'unknown',
    apply(draft) {
      const spot = chooseSpot(draft, ({ label }) => label.endsWith('.text.status'));
      return misstate(spot, 'manual', 'which is not a code of its value set');
    },
  },
  {
    rule: 'fhir/binding',
    name: 'upper-case',
    apply(draft) {
      const spot = chooseSpot(
        draft,
        ({ type, value, property }) =>
          type === 'code' && property.element.valueSet !== undefined && /^[a-z]+$/.test(String(value)),
      );
      return misstate(spot, String(spot.value).toUpperCase(), 'but codes are case-sensitive');
    },
  },
  {
    rule: 'fhir/unknown-code',
    apply: (draft) => tag(draft, { system: priorities, code: 'haster' }, 'has a code that its code system lacks'),
  },
  {
    rule: 'fhir/unlisted-code',
    apply: (draft) =>
      tag(draft, { system: confidentiality, code: 'X' }, "has a code that R4's copy of its system lacks"),
  },
  {
    rule: 'fhir/display',
    apply: (draft) =>
      tag(
        draft,
        { system: systems.municipality, code: '0101', display: 'Hovedstaden' },
        "has a display that is not its code's",
      ),
  },
  {
    rule: 'fhir/coding-system',
    name: 'relative',
    apply: (draft) => tag(draft, { system: 'Confidentiality', code: 'N' }, 'has a system that is not an absolute URI'),
  },
  {
    rule: 'fhir/coding-system',
    name: 'value-set',
    apply: (draft) =>
      tag(
        draft,
        { system: 'http://hl7.org/fhir/ValueSet/request-priority', code: 'routine' },
        'names a value set as its system',
      ),
  },
  {
    rule: 'fhir/identifier-system',
    name: 'relative',
    apply: (draft) => identify(draft, { system: 'journal', value: '4711' }, 'has a system that is not an absolute URI'),
  },
  {
    rule: 'fhir/identifier-system',
    name: 'value-not-uri',
    apply: (draft) =>
      identify(draft, { system: 'urn:ietf:rfc:3986', value: '4711' }, 'says that its value is a URI, which it is not'),
  },
];
