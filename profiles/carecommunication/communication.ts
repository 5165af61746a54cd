import {
  boundTo,
  bundled,
  called,
  follows,
  inNarrative,
  mustSupport,
  pattern,
  type ProfileTable,
  slicedBy,
} from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { senderExtension } from '../core/extensions.js';
import { coreEncounter, corePatient } from '../core/patient.js';
import { coreCareTeam, corePractitionerRole } from '../core/providers.js';
import { uuidIdentifier } from '../invariants/identifiers.js';
import { communicationExtensionUrls, letterUrls } from './codes.js';
import {
  encounterHasEpisode,
  encounterIsReferenced,
  everyAuthorHasCodeOrText,
  priorityOnlyForReferrals,
  someAuthorHasName,
  someAuthorHasRole,
  topicForOther,
  unknownOrRetracted,
} from './communication-invariants.js';
import { ownSenderExtension } from './own-extensions.js';
import { segmentRows, shownSince502 } from './segment-rows.js';

export const careCommunication: ProfileTable = {
  guide: 'carecommunication',
  id: 'medcom-careCommunication-communication',
  name: 'MedComCareCommunication',
  type: 'Communication',
  rows: (version) => {
    const { author } = communicationExtensionUrls(version);
    const threadFix =
      'Add an identifier whose value is "urn:uuid:" and a UUID: a new one, or in a reply the earlier one.';
    return {
      $this: [
        priorityOnlyForReferrals,
        topicForOther,
        upTo('4.0.3', someAuthorHasRole(author)),
        since('5.0.2', everyAuthorHasCodeOrText),
        someAuthorHasName(author),
        since('4.0.3', encounterHasEpisode),
        only('2.1.0', unknownOrRetracted),
        only('5.0.2..5.0.3', encounterIsReferenced),
      ],
      id: [since('5.0.2', mustSupport, inNarrative)],
      text: [since('5.0.2', mustSupport)],
      'text.status': [since('5.0.2', mustSupport)],
      'text.div': [since('5.0.2', mustSupport)],
      'extension:sender': [
        '0..1',
        only('2.1.0', follows(ownSenderExtension)),
        since('4.0.3', follows(senderExtension)),
        mustSupport,
        shownSince502,
        called('the specific sender'),
      ],
      identifier: [
        since('4.0.3', '1..1', uuidIdentifier, mustSupport, called("the thread's identifier", { min: threadFix })),
      ],
      'identifier.value': [
        since('4.0.3', '1..', mustSupport, called("the value of the thread's identifier", { min: threadFix })),
      ],
      status: [since('4.0.3', pattern('unknown')), mustSupport, shownSince502, called("the Communication's status")],
      category: [
        '1..1',
        mustSupport,
        boundTo(letterUrls.categories),
        called("the message's category", { min: `Add a category with a coding from ${letterUrls.categorySystem}.` }),
      ],
      'category.coding': [since('5.0.2', '1..1', mustSupport, called("the category's coding"))],
      'category.coding.system': [
        since(
          '4.0.3',
          '1..',
          mustSupport,
          called("the category's system", { min: `Set it to "${letterUrls.categorySystem}".` }),
        ),
      ],
      'category.coding.code': [since('4.0.3', '1..', mustSupport, called("the category's code")), shownSince502],
      priority: [
        mustSupport,
        boundTo(letterUrls.priorities),
        shownSince502,
        called("the message's priority", { binding: 'Use "routine" or "asap".' }),
      ],
      subject: ['1..', bundled(corePatient), mustSupport, shownSince502, called("the message's patient (subject)")],
      topic: [mustSupport, called("the message's topic")],
      'topic.text': [since('4.0.3', '1..', mustSupport, called("the topic's text")), shownSince502],
      encounter: [bundled(coreEncounter), mustSupport, shownSince502, called("the message's encounter")],
      recipient: [
        since('5.0.2', '..1'),
        bundled(corePractitionerRole, coreCareTeam),
        mustSupport,
        shownSince502,
        called('the specific recipient', {
          target: 'Refer to a PractitionerRole or a CareTeam. The receiving organisation belongs in the header.',
        }),
      ],
      payload: [
        '1..',
        only('2.1.0', slicedBy('type', '$this.content', { ordered: true })),
        since('4.0.3', slicedBy('type', '$this.content')),
        called("the message's payload", {
          min: 'Add a payload with the text in contentString.',
          ordered: 'Put all text segments before the attachments.',
        }),
      ],
      ...segmentRows(),
    };
  },
};
