import { firstObject } from '../../../fhir/select.js';
import { receiver, type ReceiverBug } from '../bug.js';
import { edit, editEach, editList, editTexts, lastOfEach } from '../editing.js';
import { anywhere, everyObject, matchesAt, messageTimes, objectsAt, phones, stringsAt, valuesAt } from '../reading.js';

export const receivers: ReceiverBug[] = [
  receiver('carecommunication', 'double-quotes-only', {
    about: 'A pre-parser finds the FHIR namespace only when it is in double quotes.',
    origin: 'https://github.com/HealthIntersections/fhirserver/issues/71',
    refuses: ({ text, format }) => format === 'xml' && /xmlns(:\w+)?='http:\/\/hl7.org\/fhir'/.test(text),
  }),
  receiver('carecommunication', 'sniffs-first-character', {
    about: 'The format is told from the first character, so JSON after white space goes to the XML parser.',
    refuses: ({ text, format }) => format === 'json' && /^[ \t\r\n]/.test(text),
  }),
  receiver('carecommunication', 'underscore-properties', {
    about: 'The JSON classes have no fields for extensions on primitives, and unknown properties are fatal.',
    refuses: ({ bundle, format }) =>
      format === 'json' && everyObject(bundle).some((node) => Object.keys(node).some((name) => name.startsWith('_'))),
  }),
  receiver('carecommunication', 'narrative-comment-or-cdata', {
    about: 'The narrative sanitiser knows only elements and text, and throws on a comment or a CDATA section.',
    refuses: ({ bundle }) => anywhere(bundle, 'div').some((div) => div.includes('<!')),
  }),
  receiver('carecommunication', 'exactly-two-organisations', {
    about: 'The receiver is the single Organization that is not the sender, so a third one throws.',
    refuses: ({ bundle }) => objectsAt(bundle, 'Organization').length > 2,
  }),
  receiver('carecommunication', 'first-identifier-is-cpr', {
    about: 'The patient is filed under the first identifier, whatever its system.',
    misreads({ patient }, { bundle }) {
      const identifiers = stringsAt(bundle, 'Patient.identifier.value');
      if (identifiers.length > 1) edit(patient, 'cpr', (cpr) => identifiers[0] ?? cpr);
    },
  }),
  receiver('carecommunication', 'role-needs-coding', {
    about: "The author's role is read from its first coding, so a role given as text throws.",
    refuses: ({ bundle }) => objectsAt(bundle, 'PractitionerRole.code').some((code) => !code.coding),
  }),
  receiver('carecommunication', 'three-fraction-digits', {
    about: 'Times are parsed with patterns that allow no fraction or exactly three digits.',
    refuses: ({ bundle }) => messageTimes(bundle).some((time) => /\.(\d{1,2}|\d{4,})[Z+-]/.test(time)),
  }),
  receiver('carecommunication', 'utc-read-as-local', {
    about: 'A segment time that ends in Z loses its zone, and is stored as Danish time.',
    origin: 'https://github.com/microsoft/fhir-server/pull/2620',
    misreads: ({ segments }) => editEach(segments, 'time', (time) => time.replace(/Z$/, '+01:00')),
  }),
  receiver('carecommunication', 'topic-cut-at-70', {
    about: 'The topic is silently cut to the 70 characters of the old EDIFACT field.',
    misreads: (understood) => edit(understood, 'topic', (topic) => topic.slice(0, 70)),
  }),
  receiver('carecommunication', 'tag-stripper', {
    about:
      'A regular expression strips HTML from the text, and with it all between a less-than and a greater-than sign.',
    misreads: (understood) => editTexts(understood, (text) => text.replace(/<[^>]*>/g, '')),
  }),
  receiver('carecommunication', 'phone-as-number', {
    about: "The author's phone number is parsed as a long, which a space or a hyphen breaks.",
    refuses: ({ bundle }) => phones(bundle).some((phone) => !/^\+?\d+$/.test(phone)),
  }),
  receiver('carecommunication', 'header-id-column-36', {
    about: "The header's id goes in a CHAR(36) column, though an id may have 64 characters.",
    refuses: ({ bundle }) => matchesAt(bundle, 'MessageHeader.id', /^.{37}/),
  }),
  receiver('carecommunication', 'reply-needs-known-thread', {
    about: "A reply has a foreign key to its thread, and fails when the thread's start was never received.",
    withState() {
      const threads = new Set<string | undefined>();
      return {
        refuses({ bundle }) {
          const [thread] = stringsAt(bundle, 'Communication.identifier.value');
          const isReply = matchesAt(bundle, 'Provenance.activity.coding.code', /^reply/);
          if (isReply && !threads.has(thread)) return true;
          threads.add(thread);
          return false;
        },
      };
    },
  }),
  receiver('carecommunication', 'cpr-checked-by-length', {
    about: 'A CPR number is checked only for having ten digits, so an impossible day or month passes.',
    accepts: ({ bundle }) =>
      objectsAt(bundle, 'Patient.identifier').some(
        ({ system, value }) =>
          system === 'urn:oid:1.2.208.176.1.2' && /^(?=\d{10}$)(3[2-9]|[4-9]|..(1[3-9]|[2-9]))/.test(String(value)),
      ),
  }),
  receiver('hospitalnotification', 'stay-compared-as-text', {
    about: 'The start and end of a stay are compared as text, so across zones the end can seem to come first.',
    refuses: ({ bundle }) =>
      objectsAt(bundle, 'Encounter.period').some(({ start, end }) => typeof end === 'string' && end < String(start)),
  }),
  receiver('hospitalnotification', 'deceased-by-presence', {
    about: 'A patient is marked as dead when the deceased element is there, even when it is false.',
    misreads({ patient }, { bundle }) {
      if (patient && valuesAt(bundle, 'Patient.deceasedBoolean').includes(false)) patient.deceased = true;
    },
  }),
  receiver('hospitalnotification', 'discharge-needs-admission', {
    about: 'A discharge updates the row of its admission, and throws when there is none.',
    withState() {
      const known = new Set<string>();
      return {
        refuses({ bundle }) {
          const ids = stringsAt(bundle, 'Encounter.episodeOfCare.identifier.value');
          if (matchesAt(bundle, 'Encounter.status', /^finished$/)) return !ids.some((id) => known.has(id));
          for (const id of ids) known.add(id);
          return false;
        },
      };
    },
  }),
  receiver('homecareobservation', 'two-decimals-column', {
    about: 'Values go in a DECIMAL(10,2) column, which rounds them.',
    misreads: ({ measurements }) =>
      editEach(
        measurements?.map(({ quantity }) => quantity),
        'value',
        (value) => (/\.\d{3}/.test(value) ? Number(value).toFixed(2) : value),
      ),
  }),
  receiver('homecareobservation', 'value-cast-to-quantity', {
    about: 'Every result is cast to a Quantity, so a result in words throws.',
    refuses: ({ bundle }) => valuesAt(bundle, 'Observation.valueString').length > 0,
  }),
  receiver('homecareobservation', 'results-keyed-by-code', {
    about: 'Results are kept by code, so a repeated measurement replaces the earlier one.',
    misreads: (understood) =>
      editList(understood, 'measurements', (all) => lastOfEach(all, ({ codes }) => codes?.[0]?.code)),
  }),
  receiver('homecareobservation', 'consent-on-bundle', {
    about: "The refusal of consent is looked for in the Bundle's meta, and not in the report's.",
    misreads(understood, { bundle }) {
      if (understood.consentRefused && !firstObject(bundle, 'meta', 'security')) understood.consentRefused = false;
    },
  }),
];
