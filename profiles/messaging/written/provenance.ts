import { firstString, objects } from '../../../fhir/select.js';
import { terminologyOf } from '../../../fhir/terminology/terminology.js';
import type { FhirObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import { predecessorRole } from '../../codes/messaging-codes.js';
import { type FileRule, messageRule, type Report, resourceRule, sources } from '../../written/rule.js';
import type { Message, Sending } from '../reading/message.js';

const opensHistory = /^(?:new-message|admit-)/;

/** A death is told, and taken back, under the stay's current activity, so these may have either role. */
const continuesStay = /^(?:start-leave|end-leave|discharge)-/;

function checkPredecessor({ provenance, activity = '', previous }: Sending, report: Report): void {
  const role = predecessorRole(activity);
  const theActivity = `The activity is ${quote(activity)}`;
  if (!previous) {
    if (!role && !continuesStay.test(activity)) return;
    report({ node: provenance, child: 'entity' }, `${theActivity}, but no entity names the previous message.`);
  } else if (activity === 'new-message') {
    report({ node: previous.entity }, `${theActivity}, but this entity names a previous message.`);
  } else if (previous.headerId === undefined && !previous.letter) {
    report({ node: previous.entity, child: 'what' }, 'The entity has neither a reference nor an identifier.');
  } else if (role && previous.entity.role !== role) {
    const message = `${theActivity}, so the role is "${role}", not ${quote(previous.entity.role)}.`;
    report({ node: previous.entity, child: 'role' }, message);
  }
}

/** Walks back from the message's own sending. A forward may leave out what came before it. */
function checkChain({ sendings, own }: Message, report: Report): void {
  const unvisited = new Map(
    sendings.filter((sending) => sending !== own).map((sending) => [sending.headerId, sending]),
  );
  const visited = new Set<string>();
  for (let sending = own; sending?.previous && sending.activity !== 'forward-message';) {
    const { headerId, entity } = sending.previous;
    if (headerId === undefined || visited.has(headerId)) return;
    visited.add(headerId);
    sending = unvisited.get(headerId);
    if (!sending)
      report({ node: entity, child: 'what' }, `No Provenance tells of the earlier message ${quote(headerId)}.`);
  }
}

export const provenanceHistory: FileRule = messageRule({
  name: 'provenance-history',
  summary: 'A message holds one Provenance for each message in its history, and no others.',
  fix: 'Copy the Provenances of the previous message, with the headers that they target, and add one.',
  source: sources.messages,
  restsOn: ['Provenance.target', 'Provenance.entity'],
  check(message, report) {
    const { own, sendings } = message;
    const other = sendings.find((sending) => sending.headerId !== own?.headerId);
    if (own && other && !own.previous && opensHistory.test(own.activity ?? '')) {
      report({ node: other.provenance }, 'The message follows no other, yet it holds a Provenance for one.');
    }
    checkChain(message, report);
  },
});

export const provenanceRules: FileRule[] = [
  resourceRule({
    name: 'provenance-target',
    summary: "Exactly one Provenance, the newest, targets the message's own header.",
    fix: 'Add one Provenance for this sending, and leave the targets of the earlier ones as they were.',
    source: sources.messages,
    check({ message, isFaulty }, report) {
      if (!message) return;
      const { sendings, own, header, standard } = message;
      const targets = own ? [] : sendings.map(({ provenance }) => ({ node: provenance, child: 'target' }));
      const last = targets.at(-1);
      if (last && header.id !== undefined && !targets.some(isFaulty)) {
        report(last, `No Provenance targets this message's header, ${quote(header.id)}.`);
      }
      if (!own || standard?.message?.keepsHeaderId) return;
      for (const { provenance, headerId, previous } of sendings) {
        if (provenance === own.provenance) continue;
        if (headerId === own.headerId) {
          report({ node: provenance, child: 'target' }, "An earlier Provenance also targets this message's header.");
        } else if (previous && previous.headerId === own.headerId) {
          report(
            { node: provenance, child: 'target' },
            'This Provenance tells of a message that comes after this one.',
          );
        }
      }
    },
  }),
  resourceRule({
    name: 'provenance-previous',
    summary:
      'A message that follows another names it in an entity, with the role "removal" if it cancels it and "revision" if not. A new message names none.',
    fix: 'Make the entity fit the activity. Its "what" refers to the previous message\'s header.',
    source: sources.provenance,
    check({ ownSendings }, report) {
      for (const sending of ownSendings) checkPredecessor(sending, report);
    },
  }),
  resourceRule({
    name: 'provenance-time',
    summary: 'The time of sending has a date, a time of day and a zone.',
    fix: 'Write it in full, as in 2026-03-01T12:00:00+01:00.',
    source: sources.provenance,
    check({ ownSendings }, report) {
      for (const { provenance } of ownSendings) {
        const time = provenance.occurredDateTime;
        if (typeof time !== 'string' || time.includes('T')) continue;
        report({ node: provenance, child: 'occurredDateTime' }, `The time of sending is only ${quote(time)}.`);
      }
    },
  }),
];

export const legacyReference: FileRule = resourceRule({
  name: 'legacy-reference',
  summary: 'An EDIFACT or OIOXML letter is named as <location number>#<letter id>.',
  fix: 'Write the 13 digits of the location number, then "#", then the id of the letter.',
  source: sources.provenance,
  restsOn: ['Provenance.entity'],
  check({ ownSendings }, report) {
    for (const { previous } of ownSendings) {
      if (!previous?.letter) continue;
      const value = firstString(previous.letter.value) ?? '';
      if (/^\d{13}#./.test(value)) continue;
      const fault = /#\d{13}$/.test(value) ? 'has the location number last' : 'is not <location number>#<letter id>';
      report({ node: previous.letter, child: 'value' }, `The previous letter's identifier ${quote(value)} ${fault}.`);
    }
  },
});

/** For a standard whose own invariant on activities selects nothing. */
export function ownActivity(title: string, valueSet: string, source: string): FileRule {
  return resourceRule({
    name: 'activity',
    summary: "Each Provenance has one of its standard's own activities.",
    fix: "Take the code from the standard's value set of activities.",
    source,
    check({ message, release }, report) {
      const terminology = terminologyOf(release.definitions);
      const isForeign = ({ code }: FhirObject): boolean =>
        typeof code === 'string' && terminology.contains(valueSet, undefined, code) === false;
      for (const { provenance, activity } of message?.sendings ?? []) {
        const codings = objects(provenance.activity, 'coding');
        if (codings.length === 0 || !codings.every(isForeign)) continue;
        report({ node: provenance, child: 'activity' }, `${quote(activity)} is no activity of a ${title}.`);
      }
    },
  });
}
