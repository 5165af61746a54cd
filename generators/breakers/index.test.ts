import { describe, expect, it } from 'vitest';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { corpusCases } from '../corpus/corpus.js';

const header = 'MedComCareCommunicationMessageHeader/MessageHeader';
const letter = 'MedComCareCommunication/Communication';

// The rule, the end of the place that is broken, and what the fixture then holds there.
const table = [
  ['medcom-uuidv4', 'identifier[0].value', expect.stringMatching(/^[0-9a-f-]{36}$/)],
  ['DkCorePatient/Patient.name:official.family/min', 'name[0].family', undefined],
  ['medcom-careCommunication-5', 'priority', 'asap'],
  [`${header}.destination:cc/max`, 'destination[1]', expect.objectContaining({ receiver: expect.anything() })],
  ['MedComCorePatient/Patient.name:official/min', 'name[0]', expect.objectContaining({ use: 'usual' })],
  ['MedComCoreDateTimeExtension/Extension.value[x]/type', 'valueString', 'andet'],
  ['DkCoreCprIdentifier/Identifier.use/fixed', 'use', 'usual'],
  ['DkCoreCprIdentifier/Identifier.system/fixed', 'system', 'urn:oid:1.2.208.176.1.2'],
  [`${letter}.status/pattern`, 'status', 'preparation'],
  ['DkCoreCprIdentifier/Identifier.value/max-length', 'value', expect.stringMatching(/^\d{11}$/)],
  [`${letter}.priority/binding`, 'priority', 'urgent'],
  [`${letter}.payload:attachment.content[x].contentType/binding`, 'contentType', 'application/zip'],
  [`${header}.focus/target`, 'focus[0]', { reference: expect.any(String) }],
  [`${letter}.subject/bundled`, 'subject', { reference: expect.any(String) }],
  [
    'MedComCareCommunicationProvenance/Provenance.entity/closed',
    'entity[0]',
    expect.objectContaining({ role: 'derivation' }),
  ],
  ['CVR-modulus-11', 'value', '12345675'],
  ['fhir/calendar-date', 'timestamp', expect.stringContaining('-02-30T')],
];

const rules = table.map(([rule]) => rule);
const cases = [...corpusCases(builtInRelease('carecommunication@5.0.2'), { rules })];

function valueAt(content, path) {
  const steps = path.match(/[^.[\]]+/g).slice(1);
  return steps.reduce((node, step) => node?.[step], JSON.parse(content));
}

describe('a breaker', () => {
  it.each(table)('breaks %s and no other rule that decides the verdict, in a whole message', (rule, place, value) => {
    const [json, xml] = cases.filter((made) => made.rule === rule);
    for (const { message, findings, path } of [json, xml]) {
      expect(message).toBe(true);
      expect(findings.filter(({ severity }) => severity === 'error').map((finding) => finding.rule)).toEqual([rule]);
      expect(path.slice(-place.length)).toBe(place);
    }
    expect(valueAt(json.content, json.path)).toEqual(value);
  });
});
