import { entryResources, firstString } from '../../fhir/select.js';
import { isObject } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import {
  boundTo,
  bundled,
  called,
  hints,
  maxLength,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  refersTo,
  slicedBy,
} from '../catalogue/table.js';
import { systems, valueSets } from '../codes/urls.js';
import { coreDiagnosticReport, coreObservation } from '../core/observation.js';
import { corePractitionerRole } from '../core/providers.js';
import { everyCoding } from '../dk-core/observation.js';
import { firstEntryFollows } from '../invariants/bundle.js';
import { namesMessageDefinition } from '../invariants/identifiers.js';
import { onObject, violation } from '../invariants/predicate.js';
import { somePractitionerHas, someRoleHasCode, theReference } from '../invariants/roles.js';
import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { messagingMessage } from '../messaging/message.js';
import { producerOrganization, requesterOrganization } from '../messaging/organizations.js';
import { reportEvent, reportUrls } from './codes.js';

export const homeCareObservation: ProfileTable = {
  guide: 'homecareobservation',
  id: 'medcom-homecare-observation',
  name: 'MedComHomeCareObservation',
  type: 'Observation',
  parent: coreObservation,
  rows: () => ({
    text: [mustSupport],
    ...everyCoding('display', mustSupport),
    'code.coding:NPU.code': [boundTo(valueSets.npuCodes, 'preferred')],
    'code.coding:MedCom.code': [boundTo(valueSets.observationCodes, 'preferred')],
    'value[x]': [
      slicedBy('type', '$this', { rules: 'closed' }),
      called("an observation's value", { closed: 'Give the result as valueQuantity or valueString.' }),
    ],
    'value[x]:valueQuantity': [mustSupport, called('a measured quantity')],
    'value[x]:valueQuantity.value': [
      maxLength(12),
      mustSupport,
      called('the number of a measured quantity', { 'max-length': 'Round it to the precision of the measurement.' }),
    ],
    'value[x]:valueString': [
      '0..1',
      ofType('string'),
      maxLength(12),
      mustSupport,
      called('a result in words', { 'max-length': 'Shorten it to 12 characters, and put the rest in a note.' }),
    ],
    interpretation: ['..1', mustSupport, boundTo(valueSets.interpretations), called("an observation's interpretation")],
    'interpretation.coding.code': [
      pattern('NI'),
      called("the code of an observation's interpretation", {
        pattern: `Use "NI" (not interpreted) from ${systems.interpretation}, or leave the interpretation out.`,
      }),
    ],
  }),
};

const performer = theReference("The report's performer");

const performerHasRole = someRoleHasCode(
  {
    key: 'medcom-homecareReport-1',
    summary: 'The role of the person who made the observations has a code.',
    fix: `Give the PractitionerRole a code.coding, such as "sygeplejerske" from ${systems.administrativeRole}.`,
  },
  performer,
);

const performerHasName = somePractitionerHas(
  'name',
  {
    key: 'medcom-homecareReport-2',
    summary: 'The person who made the observations has a name.',
    fix: 'Let the PractitionerRole refer to a Practitioner in the Bundle, and give that a name.',
  },
  performer,
);

const performerHasPhone = somePractitionerHas(
  'telecom',
  {
    key: 'medcom-homecareReport-3',
    summary: 'The person who made the observations has a phone number.',
    fix: 'Give the Practitioner, not the PractitionerRole, a telecom with the system "phone".',
  },
  performer,
);

export const homeCareReport: ProfileTable = {
  guide: 'homecareobservation',
  id: 'medcom-homecareobservation-diagnosticreport',
  name: 'MedComHomeCareObservationDiagnosticReport',
  type: 'DiagnosticReport',
  parent: coreDiagnosticReport,
  rows: () => {
    const bothPerformers = 'Give two performers: the producing organisation, and the PractitionerRole who measured.';
    return {
      'meta.security': [
        '..1',
        pattern({ system: systems.confidentiality, code: 'R', display: 'Restricted' }),
        mustSupport,
        called('the security label for refused consent'),
      ],
      status: [pattern('final')],
      performer: [
        '2..2',
        slicedBy('profile', 'resolve()', { rules: 'closed' }),
        refersTo(producerOrganization, corePractitionerRole),
        hints({ min: bothPerformers, max: bothPerformers, closed: bothPerformers }),
      ],
      'performer:ProducerOrganization': [
        '1..1',
        bundled(producerOrganization),
        mustSupport,
        called("the report's producing organisation", {
          min: 'Add a performer that refers to an organisation with a SOR id, a GLN and a producer id.',
        }),
      ],
      'performer:PractitionerRole': [
        '1..1',
        bundled(corePractitionerRole),
        mustSupport,
        performerHasRole,
        performerHasName,
        performerHasPhone,
        called('the role of the person who made the observations', {
          min: 'Add a performer that refers to a PractitionerRole.',
        }),
      ],
      result: [bundled(homeCareObservation)],
    };
  },
};

export const homeCareHeader: ProfileTable = {
  guide: 'homecareobservation',
  id: 'medcom-homecareobservation-messageheader',
  name: 'MedComHomeCareObservationMessageHeader',
  type: 'MessageHeader',
  parent: messagingHeader,
  rows: () => ({
    'event[x]': [pattern({ system: systems.event, code: reportEvent })],
    'destination:primary.receiver': [bundled(requesterOrganization)],
    'destination:cc': noCopies(),
    sender: [bundled(producerOrganization)],
    focus: [refersTo(homeCareReport), called("the header's focus")],
    definition: [
      '1..',
      namesMessageDefinition('medcom-hcobs-definition-url', reportUrls.definition),
      hints({ min: `Set it to "${reportUrls.definition}".` }),
    ],
  }),
};

const homeCareActivities = onObject(
  {
    key: 'medcom-homecareObsMessage-2',
    summary: "Every Provenance's activity is one of HomeCareObservation's own.",
    fix: `Use "new-message", "reply-message", "modified-message" or "retract-message", from ${systems.activity}.`,
  },
  (bundle, context) => {
    for (const record of entryResources(bundle, 'Provenance')) {
      const { activity } = record;
      if (isObject(activity) && context.memberOf(activity, reportUrls.activities)) continue;
      const code = firstString(activity, 'coding', 'code');
      const text = code === undefined ? 'The Provenance has no coded activity.' : `The activity is ${quote(code)}.`;
      return violation(text, record, 'activity');
    }
    return true;
  },
);

export const homeCareMessage: ProfileTable = {
  guide: 'homecareobservation',
  id: 'medcom-homecareobservation-message',
  name: 'MedComHomeCareObservationMessage',
  type: 'Bundle',
  parent: messagingMessage,
  rows: () => ({ $this: [firstEntryFollows('medcom-homecareObsMessage-1', homeCareHeader), homeCareActivities] }),
};
