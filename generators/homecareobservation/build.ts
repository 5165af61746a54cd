import { numberOf } from '../../fhir/reading.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { systems } from '../../profiles/codes/urls.js';
import { reportUrls } from '../../profiles/homecareobservation/codes.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import type { Composer, Reference } from '../building/composer.js';
import {
  addOrganization,
  addPatient,
  addProfessional,
  assignedIdentifier,
  attachmentContent,
  notInterpreted,
  requesterContact,
} from '../building/resources.js';
import type { Attachment, Measurement, Party } from '../domain.js';
import { activities, closeMessage, predecessor } from '../messaging/frame.js';
import { Previous } from '../messaging/previous.js';
import type { HomeCareObservationOrder } from './order.js';

const headerProfile = 'MedComHomeCareObservationMessageHeader';
const reportProfile = 'MedComHomeCareObservationDiagnosticReport';
const observationProfile = 'MedComHomeCareObservation';

const refusedConsent: FhirObject = { system: systems.confidentiality, code: 'R', display: 'Restricted' };

function whyRefused(order: HomeCareObservationOrder, follows: boolean): string | undefined {
  if (!['new', 'modify', 'retract'].includes(order.action)) return `it has no action "${order.action}"`;
  if (order.sender.producerId === undefined) return 'the sender needs a producerId';
  if (order.receiver.providerNumber === undefined) return 'the receiver needs a providerNumber';
  if (order.sender.sor === order.receiver.sor) return 'the sender and the receiver need different SOR ids';
  if (order.attachments?.some(({ data }) => data === undefined)) return 'an attachment is a file, not a link';
  return order.action !== 'new' && !follows ? `"${order.action}" needs a previous message` : undefined;
}

function addRequester(composer: Composer, party: Party): Reference {
  return addOrganization(composer, party, {
    profile: 'MedComRequesterOrganization',
    identifier: { system: systems.yder, value: party.providerNumber },
    contact: requesterContact(party.requesterInitials),
  });
}

function identifierIfRequired(composer: Composer, profile: string, type: string): FhirObject[] {
  return composer.guide.requires(profile, `${type}.identifier`) ? [{ value: `urn:uuid:${composer.uuid()}` }] : [];
}

function addObservation(composer: Composer, measurement: Measurement, subject: Reference): Reference {
  const { quantity } = measurement;
  return composer.add(observationProfile, {
    identifier: identifierIfRequired(composer, observationProfile, 'Observation'),
    status: 'final',
    code: { coding: measurement.codes.map((code) => ({ ...code })) },
    subject,
    effectiveDateTime: measurement.time,
    valueQuantity: quantity && {
      value: numberOf(quantity.value),
      comparator: quantity.comparator,
      unit: quantity.unit,
      system: quantity.ucum && systems.ucum,
      code: quantity.ucum,
    },
    valueString: quantity ? undefined : measurement.text,
    interpretation: [notInterpreted],
    note: [{ text: measurement.note }],
  });
}

function addMedia(composer: Composer, attachment: Attachment, producer: Reference): Reference {
  const { author } = attachment;
  return composer.add('MedComCoreMedia', {
    identifier: [assignedIdentifier(composer, producer)],
    status: 'completed',
    operator: author && addProfessional(composer, author, producer, author.phone),
    content: attachmentContent({ ...attachment, created: attachment.created ?? composer.time }),
  });
}

export function composeHomeCareObservation(
  composer: Composer,
  order: HomeCareObservationOrder,
  previous?: Message,
): Resource {
  const { guide } = composer;
  const reason = whyRefused(order, previous !== undefined);
  if (reason) throw new UserError(`The order does not fit ${guide.release.id}: ${reason}.`);

  const subject = addPatient(composer, order.patient);
  const producer = addOrganization(composer, order.sender, {
    profile: 'MedComProducerOrganization',
    identifier: { system: systems.producer, value: order.sender.producerId },
  });
  addRequester(composer, order.receiver);
  const report = composer.add(reportProfile, {
    meta: order.consentRefused ? { security: [refusedConsent] } : undefined,
    identifier: identifierIfRequired(composer, reportProfile, 'DiagnosticReport'),
    status: 'final',
    code: { coding: [{ system: systems.reportCode, code: 'HomeCareReport' }] },
    subject,
    issued: composer.time,
    performer: [producer, addProfessional(composer, order.author, producer, order.author.phone)],
    result: order.measurements.map((measurement) => addObservation(composer, measurement, subject)),
    media: order.attachments?.map((attachment) => ({ link: addMedia(composer, attachment, producer) })),
    conclusion: order.comment,
  });
  const follows = order.action === 'new' ? undefined : previous && new Previous(composer, previous);
  follows?.carryProvenances();
  const hasDefinition = guide.requires(headerProfile, 'MessageHeader.definition');
  return closeMessage(composer, {
    sender: order.sender,
    receiver: order.receiver,
    header: { focus: [report], definition: hasDefinition ? reportUrls.definition : undefined },
    activity: activities[order.action],
    entities: predecessor(order.action, follows?.reference),
  });
}
