import { medcomBase, systems } from '../codes/urls.js';
import { called, type Fact, fixed, mustSupport, ofType, pattern, type ProfileTable } from '../table.js';
import { since, upTo } from '../versions.js';
import { messageDefinition } from './message-definition.js';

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
