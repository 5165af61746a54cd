import { firstObject, objects } from '../../fhir/select.js';
import type { FhirObject } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { type Facts, fingerprint } from '../messaging/across/facts.js';
import { inHeader, type SequelRule, sequelRule } from '../messaging/across/rules.js';
import { hasAnyText } from '../messaging/reading/values.js';
import { type FileRule, governancePages, guidePages, messageRule, resourceRule, sources } from '../written/rule.js';
import { answerEvent } from './codes.js';

const governance = `${governancePages}/governance-for-acknowledgement.html`;
const headerPage = `${guidePages}/acknowledgement/StructureDefinition-medcom-messaging-acknowledgementHeader.html`;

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
    summary: `An Acknowledgement has the event "${answerEvent}".`,
    fix: `Set the code to "${answerEvent}". A receiver goes by it, and would answer any other.`,
    source: headerPage,
    check({ ofType }, report) {
      for (const { response, eventCoding } of ofType('MessageHeader')) {
        const event = firstObject(eventCoding);
        if (response === undefined || event?.code === undefined || event.code === answerEvent) continue;
        report({ node: event, child: 'code' }, `The header has a response, but its event is ${quote(event.code)}.`);
      }
    },
  }),
  messageRule({
    name: 'acknowledgement-provenances',
    summary: 'An Acknowledgement holds exactly two Provenances: the newest of the message, and its own.',
    fix: 'Copy the Provenance that targets the acknowledged header, and add one with the activity "acknowledgement".',
    source: governance,
    restsOn: ['Provenance.target', 'Provenance.entity'],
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
    restsOn: ['Provenance.entity'],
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
    source: governance,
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

export const answerChanged: SequelRule = sequelRule({
  name: 'acknowledgement-changed',
  summary:
    'The answer to a message does not change when it is sent again. Only "transient-error" may be followed by another code.',
  fix: 'Remember the answer to each header id, and give it again.',
  source: sources.reliableMessaging,
  keyOf: ({ response, previousId, sender }) =>
    previousId !== undefined && (response === 'ok' || response === 'fatal-error')
      ? fingerprint(previousId, sender)
      : undefined,
  compare({ response }, first) {
    if (response === first.response) return undefined;
    return {
      path: inHeader('response.code'),
      message: `The answer is "${response}", but the same message got "${first.response}" in ${first.file}.`,
    };
  },
});

function goesTo({ receivers }: Facts, gln: number | undefined): boolean {
  return gln === undefined || receivers.length === 0 || receivers.includes(gln);
}

export const answerParties: SequelRule = sequelRule({
  name: 'acknowledgement-parties',
  summary: "An Acknowledgement goes from the message's receiver to its sender.",
  fix: 'Swap the sender and the receiver of the message.',
  source: sources.header,
  compare(answer, message) {
    if (!goesTo(answer, message.sender)) {
      return {
        path: inHeader('destination[0].receiver'),
        message: `The Acknowledgement does not go to the sender of the message in ${message.file}.`,
      };
    }
    if (goesTo(message, answer.sender)) return undefined;
    return {
      path: inHeader('sender'),
      message: `The Acknowledgement is not from a receiver of the message in ${message.file}.`,
    };
  },
});

export const answerQuote: SequelRule = sequelRule({
  name: 'acknowledgement-quote',
  summary: "The message's Provenance keeps its times and its agent in the Acknowledgement.",
  fix: "Copy the message's own Provenance, and do not make a new one in its place.",
  source: governance,
  compare(answer, { sentAt, agent, sender, file }) {
    const { quoted } = answer;
    // An answer that goes the wrong way has that finding.
    if (!quoted || sentAt === undefined || !goesTo(answer, sender)) return undefined;
    const others = [
      quoted.sentAt !== sentAt && 'time',
      quoted.agent !== undefined && ![agent, sender].includes(quoted.agent) && 'agent',
    ].filter((part) => part !== false);
    if (others.length === 0) return undefined;
    return {
      path: 'Bundle.entry',
      message: `The message's Provenance has another ${others.join(' and ')} here than in ${file}.`,
    };
  },
});
