import {
  boundTo,
  called,
  type Fact,
  fixed,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  type Rows,
  slicedBy,
} from '../catalogue/table.js';
import { since, upTo } from '../catalogue/versions.js';
import { medcomBase, systems, valueSets } from '../codes/urls.js';

function contactRows(role: string, who: string): Rows {
  const slice = `contact:${role}`;
  return {
    [slice]: ['0..1', mustSupport, called(who)],
    [`${slice}.id`]: ['1..', pattern(role), mustSupport, called(`the element id of ${who}`)],
    [`${slice}.name`]: ['1..', mustSupport, called(`the name of ${who}`)],
    [`${slice}.telecom.system`]: ['1..', fixed('email'), mustSupport, called(`the telecom system of ${who}`)],
    [`${slice}.telecom.value`]: ['1..', mustSupport, called(`the email address of ${who}`)],
    [`${slice}.telecom.use`]: ['1..', fixed('work'), mustSupport, called(`the telecom use of ${who}`)],
  };
}

export const messageDefinition: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-messaging-messagedefinition',
  name: 'MedComMessagingMessageDefinition',
  type: 'MessageDefinition',
  versions: ['2.2.0..3.0.0'],
  rows: () => ({
    identifier: ['1..1', mustSupport, called("the definition's identifier")],
    'identifier.use': ['1..', mustSupport, called("the use of the definition's identifier")],
    'identifier.type': [
      '1..',
      mustSupport,
      boundTo(valueSets.definitionTypes),
      called('the kind of standard (identifier.type)'),
    ],
    'identifier.type.coding.system': [
      pattern(systems.definitionType),
      called('the code system of the kind of standard'),
    ],
    'identifier.system': [
      '1..',
      boundTo(valueSets.definitionSystems),
      called("the system of the definition's identifier"),
    ],
    'identifier.value': ['1..', mustSupport, called("the value of the definition's identifier")],
    'identifier.period.start': ['1..', mustSupport, called("the start of the definition's period of validity")],
    'identifier.period.end': [mustSupport],
    version: ['1..', mustSupport, called("the definition's version")],
    title: ['1..', mustSupport, called("the definition's title")],
    'replaces.value': [mustSupport],
    publisher: ['1..', pattern('MedCom, https://www.medcom.dk'), mustSupport, called("the definition's publisher")],
    contact: [slicedBy('value', 'id'), mustSupport],
    ...contactRows('InteroperabilityConsultant', 'the interoperability consultant'),
    ...contactRows('SubjectMatterExpert', 'the subject matter expert'),
    'useContext.code': [boundTo(valueSets.usageContexts), called('the kind of a use context')],
    'useContext.code.system': [pattern(systems.usageContext), called("the code system of a use context's kind")],
    jurisdiction: ['1..1', pattern({ coding: [{ code: 'DK' }] }), mustSupport, called("the definition's jurisdiction")],
    category: ['1..', fixed('notification'), mustSupport, called("the definition's category")],
    responseRequired: ['1..', mustSupport, called('whether a response is required')],
  }),
};

export const fhirMessageDefinition: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-messaging-messagedefinition-fhir',
  name: 'MedComMessagingMessageDefinitionFhir',
  type: 'MessageDefinition',
  versions: ['2.2.0..3.0.0'],
  parent: messageDefinition,
  rows: () => {
    const fhirType = { coding: [{ system: systems.definitionType, code: 'FHIR' }] };
    const supported = since<Fact>('3.0.0', mustSupport);
    return {
      id: [supported],
      url: [supported],
      'identifier.type': [upTo('2.2.2', pattern(fhirType)), since('3.0.0', fixed(fhirType))],
      'identifier.type.coding.system': [supported],
      'identifier.type.coding.code': [supported],
      'identifier.system': [fixed('urn:dk:healthcare:medcom:messaging:fhir'), supported],
      'identifier.period': [supported],
      status: [supported],
      date: [supported],
      'contact:InteroperabilityConsultant.name': [since('3.0.0', pattern('MedCom FHIR Team'))],
      'contact:InteroperabilityConsultant.telecom': [supported],
      'contact:InteroperabilityConsultant.telecom.value': [since('3.0.0', pattern('fhir@medcom.dk'))],
      'contact:SubjectMatterExpert.telecom': [supported],
      description: [supported],
      useContext: [supported],
      'useContext.code': [fixed({ system: systems.usageContext, code: 'workflow' }), supported],
      'useContext.code.system': [supported],
      'useContext.code.code': [supported],
      'useContext.value[x]': [supported],
      'useContext.value[x]:valueCodeableConcept': [since('3.0.0', '0..1', ofType('CodeableConcept'), mustSupport)],
      'useContext.value[x]:valueCodeableConcept.text': [supported],
      'jurisdiction.coding': [supported],
      'jurisdiction.coding.code': [supported],
      purpose: [supported],
      'event[x]': [supported],
      'allowedResponse.message.value': [
        since(
          '3.0.0',
          pattern(`${medcomBase}acknowledgement/ImplementationGuide/medcom.fhir.dk.acknowledgement`),
          called('the message of an allowed response'),
        ),
      ],
    };
  },
};
