import type { FhirObject, Resource } from '../../fhir/value.js';
import {
  amount,
  composition,
  type EngineCase,
  following,
  invalid,
  narrative,
  observation,
  organization,
  patient,
  r4,
  to,
  valid,
} from './case.js';

const showing = (markup: string): Resource => patient({ text: narrative(markup) });

function collection(...resources: Resource[]): Resource {
  const entry = resources.map((resource) => ({
    fullUrl: `https://a.test/${resource.resourceType}/${String(resource.id)}`,
    resource,
  }));
  return { resourceType: 'Bundle', type: 'collection', entry };
}

export const narrativeCases: EngineCase[] = [
  valid('the scope of a heading', showing('<table><tr><th scope="col">a</th></tr></table>')),
  invalid('an attribute that HTML lacks', showing('<p around="a">a</p>'), 'txt-1'),
  invalid('a link to a part of a mail', showing('<a href="cid:a">a</a>'), 'fhir/xhtml-link'),
  valid('one id twice', showing('<p id="a">a</p><p id="a">b</p>'), 'fhir/xhtml-id'),
  valid('a link to another entry', collection(showing('<a href="#o">a</a>'), organization())),
  invalid('an image of another entry', collection(showing('<img src="#o"/>'), organization()), 'fhir/xhtml-anchor'),
];

const holding = (contained: Resource[], elements: FhirObject = {}): Resource => patient({ contained, ...elements });
const partOf = (id: string, other: string): Resource => organization({ id, partOf: to(other) });
const photo = { resourceType: 'Binary', id: 'f', contentType: 'image/png' };

export const containedCases: EngineCase[] = [
  valid('one that the narrative links to', holding([organization()], { text: narrative('<a href="#o">a</a>') })),
  valid("one at an attachment's url", holding([photo], { photo: [{ url: '#f' }] })),
  valid('one that another leads to', holding([partOf('a', '#o'), organization()], { managingOrganization: to('#a') })),
  valid(
    'one that refers to its container',
    holding([observation({ subject: to('#'), performer: [to('#o')] }), organization()]),
  ),
  invalid('one that only a text names', holding([organization()], { name: [{ text: '#o' }] }), 'dom-3'),
  invalid('one that refers to itself', holding([partOf('a', '#a')]), 'dom-3'),
  valid('two that refer to each other', holding([partOf('a', '#b'), partOf('b', '#a')])),
  invalid('one without id', holding([observation({ id: undefined, subject: to('#') })]), 'dom-3'),
];

const status = (system: string, code: string): FhirObject => ({
  coding: [{ system: `http://terminology.hl7.org/CodeSystem/${system}`, code }],
});
const condition = (elements: FhirObject): Resource => ({
  resourceType: 'Condition',
  subject: { display: 'a' },
  ...elements,
});
const active = { clinicalStatus: status('condition-clinical', 'active') };
const list = (elements: FhirObject): Resource => ({
  resourceType: 'List',
  status: 'current',
  mode: 'working',
  ...elements,
});
const parameter = (elements: FhirObject): Resource => ({
  resourceType: 'Parameters',
  parameter: [{ name: 'a', ...elements }],
});
const asking = (...item: FhirObject[]): Resource => ({ resourceType: 'Questionnaire', status: 'draft', item });
const question = { linkId: 'a', type: 'boolean' };
const when = { question: 'a', operator: 'exists', answerBoolean: true };
const risk = (prediction: FhirObject): Resource => ({
  resourceType: 'RiskAssessment',
  status: 'final',
  subject: { display: 'a' },
  prediction: [prediction],
});
const task = (authoredOn: string, lastModified: string): Resource => ({
  resourceType: 'Task',
  status: 'draft',
  intent: 'plan',
  authoredOn,
  lastModified,
});

export const invariantCases: EngineCase[] = [
  invalid('an inner section with nothing', composition({ section: [{ section: [{ title: 'a' }] }] }), 'cmp-1'),
  invalid(
    'entries and a reason for none',
    composition({ section: [{ entry: [{ display: 'a' }], emptyReason: { text: 'a' } }] }),
    'cmp-2',
  ),
  invalid('a stage with only a type', condition({ stage: [{ type: { text: 'a' } }] }), 'con-1'),
  valid(
    'a condition in remission',
    condition({ abatementString: 'a', clinicalStatus: status('condition-clinical', 'remission') }),
  ),
  invalid('an abatement without a status', condition({ abatementString: 'a' }), 'con-4'),
  invalid(
    'an active error',
    condition({ ...active, verificationStatus: status('condition-ver-status', 'entered-in-error') }),
    'con-5',
  ),
  valid('a list', list({ entry: [{ item: { display: 'a' }, date: '2026' }] })),
  invalid(
    'a deletion in a working list',
    list({ entry: [{ item: { display: 'a' }, deleted: true }] }),
    'fhir/invariant',
  ),
  invalid(
    'an allergy without a status',
    { resourceType: 'AllergyIntolerance', patient: { display: 'a' } },
    'fhir/invariant',
  ),
  invalid('a parameter with nothing', parameter({}), 'fhir/invariant'),
  invalid('a part with nothing', parameter({ part: [{ name: 'b' }] }), 'fhir/invariant'),
  invalid(
    'a periodic trigger without timing',
    parameter({ valueTriggerDefinition: { type: 'periodic' } }),
    'fhir/invariant',
  ),
  valid('a task changed after it was made', task('2026-01-01', '2026-01-02')),
  invalid('a task changed before it was made', task('2026-01-02', '2026-01-01'), 'fhir/invariant'),
  valid(
    'a question that depends on another',
    asking(question, { ...question, linkId: 'b', enableWhen: [when] }),
    'fhir/invariant',
  ),
  invalid(
    'two conditions without a behaviour',
    asking(question, { ...question, linkId: 'b', enableWhen: [when, when] }),
    'fhir/invariant',
  ),
  invalid('one linkId twice', asking({ linkId: 'a', type: 'group', item: [question] }), 'fhir/invariant'),
  valid('a risk without a probability', risk({ rationale: 'a' })),
  valid('a risk in per cent', risk({ probabilityRange: { low: amount(1, '%') } })),
  invalid('a risk in kilograms', risk({ probabilityRange: { low: amount(1, 'kg') } }), 'fhir/invariant'),
  invalid('a risk above 100', risk({ probabilityDecimal: 101 }), 'fhir/invariant'),
];

const loinc = (code: string): FhirObject => ({ coding: [{ system: 'http://loinc.org', code }] });
const vitalSigns = status('observation-category', 'vital-signs');

export function vitalSign(code: string, elements: FhirObject): Resource {
  const required = { category: [vitalSigns], subject: { display: 'a' }, effectiveDateTime: '2026-03-02' };
  return observation({ ...required, code: loinc(code), ...elements });
}

const weight = (elements: FhirObject): Resource =>
  vitalSign('29463-7', { valueQuantity: amount(70, 'kg'), ...elements });
const part = (code: string, unit = 'mm[Hg]'): FhirObject => ({ code: loinc(code), valueQuantity: amount(90, unit) });
const unmeasured = { valueQuantity: undefined, dataAbsentReason: { text: 'a' } };
const pressure = (...component: FhirObject[]): Resource => vitalSign('85354-9', { component });

export const vitalSignCases: EngineCase[] = [
  valid('a weight', weight({})),
  valid('a weight that was not taken', weight(unmeasured)),
  valid('a second category', weight({ category: [status('observation-category', 'exam'), vitalSigns] })),
  valid('the same code in another system', observation({ code: { coding: [{ system: 'urn:a', code: '29463-7' }] } })),
  ...Object.entries({
    'no category': { category: undefined },
    'another category': { category: [status('observation-category', 'exam')] },
    'a second coding in the category': {
      category: [{ coding: [{ system: 'urn:a', code: 'vital-signs' }, vitalSigns.coding ?? []].flat() }],
    },
    'no subject': { subject: undefined },
    'a period': { effectiveDateTime: undefined, effectivePeriod: { start: '2026' } },
    'only a year': { effectiveDateTime: '2026' },
    'an instant': { effectiveDateTime: undefined, effectiveInstant: '2026-03-02T10:00:00Z' },
    'a text for a value': { valueQuantity: undefined, valueString: 'a' },
    milligrams: { valueQuantity: amount(70, 'mg') },
    'no unit': { valueQuantity: { ...amount(70, 'kg'), unit: undefined } },
    'only a narrower code': { code: loinc('3141-9') },
  }).map(([name, change]) => invalid(`a weight with ${name}`, weight(change), 'fhir/vital-signs')),
  valid('a pressure with a part that was not taken', pressure(part('8480-6'), { ...part('8462-4'), ...unmeasured })),
  valid('a pressure with a mean', pressure(part('8480-6'), part('8462-4'), part('8478-0'))),
  valid(
    'a pressure with a remark',
    pressure(part('8480-6'), part('8462-4'), { code: { text: 'a' }, valueBoolean: true }),
  ),
  {
    ...valid(
      'a pressure with a coded remark',
      pressure(part('8480-6'), part('8462-4'), { code: { text: 'a' }, valueCodeableConcept: { text: 'a' } }),
    ),
    unlikeHl7: "HL7's command line mends R4's binding of components, and the adapter does not.",
  },
  valid(
    'a saturation with the flow of oxygen',
    vitalSign('2708-6', { valueQuantity: amount(95, '%'), component: [part('3151-8', 'L/min')] }),
  ),
  invalid('a pressure in per cent', pressure(part('8480-6'), part('8462-4', '%')), 'fhir/vital-signs'),
  valid(
    'a weight that is derived from what is no vital sign',
    weight({ contained: [observation({ id: 'x' })], derivedFrom: [to('#x')] }),
    'fhir/doubtful-reference',
  ),
  valid('a panel', vitalSign('85353-1', { hasMember: [to('Observation/a')] })),
  invalid(
    'a panel with a value',
    vitalSign('85353-1', { hasMember: [to('Observation/a')], valueString: 'a' }),
    'fhir/vital-signs',
  ),
  invalid(
    'a declared vital sign without a time',
    following(r4('vitalsigns'), vitalSign('1-8', { valueString: 'a', effectiveDateTime: undefined })),
    'fhir/vital-signs',
  ),
];
