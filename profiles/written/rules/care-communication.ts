import { objects } from '../../../fhir/select.js';
import type { Resource } from '../../../fhir/value.js';
import type { Message } from '../message.js';
import { type FileRule, messageRule, resourceRule } from '../rule.js';
import { careCommunication, careCommunication5, standard, threads } from '../scopes.js';
import { sources } from '../sources.js';
import { hasAnyText } from '../values.js';

function authorRoles({ segments, focus, resolve }: Message): Resource[] {
  const authors = new Set(segments.map(({ author }) => focus && resolve(author, focus)));
  return [...authors].filter((author): author is Resource => author?.resourceType === 'PractitionerRole');
}

function nameFault(practitioner: Resource): string | undefined {
  const names = objects(practitioner.name);
  if (names.length === 0) return 'no name';
  if (!names.some((name) => hasAnyText(name, 'family'))) return 'no family name';
  return names.some((name) => hasAnyText(name, 'given')) ? undefined : 'no given name';
}

export const careCommunicationRules: FileRule[] = [
  messageRule({
    name: 'author-name',
    summary: 'Every author has a given and a family name.',
    fix: 'Let the PractitionerRole refer to a Practitioner with "name.given" and "name.family".',
    source: sources.careCommunication,
    appliesTo: careCommunication,
    completes: ['medcom-careCommunication-4', 'medcom-careCommunication-8'],
    check(message, report) {
      for (const role of authorRoles(message)) {
        const practitioner = message.resolve(role.practitioner, role);
        const fault = practitioner?.resourceType === 'Practitioner' ? nameFault(practitioner) : undefined;
        if (practitioner && fault) report({ node: practitioner, child: 'name' }, `This author has ${fault}.`);
        if (role.practitioner === undefined && !threads(message.release)) {
          report({ node: role, child: 'practitioner' }, 'This author has a role, but no name.');
        }
      }
    },
  }),
  messageRule({
    name: 'author-role',
    summary: 'Every author has a role.',
    fix: 'Give the PractitionerRole a "code".',
    source: sources.communication,
    appliesTo: standard('carecommunication', '..4.99.99'),
    completes: ['medcom-careCommunication-7'],
    check(message, report) {
      for (const role of authorRoles(message)) {
        if (hasAnyText(role, 'code', 'coding', 'code') || hasAnyText(role, 'code', 'text')) continue;
        report({ node: role, child: 'code' }, 'This author has no role.');
      }
    },
  }),
  messageRule({
    name: 'role-practitioner',
    summary: 'Every PractitionerRole refers to a Practitioner.',
    fix: 'Add the Practitioner to the message, and refer to it in "practitioner".',
    source: sources.careCommunication,
    appliesTo: threads,
    completes: ['medcom-careCommunication-8', 'medcom-careCommunication-13'],
    check({ ofType }, report) {
      for (const role of ofType('PractitionerRole')) {
        if (hasAnyText(role, 'practitioner', 'reference')) continue;
        report({ node: role, child: 'practitioner' }, 'This PractitionerRole refers to no Practitioner.');
      }
    },
  }),
  messageRule({
    name: 'encounter-reference',
    summary: 'When the message holds an Encounter, the Communication refers to it.',
    fix: 'Refer to the Encounter in "encounter", or leave it out of the message.',
    source: sources.communication,
    appliesTo: careCommunication5,
    check({ ofType, focus }, report) {
      if (focus?.resourceType !== 'Communication' || ofType('Encounter').length === 0) return;
      if (ofType('Communication').some(({ encounter }) => encounter !== undefined)) return;
      report(
        { node: focus, child: 'encounter' },
        'The message holds an Encounter that the Communication does not refer to.',
      );
    },
  }),
  resourceRule({
    name: 'line-break',
    summary: 'In XML, a line break in the message text is written as &#xA;.',
    fix: 'Write each line break as &#xA;. In .NET, set XmlWriterSettings.NewLineHandling to Entitize.',
    source: sources.communication,
    appliesTo: threads,
    check({ rawLineBreaks, ofType, pathOf }, report) {
      if (rawLineBreaks.length === 0) return;
      const paths = new Set(rawLineBreaks);
      for (const payload of objects(ofType('Communication'), 'payload')) {
        const place = { node: payload, child: 'contentString' };
        if (paths.has(pathOf(place)))
          report(place, 'The text has a raw line break, which every XML parser reads as a space.');
      }
    },
  }),
];
