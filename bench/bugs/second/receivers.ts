import { firstString, objects, strings } from '../../../fhir/select.js';
import { receiver, type ReceiverBug } from '../bug.js';
import { cached, edit, editList } from '../editing.js';
import { anywhere, files, matchesAt, messageTimes, numbers, objectsAt, payloads, stringsAt } from '../reading.js';

export const receivers: ReceiverBug[] = [
  receiver('carecommunication', 'resource-type-must-lead', {
    about: 'The polymorphic deserialiser needs resourceType as the first property of each resource.',
    origin: 'https://github.com/dotnet/runtime/issues/73693',
    refuses: ({ text, format }) => format === 'json' && /,\s*"resourceType"\s*:/.test(text),
  }),
  receiver('carecommunication', 'comment-as-first-child', {
    about: 'The first child node of a resource element is cast to an element, though it may be a comment.',
    refuses: ({ text, format }) => format === 'xml' && /<resource>\s*<!--/.test(text),
  }),
  receiver('carecommunication', 'json-string-limit', {
    about: 'The JSON parser keeps its default limit of five million characters in a string.',
    origin: 'https://github.com/FasterXML/jackson-core/issues/959',
    refuses: ({ bundle, format }) =>
      format === 'json' && strings(files(bundle), 'data').some((data) => data.length > 5_000_000),
  }),
  receiver('carecommunication', 'versioned-reference', {
    about: 'References are compared whole with fullUrls, so one with a version is not found.',
    origin: 'https://github.com/hapifhir/org.hl7.fhir.core/issues/1848',
    refuses: ({ bundle }) => anywhere(bundle, 'reference').some((reference) => reference.includes('/_history/')),
  }),
  receiver('carecommunication', 'newest-provenance-last', {
    about: 'The last Provenance in the Bundle is taken for the newest, and must be so.',
    refuses({ bundle }) {
      const times = stringsAt(bundle, 'Provenance.recorded').map(Date.parse);
      return times.some((time) => time > (times.at(-1) ?? time));
    },
  }),
  receiver('carecommunication', 'first-payload-is-text', {
    about: 'The first payload is cast to a string, though it may be an attachment.',
    refuses: ({ bundle }) => payloads(bundle)[0]?.contentAttachment !== undefined,
  }),
  receiver('carecommunication', 'unknown-organisation-identifier', {
    about: "The switch over an organisation's identifier systems throws on any but SOR and GLN.",
    refuses: ({ bundle }) => objectsAt(bundle, 'Organization').some((party) => objects(party, 'identifier').length > 2),
  }),
  receiver('carecommunication', 'zone-split-on-plus', {
    about: 'The zone is split off at a plus sign or a Z, so a time from Greenland throws.',
    refuses: ({ bundle }) => messageTimes(bundle).some((time) => /-\d\d:\d\d$/.test(time)),
  }),
  receiver('carecommunication', 'partial-birth-date', {
    about: 'The birth date is parsed as a LocalDate, so a year or a month alone throws.',
    refuses: ({ bundle }) => matchesAt(bundle, 'Patient.birthDate', /^\d{4}(-\d\d)?$/),
  }),
  receiver('carecommunication', 'text-column-4000-bytes', {
    about: 'A segment goes in a VARCHAR2(4000 BYTE) column, and a longer one fails the insert.',
    refuses: ({ bundle }) => strings(payloads(bundle), 'contentString').some((text) => Buffer.byteLength(text) > 4000),
  }),
  receiver('carecommunication', 'latin1-name-column', {
    about: "Patients' names go in a Latin-1 column, where other letters become question marks.",
    misreads({ patient }) {
      const narrow = (name: string) => name.replace(/[^\0-\xff]/gu, '?');
      edit(patient, 'family', narrow);
      editList(patient, 'given', (names) => names.map(narrow));
    },
  }),
  receiver('carecommunication', 'title-as-file-name', {
    about: 'An attachment is saved under its title, which fails on characters that Windows forbids.',
    refuses: ({ bundle }) =>
      files(bundle).some((file) => !!file.data && /[\\/:*?"<>|]/.test(firstString(file, 'title') ?? '')),
  }),
  receiver('carecommunication', 'link-has-no-data', {
    about: "An attachment's data is always decoded, so a link throws.",
    refuses: ({ bundle }) => files(bundle).some(({ url, data }) => url !== undefined && data === undefined),
  }),
  receiver('carecommunication', 'segment-id-unique', {
    about: 'Segment identifiers have a unique index, so a reply that repeats a stored segment fails.',
    withState() {
      const stored = new Set<string>();
      return {
        refuses({ bundle }) {
          const ids = strings(payloads(bundle), 'extension', 'valueIdentifier', 'value');
          if (ids.length > 1 && ids.some((id) => stored.has(id))) return true;
          for (const id of ids) stored.add(id);
          return false;
        },
      };
    },
  }),
  receiver('carecommunication', 'timestamp-without-zone', {
    about: 'The lenient date parser takes a Bundle timestamp without a zone for local time.',
    accepts: ({ bundle }) => /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?$/.test(firstString(bundle, 'timestamp') ?? ''),
  }),
  receiver('hospitalnotification', 'episode-as-guid', {
    about: 'Each episode identifier is parsed as a GUID, though a local one may be any text.',
    refuses: ({ bundle }) =>
      stringsAt(bundle, 'Encounter.episodeOfCare.identifier.value').some(
        (id) => !/^(urn:uuid:)?[\da-f-]{36}$/i.test(id),
      ),
  }),
  receiver('hospitalnotification', 'future-start-refused', {
    about: "A stay that starts after the message's timestamp breaks a check constraint.",
    refuses: ({ bundle }) =>
      stringsAt(bundle, 'Encounter.period.start').some(
        (start) => Date.parse(start) > Date.parse(String(bundle.timestamp)),
      ),
  }),
  receiver('hospitalnotification', 'report-flag-first-extension', {
    about: "The request for a report is looked for only in the header's first extension.",
    misreads(understood, { bundle }) {
      if (understood.requestReport && objectsAt(bundle, 'MessageHeader.extension')[0]?.valueBoolean !== true)
        understood.requestReport = false;
    },
  }),
  receiver('hospitalnotification', 'stay-type-never-updated', {
    about: 'The type of a stay is set when its episode is first seen, so a change from emergency to inpatient is lost.',
    withState() {
      const types = new Map<unknown, 'inpatient' | 'emergency'>();
      return {
        misreads({ stay }) {
          const id = stay?.episodesOfCare?.[0]?.id;
          if (stay && id) stay.type = cached(types, id, stay.type);
        },
      };
    },
  }),
  receiver('homecareobservation', 'decimal-exponent', {
    about: 'Numbers are parsed without allowing an exponent.',
    origin: 'https://github.com/synthetichealth/synthea/issues/675',
    refuses: ({ bundle }) => numbers(bundle).some((number) => /e/i.test(number)),
  }),
  receiver('homecareobservation', 'performers-by-position', {
    about: "The report's first performer is cast to an Organization, and the second to a role.",
    refuses({ bundle }) {
      const id = stringsAt(bundle, 'DiagnosticReport.performer.reference')[0]?.split(/[/:]/).at(-1);
      return objectsAt(bundle, 'PractitionerRole').some((role) => id !== undefined && role.id === id);
    },
  }),
  receiver('homecareobservation', 'comment-first-line', {
    about: 'The comment is passed on in a line-based format, which keeps only its first line.',
    misreads: (understood) => edit(understood, 'comment', (comment) => comment.replace(/[\r\n].*/s, '')),
  }),
];
