import { entryResources, firstObject, firstString, objects, strings } from '../../../fhir/select.js';
import { receiver, type ReceiverBug, type Stored } from '../bug.js';
import { cached, edit, editEach, editList, lastOfEach } from '../editing.js';
import {
  everyObject,
  extensionsLike,
  files,
  hasRepeats,
  matchesAt,
  numbers,
  objectsAt,
  payloads,
  stringsAt,
} from '../reading.js';

export const receivers: ReceiverBug[] = [
  receiver('carecommunication', 'xml-byte-order-mark', {
    about: 'XML is parsed from a string, so a byte order mark is content in the prolog.',
    origin: 'https://github.com/hapifhir/hapi-fhir/issues/266',
    refuses: ({ text, format }) => format === 'xml' && text.startsWith('\uFEFF'),
  }),
  receiver('carecommunication', 'namespace-prefix', {
    about: 'Elements are matched by qualified name, so XML with a namespace prefix is unknown.',
    refuses: ({ text, format }) => format === 'xml' && /<\w+:Bundle\b/.test(text),
  }),
  receiver('carecommunication', 'null-in-primitive-array', {
    about: 'A null that pads an array of primitives throws in the JSON parser.',
    origin: 'https://github.com/hapifhir/org.hl7.fhir.core/issues/297',
    refuses: ({ bundle, format }) =>
      format === 'json' &&
      everyObject(bundle).some((node) =>
        Object.entries(node).some(
          ([name, value]) => !name.startsWith('_') && Array.isArray(value) && value.includes(null),
        ),
      ),
  }),
  receiver('carecommunication', 'attribute-size-limit', {
    about: 'The XML parser keeps its default limit of 524,288 characters in an attribute.',
    origin: 'https://github.com/samply/blaze/pull/919',
    refuses: ({ bundle, format }) =>
      format === 'xml' && strings(files(bundle), 'data').some((data) => data.length > 524_288),
  }),
  receiver('carecommunication', 'wrapped-base64', {
    about: 'The strict base64 decoder throws on the white space that MIME encoders put in.',
    refuses: ({ bundle }) => strings(files(bundle), 'data').some((data) => /\s/.test(data)),
  }),
  receiver('carecommunication', 'urn-reference', {
    about: 'The lookup of a reference does not find an entry whose fullUrl is a URN.',
    origin: 'https://github.com/hapifhir/hapi-fhir/issues/5708',
    refuses: ({ bundle }) => matchesAt(bundle, 'Communication.subject.reference', /^urn:/),
  }),
  receiver('carecommunication', 'entries-keyed-by-id', {
    about: 'Entries go in a dictionary by id alone, which throws when two types share an id.',
    refuses: ({ bundle }) => hasRepeats(strings(entryResources(bundle), 'id')),
  }),
  receiver('carecommunication', 'segment-extension-by-position', {
    about: 'The time of a segment is read from its first extension.',
    refuses: ({ bundle }) =>
      payloads(bundle).some((payload) => firstObject(payload, 'extension')?.valueDateTime === undefined),
  }),
  receiver('carecommunication', 'single-patient-name', {
    about: "The patient's name is read with Single(), which throws when there is also another name.",
    refuses: ({ bundle }) => objectsAt(bundle, 'Patient.name').length > 1,
  }),
  receiver('carecommunication', 'attachment-needs-author', {
    about: "Every segment's author is dereferenced, though an attachment need not have one.",
    refuses: ({ bundle }) =>
      payloads(bundle).some((payload) => extensionsLike(payload, 'practitioner-extension').length === 0),
  }),
  receiver('carecommunication', 'recipient-cast-to-care-team', {
    about: 'The specific recipient is cast to a CareTeam, and dropped when it is a person.',
    misreads(understood) {
      if (understood.specificRecipient && 'professional' in understood.specificRecipient)
        delete understood.specificRecipient;
    },
  }),
  receiver('carecommunication', 'profile-compared-whole', {
    about: 'The handler is chosen by the whole of the first meta.profile, so a version after it finds none.',
    refuses: ({ bundle }) => firstString(bundle, 'meta', 'profile')?.includes('|') ?? false,
  }),
  receiver('carecommunication', 'creation-needs-time', {
    about: "An attachment's creation is parsed as an OffsetDateTime, so a date alone throws.",
    refuses: ({ bundle }) => strings(files(bundle), 'creation').some((time) => !time.includes('T')),
  }),
  receiver('carecommunication', 'latest-segment-by-text', {
    about: 'The newest segment is found by sorting times as text, which goes wrong across zones.',
    misreads(understood) {
      const segments = understood.segments ?? [];
      const last = segments.toSorted((one, other) => ((one.time ?? '') < (other.time ?? '') ? -1 : 1)).at(-1);
      const isOlder = segments.some(({ time }) => Date.parse(time ?? '') > Date.parse(last?.time ?? ''));
      if (isOlder) edit(understood, 'text', (text) => last?.text ?? text);
    },
  }),
  receiver('carecommunication', 'segments-keyed-by-minute', {
    about: 'Segments are keyed by a smalldatetime column, so two in one minute overwrite each other.',
    misreads: (understood) =>
      editList(understood, 'segments', (all) => lastOfEach(all, ({ time }) => time?.slice(0, 16))),
  }),
  receiver('carecommunication', 'three-byte-utf8', {
    about: 'The text column is utf8mb3, which refuses an emoji.',
    refuses: ({ bundle }) => matchesAt(bundle, 'Communication.payload.contentString', /[\u{10000}-\u{10ffff}]/u),
  }),
  receiver('carecommunication', 'apostrophe-in-sql', {
    about: 'The author is looked up with concatenated SQL, which an apostrophe in the name breaks.',
    refuses: ({ bundle }) => matchesAt(bundle, 'Practitioner.name.family', /'/),
  }),
  receiver('carecommunication', 'cpr-loses-leading-zero', {
    about: 'The CPR number passes through a numeric column, and loses its leading zero.',
    misreads: ({ patient }) => edit(patient, 'cpr', (cpr) => cpr.replace(/^0+/, '')),
  }),
  receiver('carecommunication', 'attachments-keyed-by-title', {
    about: 'Attachments are stored by title, so the second with one title replaces the first.',
    misreads: (understood) => editList(understood, 'attachments', (all) => lastOfEach(all, ({ title }) => title)),
  }),
  receiver('carecommunication', 'first-given-name-only', {
    about: "Only the first of the patient's given names is stored.",
    misreads: ({ patient }) => editList(patient, 'given', (names) => names.slice(0, 1)),
  }),
  receiver('carecommunication', 'patient-cached-by-resource-id', {
    about: 'Patients are cached by resource id across messages, so a reused id files a letter under someone else.',
    withState() {
      const patients = new Map<unknown, Stored['patient']>();
      return {
        misreads(understood, { bundle }) {
          const [id] = stringsAt(bundle, 'Patient.id');
          if (id && understood.patient) understood.patient = cached(patients, id, understood.patient);
        },
      };
    },
  }),
  receiver('carecommunication', 'topic-left-from-last-message', {
    about: "A singleton handler keeps the topic in a field, so a letter without one gets the last one's.",
    withState() {
      let topic: string | undefined;
      return {
        misreads(understood) {
          topic = understood.topic ?? topic;
          if (topic) understood.topic = topic;
        },
      };
    },
  }),
  receiver('carecommunication', 'routine-priority-unchecked', {
    about:
      "The priority's enum defaults to routine, so the rule against it outside referrals sees only the other values.",
    accepts: ({ bundle }) =>
      matchesAt(bundle, 'Communication.priority', /^routine$/) &&
      !matchesAt(bundle, 'Communication.category.coding.code', /^regarding-referral$/),
  }),
  receiver('hospitalnotification', 'single-episode', {
    about: 'The episode of care is read with Single(), which throws when there are several.',
    refuses: ({ bundle }) => objectsAt(bundle, 'Encounter.episodeOfCare').length > 1,
  }),
  receiver('hospitalnotification', 'service-provider-is-sender', {
    about: 'The service provider must be the very entry that is the sender.',
    refuses({ bundle }) {
      const idAt = (path: string) =>
        stringsAt(bundle, path)[0]
          ?.replace(/\/_history.*/, '')
          .split(/[/:]/)
          .at(-1);
      return idAt('Encounter.serviceProvider.reference') !== idAt('MessageHeader.sender.reference');
    },
  }),
  receiver('hospitalnotification', 'cpr-century-assumed', {
    about: 'The birth date is made from the CPR number with 19 before the year, so 29 February 2000 throws.',
    refuses: ({ bundle }) => matchesAt(bundle, 'Patient.identifier.value', /^290200\d{4}$/),
  }),
  receiver('hospitalnotification', 'leave-end-lost', {
    about: 'Only the start of a leave is mapped, so the patient never comes back from it.',
    misreads({ stay }) {
      delete stay?.leave?.end;
    },
  }),
  receiver('hospitalnotification', 'class-system-unchecked', {
    about: 'The class of the Encounter is checked by its code alone, whatever the system.',
    accepts: ({ bundle }) =>
      objectsAt(bundle, 'Encounter.class').some(
        ({ system, code }) =>
          (code === 'IMP' || code === 'EMER') && system !== 'http://terminology.hl7.org/CodeSystem/v3-ActCode',
      ),
  }),
  receiver('homecareobservation', 'trailing-zeros-read-away', {
    about: 'Values are read as doubles, and lose the zeros that show their precision.',
    origin: 'https://github.com/FirelyTeam/firely-net-sdk/issues/732',
    misreads: ({ measurements }) =>
      editEach(
        measurements?.map(({ quantity }) => quantity),
        'value',
        (value) => String(Number(value)),
      ),
  }),
  receiver('homecareobservation', 'unsigned-number-pattern', {
    about: 'The pattern for a value has no minus sign.',
    refuses: ({ bundle }) => numbers(bundle).some((number) => number.startsWith('-')),
  }),
  receiver('homecareobservation', 'single-observation-note', {
    about: "A result's note is read with SingleOrDefault(), which throws when there are two.",
    refuses: ({ bundle }) => objectsAt(bundle, 'Observation').some((result) => objects(result, 'note').length > 1),
  }),
  receiver('homecareobservation', 'first-coding-is-npu', {
    about: 'The analysis is looked up by the first coding, which fails when the NPU code comes later.',
    refuses: ({ bundle }) =>
      objectsAt(bundle, 'Observation.code').some(
        (code) => strings(code, 'coding', 'system').indexOf('urn:oid:1.2.208.176.2.1') > 0,
      ),
  }),
  receiver('homecareobservation', 'quoted-decimal', {
    about: 'The deserialiser turns a JSON string into a number, so a quoted value passes.',
    accepts: ({ bundle, format }) =>
      format === 'json' && matchesAt(bundle, 'Observation.valueQuantity.value', /^-?\d+(\.\d+)?$/),
  }),
];
