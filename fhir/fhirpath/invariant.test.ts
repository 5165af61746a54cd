import { describe, expect, it } from 'vitest';
import { readDocument } from '../document.js';
import { noDefinitions } from '../terminology/terminology.js';
import { validateResource } from '../validate.js';
import { evaluateOn } from './evaluate.js';
import { checkExpression } from './invariant.js';

const observation = readDocument(`{
  "resourceType": "Observation", "status": "final", "code": {"text": "Temperatur\\n"},
  "contained": [{"resourceType": "Patient", "id": "p", "active": false, "name": [{"given": ["Åse", "Marie"]}]}],
  "subject": {"reference": "#p"}, "encounter": {"reference": "http://127.0.0.1:1/Encounter/1"},
  "_issued": {"extension": [{"url": "http://hl7.org/fhir/StructureDefinition/data-absent-reason", "valueCode": "unknown"}]},
  "valueQuantity": {"value": 37.0, "system": "http://unitsofmeasure.org", "code": "Cel"}
}`).resource!;

const named = { url: 'urn:named', id: 'n', name: 'Named', type: 'Patient', elements: [{ id: 'Patient.name', min: 1 }] };
const aged = { ...named, url: 'urn:aged', elements: [{ id: 'Patient.birthDate', min: 1 }] };
const definitions = { ...noDefinitions, profile: (url) => [named, aged].find((profile) => profile.url === url) };

function outcomeOf(id, expression) {
  const check = (value, context) => checkExpression(expression, value, context);
  const invariant = { key: 'test', severity: 'error', summary: '', fix: '', check } as const;
  const profile = { ...named, url: 'urn:test', type: 'Observation', elements: [{ id, invariants: [invariant] }] };
  const { findings, notChecked } = validateResource(observation, { definitions, profiles: [profile] });
  if (notChecked.some(({ rule }) => rule === 'test')) return 'is not checked';
  return findings.some(({ severity }) => severity === 'error') ? 'fails' : 'holds';
}

describe('an invariant', () => {
  it.each([
    ['Observation', 'holds', "Observation.status = 'final' and %resource.code.exists() and %context.status.exists()"],
    ['Observation', 'fails', "method.text = 'a'"],
    ['Observation', 'holds', 'code'],
    ['Observation', 'fails', 'contained.active'],
    ['Observation', 'fails', 'contained.where(active).exists()'],
    ['Observation.status', 'holds', "value.matches('^fin') and matches('nal') and $this is code"],
    ['Observation.code', 'holds', "CodeableConcept.text.value.length() = 11 or false // and this isn't code"],
    ['Observation.issued', 'holds', "extension.value = 'unknown' and hasValue().not()"],
    ['Observation.issued', 'fails', "matches('.*')"],
    ['Observation.value[x]', 'holds', "value > 36.5 and value = 37 and $this > 36 'Cel'"],
    ['Observation', 'holds', "code.text.matches('^Temperatur$')"],
    ['Observation', 'holds', "status.matches('(?i)FINAL')"],
    ['Observation', 'holds', "contained.name.given.startsWith('Å')"],
    ['Observation', 'fails', "contained.name.given.matches('e')"],
    ['Observation', 'holds', 'contained.name.given.as(string).count() = 2'],
    ['Observation', 'fails', "contained.name.given > 'A'"],
    ['Observation', 'holds', "contained.name.given.count() = 1 implies contained.name.given > 'A'"],
    ['Observation', 'holds', "true or false and (contained.name.given > 'A')"],
    ['Observation', 'fails', 'true or true xor true'],
    ['Observation', 'fails', '{} or false'],
    ['Observation', 'holds', "iif(' or ' = ' or ' and true, true, false)"],
    ['Observation', 'holds', 'subject.resolve().name.exists() and subject.reference.resolve().is(Patient)'],
    ['Observation', 'holds', "subject.resolve().conformsTo('urn:named|1.0')"],
    ['Observation', 'fails', "subject.resolve().conformsTo('urn:aged')"],
    ['Observation', 'holds', "status.memberOf('http://hl7.org/fhir/ValueSet/observation-status')"],
    ['Observation', 'fails', "status.memberOf('http://hl7.org/fhir/ValueSet/administrative-gender')"],
    ['Observation', 'is not checked', "status.memberOf('urn:unknown')"],
    ['Observation', 'is not checked', 'encounter.resolve().exists()'],
    ['Observation', 'is not checked', 'status.newFunction()'],
    ['Observation', 'is not checked', "%terminologies.expand('urn:a').exists()"],
    ['Observation', 'is not checked', "status.matches('\\\\Qfinal\\\\E')"],
    ['Observation', 'is not checked', 'status.exists())'],
  ])('on %s %s: %s', (id, outcome, expression) => {
    expect(outcomeOf(id, expression)).toBe(outcome);
  });
});

it('evaluateOn gives plain values', () => {
  expect(evaluateOn(observation, 'subject.resolve().name.given | value.value | %more', { more: true })).toEqual([
    'Åse',
    'Marie',
    37,
    true,
  ]);
});
