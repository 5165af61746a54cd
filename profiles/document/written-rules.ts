import { withoutVersion } from '../../fhir/canonical.js';
import { firstObject, has, objects } from '../../fhir/select.js';
import { quote } from '../../fhir/wording.js';
import { type ManualRule, onlySenderKnows } from '../written/manual.js';
import { documentRule, type FileRule, guidePages, type WrittenRule, writtenRule } from '../written/rule.js';

export const documentPage = `${guidePages}/document/2.0.2/index.html`;

/** Two ways to write one time. A date without a time of day is compared as it is written. */
export function isSameTime(first: string | undefined, second: string | undefined): boolean {
  if (!first?.includes('T') || !second?.includes('T')) return first === second;
  return Math.abs(Date.parse(first) - Date.parse(second)) < 1000;
}

export const sharedRules: FileRule[] = [
  documentRule({
    name: 'document-profile',
    summary: "The Composition declares its standard's profile, which is how a consumer knows the standard.",
    fix: "Put the URL of the standard's Composition profile in the Composition's meta.profile.",
    source: documentPage,
    check({ composition, profile }, report, { release }) {
      const expected = release.standard && release.document?.entryProfiles.Composition;
      if (!expected || withoutVersion(profile ?? '') === expected) return;
      report({ node: composition, child: 'meta.profile' }, `The Composition does not declare ${expected}.`);
    },
  }),
  documentRule({
    name: 'document-patient',
    summary: "All that a document holds is about the Composition's patient.",
    fix: 'Let every "subject" refer to the one Patient.',
    source: documentPage,
    check(document, report) {
      const [patient] = document.follow(document.composition, 'subject');
      for (const resource of patient ? document.resources : []) {
        const reference = firstObject(resource.subject);
        if (!reference || document.resolve(reference, resource) === patient) continue;
        report({ node: reference }, `The ${resource.resourceType}'s subject is not the Composition's patient.`);
      }
    },
  }),
  documentRule({
    name: 'assembly-time',
    summary: "The Bundle's timestamp is the time of assembly, and so is not before the document's last update.",
    fix: 'Read the clock when the Bundle is made, and write each time with its true zone.',
    source: documentPage,
    check({ bundle, times: { assembled = '', updated = '' } }, report) {
      // A date alone may be of any zone.
      const slack = updated.includes('T') ? 1000 : 14 * 3_600_000;
      if (!(Date.parse(updated) - Date.parse(assembled) >= slack)) return;
      report({ node: bundle, child: 'timestamp' }, `It was assembled at ${assembled}, but last updated at ${updated}.`);
    },
  }),
];

export const resourceIdentifier: FileRule = documentRule({
  name: 'resource-identifier',
  summary: 'Every resource in a document has an identifier with a system and a value.',
  fix: 'Add an identifier, such as a UUID under urn:ietf:rfc:3986, and keep it the same in every later document.',
  source: documentPage,
  check({ resources }, report) {
    for (const node of resources) {
      // A Provenance or a Binary has no such element.
      if (['Provenance', 'Binary'].includes(node.resourceType)) continue;
      if (objects(node.identifier).some((one) => has(one, 'system') && has(one, 'value'))) continue;
      report({ node, child: 'identifier' }, `The ${node.resourceType} has no identifier with a system and a value.`);
    }
  },
});

/** `start` is what stands before the CPR number. */
export function titleWithCpr(start: string, source: string): FileRule {
  return documentRule({
    name: 'document-title',
    summary: `The title is "${start}" and the patient's CPR number.`,
    fix: `Write "${start}", a space, and the ten digits of the patient's identifier.`,
    source,
    check({ composition, title, patient }, report) {
      if (title === undefined || patient?.cpr === undefined || title === `${start} ${patient.cpr}`) return;
      report({ node: composition, child: 'title' }, `The title is ${quote(title)}, not "${start} ${patient.cpr}".`);
    },
  });
}

export function eventPeriod(source: string): FileRule {
  return documentRule({
    name: 'event-period',
    summary: "The Composition's event repeats the Observation's period, or starts at its time.",
    fix: "Copy the Observation's effectivePeriod to event.period, or its effectiveDateTime to event.period.start.",
    source,
    check({ composition, times, observations }, report) {
      const node = firstObject(composition.event, 'period');
      const starts = observations.flatMap(({ start, time }) => start ?? time ?? []);
      const ends = observations.flatMap(({ end }) => end ?? []);
      for (const [child, own] of [
        ['start', starts],
        ['end', ends],
      ] as const) {
        if (!node || own.length === 0 || own.some((time) => isSameTime(time, times[child]))) continue;
        report(
          { node, child },
          `The event's ${child} is ${times[child] ?? 'missing'}, but the Observation has ${own[0]}.`,
        );
      }
    },
  });
}

/** The rules that take several files. */
export const setRules = {
  identifierReused: writtenRule({
    name: 'document-identifier-reused',
    summary: "A Bundle's identifier is never used for another document.",
    fix: 'Make a new UUID each time that a document is assembled.',
    source: documentPage,
  }),
  metadata: writtenRule({
    name: 'xds-metadata',
    summary: "A document's XDS metadata, as a DocumentReference, says what the document says.",
    fix: 'Derive the metadata from the finished document.',
    source: `${guidePages}/document/2.0.2/StructureDefinition-medcom-contained-documentreference.html`,
  }),
} satisfies Record<string, WrittenRule>;

export const documentManualRules: ManualRule[] = [
  {
    id: 'manual/xds-transport',
    summary:
      "A document is registered, found and fetched through the national XDS service, and passes MedCom's metadata test.",
    reason: 'The kit speaks no XDS, and sees metadata only as a DocumentReference in a folder.',
    source: documentPage,
  },
  {
    id: 'manual/document-times',
    summary: 'The times tell when the document was really assembled, and when its content was last changed.',
    reason: onlySenderKnows,
    source: documentPage,
  },
];
