import { objects, strings } from '../../../fhir/select.js';
import { crashIf, producer, type ProducerBug, type Stored } from '../bug.js';
import { edit, editEach, editList, editPrevious, lastOfEach, remove } from '../editing.js';
import { extensionsLike, files, objectsAt, payloads, stringsAt } from '../reading.js';

export const producers: ProducerBug[] = [
  producer('carecommunication', 'tab-unescaped-in-json', {
    about: 'The home-made JSON escaper forgets the tab.',
    text: (text, format) =>
      format === 'json' ? text.replace(/\\./g, (escape) => (escape === '\\t' ? '\t' : escape)) : text,
  }),
  producer('carecommunication', 'surrogates-as-two-references', {
    about: 'The XML writer escapes char by char, so an emoji becomes two illegal character references.',
    text: (text, format) =>
      format === 'xml' ? text.replace(/[\ud800-\udfff]/g, (half) => `&#${half.charCodeAt(0)};`) : text,
  }),
  producer('carecommunication', 'quote-unescaped-in-attribute', {
    about: 'Attribute values are escaped as element text is, so a double quote ends them.',
    text: (text, format) => (format === 'xml' ? text.replaceAll('&quot;', '"') : text),
  }),
  producer('carecommunication', 'dollar-in-replacement', {
    about: 'The text is put in a template with Matcher.replaceAll, which takes a dollar sign for a group.',
    order: ({ text }) => crashIf(text.includes('$')),
  }),
  producer('carecommunication', 'windows-1252-text', {
    about: 'The text passes through Windows-1252, where other characters become question marks.',
    order: (order) => edit(order, 'text', (text) => text.replace(/[^\0-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/gu, '?')),
  }),
  producer('carecommunication', 'spaces-collapsed', {
    about: 'Runs of spaces are collapsed, which ruins a table set with them.',
    order: (order) => edit(order, 'text', (text) => text.replace(/ {2,}/g, ' ')),
  }),
  producer('carecommunication', 'priority-by-presence', {
    about: 'Any priority that is set is written as asap.',
    order(order) {
      if (order.priority) order.priority = 'asap';
    },
  }),
  producer('carecommunication', 'family-is-last-word', {
    about: "The patient's name is kept in one field and split at its last space, which moves part of a family name.",
    order({ patient }) {
      const words = patient.family.trim().split(/ +/);
      if (words.length < 2) return;
      patient.family = words.pop() ?? '';
      patient.given = [...(patient.given ?? []), ...words];
    },
  }),
  producer('carecommunication', 'given-names-as-set', {
    about: "The patient's given names pass through a sorted set, which changes their order.",
    order: ({ patient }) => editList(patient, 'given', (names) => [...new Set(names)].sort()),
  }),
  producer('carecommunication', 'organisation-name-cut', {
    about: "An organisation's name is cut to the 35 characters of the old EDIFACT field.",
    order: ({ sender, receiver }) => editEach([sender, receiver], 'name', (name) => name.slice(0, 35).trimEnd()),
  }),
  producer('carecommunication', 'role-text-dropped', {
    about: "A role outside the code list is written as the list's default.",
    order({ author }) {
      if (!author.role.code) author.role = { code: 'sygeplejerske' };
    },
  }),
  producer('carecommunication', 'base64-by-chunk', {
    about: 'An attachment is encoded one 8 KB buffer at a time, which puts padding in the middle.',
    message: (bundle) =>
      editEach(files(bundle), 'data', (data) => {
        const bytes = Buffer.from(data, 'base64');
        const starts = Array.from({ length: Math.ceil(bytes.length / 8192) }, (_, index) => index * 8192);
        return starts.map((start) => bytes.toString('base64', start, start + 8192)).join('');
      }),
  }),
  producer('carecommunication', 'title-cut-at-dot', {
    about: 'The file extension is stripped from a title by cutting at its first full stop.',
    order: ({ attachments }) => editEach(attachments, 'title', (title) => title.split('.')[0] || title),
  }),
  producer('carecommunication', 'same-file-attached-once', {
    about: 'Attachments are kept by their hash, so the same content under two titles is sent once.',
    order: (order) => editList(order, 'attachments', (all) => lastOfEach(all, (each) => each.data ?? each)),
  }),
  producer('carecommunication', 'history-loses-line-breaks', {
    about: 'Earlier segments are read back from a one-line preview, so they lose their line breaks.',
    order: (order) =>
      editPrevious(order, (bundle) =>
        editEach(payloads(bundle), 'contentString', (text) => text.replace(/\r?\n/g, ' ')),
      ),
  }),
  producer('carecommunication', 'history-first-page', {
    about: 'The thread is loaded with a page size of ten, so later segments are not repeated.',
    order: (order) =>
      editPrevious(order, (bundle) => {
        for (const letter of objectsAt(bundle, 'Communication'))
          letter.payload = objects(letter, 'payload').slice(0, 10);
      }),
  }),
  producer('carecommunication', 'reply-needs-person-as-sender', {
    about: 'A reply reads the earlier specific sender as a person, and throws when it is a care team.',
    order: (order) =>
      editPrevious(order, (bundle) => {
        const senders = strings(
          extensionsLike(objectsAt(bundle, 'Communication'), 'sender'),
          'valueReference',
          'reference',
        );
        const teams = stringsAt(bundle, 'CareTeam.id');
        crashIf(order.action === 'reply' && senders.some((sender) => teams.some((id) => sender.endsWith(id))));
      }),
  }),
  producer('carecommunication', 'previous-parsed-as-json', {
    about: 'The message that is answered is always parsed as JSON, though it is stored as it came.',
    order: ({ previous }) => crashIf(previous?.format === 'xml'),
  }),
  producer('carecommunication', 'recipient-left-in-builder', {
    about: 'A reused builder keeps the specific recipient, so the next new letter without one gets it.',
    withState() {
      let last: Stored['specificRecipient'];
      return {
        order(order) {
          if (order.action !== 'new') return;
          last = order.specificRecipient ?? last;
          if (last) order.specificRecipient = last;
        },
      };
    },
  }),
  producer('hospitalnotification', 'week-based-year', {
    about: 'Times are formatted with YYYY, which gives the next year in the last days of December.',
    order({ stay }) {
      const shift = (time: string) => {
        const weekday = new Date(time.slice(0, 10)).getUTCDay() || 7;
        const isNextYear = time.slice(5, 7) === '12' && Number(time.slice(8, 10)) + 4 - weekday > 31;
        return isNextYear ? `${Number(time.slice(0, 4)) + 1}${time.slice(4)}` : time;
      };
      edit(stay, 'start', shift);
      edit(stay, 'end', shift);
    },
  }),
  producer('hospitalnotification', 'episode-id-lower-cased', {
    about: 'Episode identifiers are put in lower case, which changes a local one.',
    order: ({ stay }) => editEach(stay.episodesOfCare, 'id', (id) => id.toLowerCase()),
  }),
  producer('hospitalnotification', 'death-as-discharge', {
    about: "A death is sent as a plain discharge, as the patient's flag is set only later.",
    order(order) {
      if (order.event !== 'death') return;
      order.event = 'discharge';
      delete order.patient.deceased;
    },
  }),
  producer('hospitalnotification', 'report-only-for-inpatients', {
    about: 'The request for a report is passed on only for an inpatient stay.',
    order(order) {
      if (order.stay.type === 'emergency' && order.requestReport) order.requestReport = false;
    },
  }),
  producer('homecareobservation', 'trailing-zeros-not-written', {
    about: 'Values are held as doubles, and written without the zeros that show their precision.',
    origin: 'https://github.com/fhirbase/fhirbase-plv8/issues/108',
    order: ({ measurements }) =>
      editEach(
        measurements.map(({ quantity }) => quantity),
        'value',
        (value) => value.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, ''),
      ),
  }),
  producer('homecareobservation', 'zero-is-default', {
    about: 'The serialiser leaves out default values, and so a measurement of zero.',
    message: (bundle) =>
      remove(
        objectsAt(bundle, 'Observation.valueQuantity').filter(({ value }) => Number(value) === 0),
        'value',
      ),
  }),
  producer('homecareobservation', 'note-carried-over', {
    about: 'The variable for the note is declared outside the loop, so a note is repeated on later measurements.',
    order({ measurements }) {
      let note: string | undefined;
      for (const measurement of measurements) {
        note = measurement.note ?? note;
        if (note) measurement.note = note;
      }
    },
  }),
  producer('homecareobservation', 'comment-cut-at-255', {
    about: 'The comment is a JPA string with the default length, and is cut at 255 characters.',
    order: (order) => edit(order, 'comment', (comment) => comment.slice(0, 255)),
  }),
];
