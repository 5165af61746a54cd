import { firstObject, objects } from '../../../fhir/select.js';
import type { FhirObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import { eventCodes } from '../../codes/urls.js';
import { type FileRule, messageRule, resourceRule } from '../rule.js';
import { acknowledgement } from '../scopes.js';
import { sources } from '../sources.js';
import { hasAnyText } from '../values.js';

function isDescribed(issue: FhirObject): boolean {
  return (
    hasAnyText(issue, 'details', 'text') ||
    hasAnyText(issue, 'details', 'coding', 'code') ||
    hasAnyText(issue, 'diagnostics')
  );
}

export const acknowledgementRules: FileRule[] = [
  // Not a message rule: with another event, the Bundle is not read as an Acknowledgement.
  resourceRule({
    name: 'acknowledgement-event',
    summary: `An Acknowledgement has the event "${eventCodes.acknowledgement}".`,
    fix: `Set the code to "${eventCodes.acknowledgement}". A receiver goes by it, and would answer any other.`,
    source: sources.acknowledgementHeader,
    appliesTo: acknowledgement,
    check({ ofType }, report) {
      for (const { response, eventCoding } of ofType('MessageHeader')) {
        const event = firstObject(eventCoding);
        if (response === undefined || event?.code === undefined || event.code === eventCodes.acknowledgement) continue;
        report({ node: event, child: 'code' }, `The header has a response, but its event is ${quote(event.code)}.`);
      }
    },
  }),
  messageRule({
    name: 'acknowledgement-provenances',
    summary: 'An Acknowledgement holds exactly two Provenances: the newest of the message, and its own.',
    fix: 'Copy the Provenance that targets the acknowledged header, and add one with the activity "acknowledgement".',
    source: sources.acknowledgement,
    appliesTo: acknowledgement,
    check({ sendings, own }, report) {
      if (!own) return;
      const other = sendings.find((sending) => sending !== own);
      const acknowledged = own.previous?.headerId;
      if (!other || sendings.length > 2) {
        const count = other ? `${sendings.length} Provenances` : 'only its own Provenance';
        report({ node: own.provenance }, `The Acknowledgement holds ${count}.`);
      } else if (own.activity !== 'acknowledgement') {
        report(
          { node: own.provenance, child: 'activity' },
          `The Acknowledgement's own activity is ${quote(own.activity)}.`,
        );
      } else if (acknowledged !== undefined && other.headerId !== undefined && other.headerId !== acknowledged) {
        report(
          { node: other.provenance, child: 'target' },
          `This Provenance is not that of the acknowledged message, ${quote(acknowledged)}.`,
        );
      }
    },
  }),
  messageRule({
    name: 'acknowledgement-identifier',
    summary: "An Acknowledgement quotes the id of the acknowledged message's header.",
    fix: 'Put the header\'s id into "response.identifier", not the Bundle\'s.',
    source: sources.identifiers,
    appliesTo: acknowledgement,
    check({ header, own }, report) {
      const response = firstObject(header.response);
      const acknowledged = own?.previous?.headerId;
      if (!response || acknowledged === undefined || response.identifier === acknowledged) return;
      const message = `The response quotes ${quote(response.identifier)}, but the Provenance names the header ${quote(acknowledged)}.`;
      report({ node: response, child: 'identifier' }, message);
    },
  }),
  messageRule({
    name: 'acknowledgement-outcome',
    summary: 'A negative Acknowledgement refers to an OperationOutcome that describes the fault.',
    fix: 'Refer to the OperationOutcome in "response.details", and give its issue "details".',
    source: sources.acknowledgement,
    appliesTo: acknowledgement,
    completes: ['medcom-acknowledgement-1'],
    check({ header, resolve }, report) {
      const response = firstObject(header.response);
      if (response?.code !== 'fatal-error' && response?.code !== 'transient-error') return;
      if (!hasAnyText(response, 'details', 'reference')) {
        report(
          { node: response, child: 'details' },
          `The code is "${response.code}", but the response refers to no OperationOutcome.`,
        );
      }
      const issues = objects(resolve(response.details, header), 'issue');
      if (issues[0] && !issues.some(isDescribed))
        report({ node: issues[0], child: 'details' }, 'No issue says what went wrong.');
    },
  }),
  messageRule({
    name: 'acknowledged-acknowledgement',
    summary: 'An Acknowledgement is never acknowledged.',
    fix: 'Send nothing back when the event code is "acknowledgement-message".',
    source: sources.exchange,
    appliesTo: acknowledgement,
    check({ sendings, own }, report) {
      const acknowledged = own?.previous && sendings.find(({ headerId }) => headerId === own.previous?.headerId);
      if (!acknowledged || acknowledged === own || acknowledged.activity !== 'acknowledgement') return;
      report(
        { node: acknowledged.provenance, child: 'activity' },
        'The acknowledged message is itself an Acknowledgement.',
      );
    },
  }),
];
