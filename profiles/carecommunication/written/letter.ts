import { objects } from '../../../fhir/select.js';
import type { Resource } from '../../../fhir/value.js';
import { inRange, only, since, upTo, type Versioned } from '../../catalogue/versions.js';
import type { Message } from '../../messaging/reading/message.js';
import { hasAnyText } from '../../messaging/reading/values.js';
import { type ManualRule, onlySenderKnows, onScreen } from '../../written/manual.js';
import { type FileRule, messageRule, resourceRule } from '../../written/rule.js';
import { letterPages } from '../codes.js';

function authorRoles({ segments }: Message): Resource[] {
  return [...new Set(segments.map(({ author }) => author?.node))].filter((role) => role !== undefined);
}

function nameFault(practitioner: Resource): string | undefined {
  const names = objects(practitioner.name);
  if (names.length === 0) return 'no name';
  if (!names.some((name) => hasAnyText(name, 'family'))) return 'no family name';
  return names.some((name) => hasAnyText(name, 'given')) ? undefined : 'no given name';
}

export const legacyReply: FileRule = messageRule({
  name: 'legacy-reply',
  summary: 'A CareCommunication that follows an EDIFACT or OIOXML letter is a reply.',
  fix: 'Use the activity "reply-message".',
  source: letterPages.provenance,
  check({ own }, report) {
    if (!own?.previous?.letter || own.activity !== 'forward-message') return;
    report({ node: own.provenance, child: 'activity' }, 'The message forwards an EDIFACT or OIOXML letter.');
  },
});

const authorName = resourceRule({
  name: 'author-name',
  summary: 'Every author has a given and a family name.',
  fix: 'Let the PractitionerRole refer to a Practitioner with "name.given" and "name.family".',
  source: letterPages.message,
  completes: ['medcom-careCommunication-4', 'medcom-careCommunication-8'],
  check({ message, release }, report) {
    if (!message) return;
    for (const role of authorRoles(message)) {
      const practitioner = message.resolve(role.practitioner, role);
      const fault = practitioner?.resourceType === 'Practitioner' ? nameFault(practitioner) : undefined;
      if (practitioner && fault) report({ node: practitioner, child: 'name' }, `This author has ${fault}.`);
      if (role.practitioner === undefined && inRange(release.version, '..3.99.99')) {
        report({ node: role, child: 'practitioner' }, 'This author has a role, but no name.');
      }
    }
  },
});

const authorRole = messageRule({
  name: 'author-role',
  summary: 'Every author has a role.',
  fix: 'Give the PractitionerRole a "code".',
  source: letterPages.communication,
  completes: ['medcom-careCommunication-7'],
  check(message, report) {
    for (const role of authorRoles(message)) {
      if (hasAnyText(role, 'code', 'coding', 'code') || hasAnyText(role, 'code', 'text')) continue;
      report({ node: role, child: 'code' }, 'This author has no role.');
    }
  },
});

const rolePractitioner = messageRule({
  name: 'role-practitioner',
  summary: 'Every PractitionerRole refers to a Practitioner.',
  fix: 'Add the Practitioner to the message, and refer to it in "practitioner".',
  source: letterPages.message,
  completes: ['medcom-careCommunication-8', 'medcom-careCommunication-13'],
  check({ ofType }, report) {
    for (const role of ofType('PractitionerRole')) {
      if (hasAnyText(role, 'practitioner', 'reference')) continue;
      report({ node: role, child: 'practitioner' }, 'This PractitionerRole refers to no Practitioner.');
    }
  },
});

const encounterReference = messageRule({
  name: 'encounter-reference',
  summary: 'When the message holds an Encounter, the Communication refers to it.',
  fix: 'Refer to the Encounter in "encounter", or leave it out of the message.',
  source: letterPages.communication,
  check({ ofType, focus }, report) {
    if (focus?.resourceType !== 'Communication' || ofType('Encounter').length === 0) return;
    if (ofType('Communication').some(({ encounter }) => encounter !== undefined)) return;
    report(
      { node: focus, child: 'encounter' },
      'The message holds an Encounter that the Communication does not refer to.',
    );
  },
});

const lineBreak = resourceRule({
  name: 'line-break',
  summary: 'In XML, a line break in the message text is written as &#xA;.',
  fix: 'Write each line break as &#xA;. In .NET, set XmlWriterSettings.NewLineHandling to Entitize.',
  source: letterPages.communication,
  check({ rawLineBreaks, ofType, pathOf }, report) {
    if (rawLineBreaks.length === 0) return;
    const paths = new Set(rawLineBreaks);
    for (const payload of objects(ofType('Communication'), 'payload')) {
      const place = { node: payload, child: 'contentString' };
      if (paths.has(pathOf(place)))
        report(place, 'The text has a raw line break, which every XML parser reads as a space.');
    }
  },
});

export const letterRules: Versioned<FileRule>[] = [
  authorName,
  upTo('4.99.99', authorRole),
  since('4.0.0', rolePractitioner),
  only('5.0.0..5.0.3', encounterReference),
  since('4.0.0', lineBreak),
];

export const letterManualRules: Versioned<ManualRule>[] = [
  since(
    '4.0.0',
    {
      id: 'manual/thread-display',
      summary:
        'Messages are shown in their thread in order of time, late and parallel replies too, and unread ones stand out.',
      reason: onScreen,
      source: letterPages.threads,
    },
    {
      id: 'manual/reply-to-latest',
      summary: 'A user can reply to the latest message only, and can go on in a thread after forwarding it.',
      reason: `${onScreen} In the files, a reply to an older message looks like a parallel reply, which is allowed.`,
      source: letterPages.threads,
    },
  ),
  {
    id: 'manual/edited-attachment',
    summary: 'An attachment that is edited and attached again gets a new identifier.',
    reason: onlySenderKnows,
    source: letterPages.communication,
  },
  {
    id: 'manual/proper-use',
    summary: 'A CareCommunication is not used for acute matters, nor where another MedCom standard fits.',
    reason: 'It takes clinical judgement.',
    source: letterPages.message,
  },
];
