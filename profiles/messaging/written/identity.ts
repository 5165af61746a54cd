import { extensions, firstObject, firstString, objects } from '../../../fhir/select.js';
import type { FhirObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import { extensionUrls } from '../../codes/urls.js';
import { type FileRule, messageRule, resourceRule, sources } from '../../written/rule.js';
import { isSameOrganization, isUuid, withoutUuidPrefix } from '../reading/values.js';

export const bundleId: FileRule = messageRule({
  name: 'bundle-id',
  summary: "The Bundle's id is a UUID.",
  fix: 'Give the Bundle a new UUID each time that it is sent.',
  source: sources.identifiers,
  check({ bundle }, report) {
    if (typeof bundle.id === 'string' && isUuid(bundle.id)) return;
    const message =
      bundle.id === undefined ? 'The Bundle has no id.' : `The Bundle's id ${quote(bundle.id)} is not a UUID.`;
    report({ node: bundle, child: 'id' }, message);
  },
});

export function resourceIds(source: string): FileRule {
  return messageRule({
    name: 'resource-id',
    summary: 'Every resource in the message has a UUID as its id.',
    fix: 'Give each resource a UUID, and use it in the fullUrl and in references.',
    source,
    check({ resources }, report) {
      for (const resource of resources) {
        const { id, resourceType } = resource;
        if (typeof id === 'string' && isUuid(id)) continue;
        const fault = id === undefined ? ' has no id' : `'s id ${quote(id)} is not a UUID`;
        report({ node: resource, child: 'id' }, `The ${resourceType}${fault}.`);
      }
    },
  });
}

export const copyReceiver: FileRule = resourceRule({
  name: 'cc-receiver',
  summary: 'The primary receiver is not also a copy receiver.',
  fix: 'Remove the copy to the primary receiver.',
  source: sources.messages,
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
});

export const episodeIdentifier: FileRule = messageRule({
  name: 'episode-of-care-identifier',
  summary: 'An episode-of-care identifier has a system, and its value is a UUID with hyphens.',
  fix: "Put the hyphens back into an id from EDIFACT or OIOXML. For a local id, use the hospital's SOR endpoint as the system.",
  source: sources.episodeOfCare,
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
});

export const sourceEndpoint: FileRule = messageRule({
  name: 'source-endpoint',
  summary: "The header's source.endpoint names the sender's SOR id, as MedCom's Test Bed demands.",
  fix: "Write https://sor2.sum.dsdn.dk/#id= and then the SOR id of the organisation that is the header's sender.",
  source: sources.header,
  check({ header, sender: { endpoint, sor } }, report) {
    const source = firstObject(header.source);
    if (
      !source ||
      endpoint === undefined ||
      sor === undefined ||
      !/^\d+$/.test(sor) ||
      endpoint.split(/\D+/).includes(sor)
    )
      return;
    report(
      { node: source, child: 'endpoint' },
      `The endpoint ${quote(endpoint)} does not name the sender's SOR id, ${sor}.`,
    );
  },
});
