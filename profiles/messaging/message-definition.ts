import { systems, valueSets } from '../codes/urls.js';
import { boundTo, called, fixed, mustSupport, pattern, type ProfileTable, type Rows, slicedBy } from '../table.js';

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
