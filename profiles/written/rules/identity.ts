import { extensions, firstString, objects } from '../../../fhir/select.js';
import type { FhirObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import { extensionUrls, systems } from '../../codes/urls.js';
import { type FileRule, messageRule, resourceRule } from '../rule.js';
import {
  anyMessage,
  careCommunication,
  either,
  homeCare,
  hospitalNotification,
  noStandard,
  type Scope,
  standard,
} from '../scopes.js';
import { sources } from '../sources.js';
import { identifierIn, isSameOrganization, isUuid, withoutUuidPrefix } from '../values.js';

const ecprSystems = /^urn:oid:1\.2\.208\.176\.1\.6\.1(?:\.|$)/;

function isEcpr({ system }: FhirObject): boolean {
  return typeof system === 'string' && (ecprSystems.test(system) || system === systems.oldEcpr);
}

/** A HospitalNotification's own invariant demands a CPR number, and an Acknowledgement has no patient. */
const anyPatient = either(noStandard, careCommunication, homeCare);

const copyReceivers: Scope = (release) =>
  standard('carecommunication', '..2.1.0')(release) || (noStandard(release) && anyMessage(release));

export const identityRules: FileRule[] = [
  messageRule({
    name: 'bundle-id',
    summary: "The Bundle's id is a UUID.",
    fix: 'Give the Bundle a new UUID each time that it is sent.',
    source: sources.identifiers,
    appliesTo: anyMessage,
    check({ bundle }, report) {
      if (typeof bundle.id === 'string' && isUuid(bundle.id)) return;
      const message =
        bundle.id === undefined ? 'The Bundle has no id.' : `The Bundle's id ${quote(bundle.id)} is not a UUID.`;
      report({ node: bundle, child: 'id' }, message);
    },
  }),
  messageRule({
    name: 'resource-id',
    summary: 'Every resource in the message has a UUID as its id.',
    fix: 'Give each resource a UUID, and use it in the fullUrl and in references.',
    source: sources.hospitalNotification,
    appliesTo: either(hospitalNotification, standard('carecommunication', '4.0.0..4.99.99')),
    check({ resources }, report) {
      for (const resource of resources) {
        const { id, resourceType } = resource;
        if (typeof id === 'string' && isUuid(id)) continue;
        const fault = id === undefined ? ' has no id' : `'s id ${quote(id)} is not a UUID`;
        report({ node: resource, child: 'id' }, `The ${resourceType}${fault}.`);
      }
    },
  }),
  resourceRule({
    name: 'cc-receiver',
    summary: 'The primary receiver is not also a copy receiver.',
    fix: 'Remove the copy to the primary receiver.',
    source: sources.messages,
    appliesTo: copyReceivers,
    check({ ofType, resolve }, report) {
      const useOf = (destination: FhirObject): string | undefined =>
        firstString(extensions(destination, extensionUrls.destinationUse), 'valueCoding', 'code');
      for (const header of ofType('MessageHeader')) {
        const destinations = objects(header.destination);
        const primary = resolve(destinations.find((destination) => useOf(destination) === 'primary')?.receiver, header);
        for (const copy of destinations.filter((destination) => useOf(destination) === 'cc')) {
          const receiver = resolve(copy.receiver, header);
          if (!primary || !receiver || !isSameOrganization(primary, receiver)) continue;
          report({ node: copy, child: 'receiver' }, 'This copy goes to the organisation that is the primary receiver.');
        }
      }
    },
  }),
  resourceRule({
    name: 'patient-identifier',
    summary: 'A patient is identified by a CPR number or, failing that, by an eCPR number.',
    fix: `Add the CPR number with the system ${systems.cpr}, or an eCPR number if the patient has none.`,
    source: sources.patient,
    appliesTo: anyPatient,
    check({ ofType }, report) {
      for (const patient of ofType('Patient')) {
        const identifiers = objects(patient.identifier);
        if (identifiers.some((identifier) => identifier.system === systems.cpr || isEcpr(identifier))) continue;
        report({ node: patient, child: 'identifier' }, 'The patient has neither a CPR number nor an eCPR number.');
      }
    },
  }),
  resourceRule({
    name: 'ecpr-with-cpr',
    summary: 'An eCPR number is used only for a patient who has no CPR number.',
    fix: 'Send the CPR number alone.',
    source: sources.patient,
    appliesTo: anyPatient,
    check({ ofType }, report) {
      for (const patient of ofType('Patient')) {
        const ecpr = objects(patient.identifier).find(isEcpr);
        if (!ecpr || identifierIn(patient, systems.cpr) === undefined) continue;
        report({ node: ecpr }, 'The patient has an eCPR number beside a CPR number.');
      }
    },
  }),
  messageRule({
    name: 'episode-of-care-identifier',
    summary: 'An episode-of-care identifier has a system, and its value is a UUID with hyphens.',
    fix: "Put the hyphens back into an id from EDIFACT or OIOXML. For a local id, use the hospital's SOR endpoint as the system.",
    source: sources.episodeOfCare,
    appliesTo: either(careCommunication, hospitalNotification),
    check({ ofType }, report) {
      for (const identifier of objects(ofType('Encounter'), 'episodeOfCare', 'identifier')) {
        const { system, value } = identifier;
        if (typeof value !== 'string' || !isUuid(withoutUuidPrefix(value))) {
          report(
            { node: identifier, child: 'value' },
            `The episode of care is ${quote(value)}, not a UUID with hyphens.`,
          );
        } else if (system === undefined) {
          report({ node: identifier, child: 'system' }, 'The episode-of-care identifier has no system.');
        }
      }
    },
  }),
];
