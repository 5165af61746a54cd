import { objects } from '../../../fhir/select.js';
import { crashIf, producer, type ProducerBug } from '../bug.js';
import { cached, edit, editEach, editList, editPrevious, lastOfEach } from '../editing.js';
import { payloads, stringsAt } from '../reading.js';

export const producers: ProducerBug[] = [
  producer('carecommunication', 'backslash-unescaped', {
    about: 'The home-made JSON escaper handles quotes and control characters, but not the backslash.',
    text: (text, format) => (format === 'json' ? text.replaceAll('\\\\', '\\') : text),
  }),
  producer('carecommunication', 'escaper-skips-entities', {
    about: 'The escaper leaves alone what looks like an entity already, so a typed one is decoded on arrival.',
    text: (text, format) => (format === 'xml' ? text.replace(/&amp;(lt|gt|amp|quot|#\d+);/g, '&$1;') : text),
  }),
  producer('carecommunication', 'braces-in-format-string', {
    about: 'The text is part of a format string for the log, where a brace throws.',
    order: ({ text }) => crashIf(/[{}]/.test(text)),
  }),
  producer('carecommunication', 'text-cut-at-8000', {
    about: 'The draft is saved through a VARCHAR(8000) parameter, which cuts it silently.',
    order: (order) => edit(order, 'text', (text) => text.slice(0, 8000)),
  }),
  producer('carecommunication', 'topic-only-for-other', {
    about: 'The topic is written only when the category demands it.',
    order(order) {
      if (order.category !== 'other') delete order.topic;
    },
  }),
  producer('carecommunication', 'phone-last-eight-digits', {
    about: 'A phone number is cut to its last eight digits, which loses a foreign country code.',
    order: ({ author }) =>
      edit(author, 'phone', (phone) => (/^(\+|00)(?!45)/.test(phone) ? phone.replace(/\D/g, '').slice(-8) : phone)),
  }),
  producer('carecommunication', 'regional-ecpr-as-national', {
    about: 'Every replacement number is written under the national X-eCPR system.',
    order({ patient }) {
      if (patient.ecpr?.type === 'd-ecpr') patient.ecpr = { type: 'x-ecpr', value: patient.ecpr.value };
    },
  }),
  producer('carecommunication', 'blob-cut-at-64k', {
    about: 'Attachments are kept in a BLOB column, which silently cuts them at 65,535 bytes.',
    order: ({ attachments }) => editEach(attachments, 'data', (data) => data.slice(0, 87_380)),
  }),
  producer('carecommunication', 'link-encoded-twice', {
    about: 'A link is percent-encoded though it is so already.',
    order: ({ attachments }) => editEach(attachments, 'url', (url) => url.replaceAll('%', '%25')),
  }),
  producer('carecommunication', 'creation-offset-fixed', {
    about: "An attachment's clock time is written with a fixed offset of one hour, also in summer.",
    order: ({ attachments }) => editEach(attachments, 'created', (time) => time.replace(/\+02:00$/, '+01:00')),
  }),
  producer('carecommunication', 'history-escaped-again', {
    about: 'Earlier segments are stored HTML-escaped, and repeated without being unescaped.',
    order: (order) =>
      editPrevious(order, (bundle) =>
        editEach(payloads(bundle), 'contentString', (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')),
      ),
  }),
  producer('carecommunication', 'history-gets-own-phone', {
    about: "One contact object is shared by all segments, so earlier authors get the new author's phone number.",
    order: (order) =>
      editPrevious(order, (bundle) =>
        editEach(objects(payloads(bundle), 'extension', 'valueContactPoint'), 'value', () => order.author.phone),
      ),
  }),
  producer('carecommunication', 'patient-name-never-refreshed', {
    about: 'Patients are cached by CPR number for ever, so a changed name is not sent.',
    withState() {
      const names = new Map<unknown, string>();
      return {
        order({ patient }) {
          if (patient.cpr) patient.family = cached(names, patient.cpr, patient.family);
        },
      };
    },
  }),
  producer('hospitalnotification', 'end-gets-start-offset', {
    about: 'A stay has one offset column, so an end after a change of summer time is an hour off.',
    order: ({ stay }) =>
      edit(stay, 'end', (end) =>
        end.replace(/(Z|[+-]\d\d:\d\d)$/, (own) => /(Z|[+-]\d\d:\d\d)$/.exec(stay.start)?.[0] ?? own),
      ),
  }),
  producer('hospitalnotification', 'one-episode-per-type', {
    about: 'Episodes are kept in a map by type, so only one of several local ones is sent.',
    order: ({ stay }) => editList(stay, 'episodesOfCare', (all) => lastOfEach(all, ({ type }) => type)),
  }),
  producer('hospitalnotification', 'correction-keeps-old-start', {
    about: "A correction copies the stay's start from the notification that it corrects.",
    order(order) {
      if (order.action === 'modify')
        editPrevious(order, (bundle) =>
          edit(order.stay, 'start', (start) => stringsAt(bundle, 'Encounter.period.start')[0] ?? start),
        );
    },
  }),
  producer('homecareobservation', 'thousands-separator', {
    about: 'Values in XML are formatted with a grouping separator, so 1200 becomes 1.200.',
    text: (text, format) =>
      format === 'xml' ? text.replace(/(<valueQuantity>\s*<value value="\d{1,3})(\d{3}")/g, '$1.$2') : text,
  }),
  producer('homecareobservation', 'provider-number-as-int', {
    about: 'The provider number is held as an integer, and loses its leading zeros.',
    order: ({ receiver }) => edit(receiver, 'providerNumber', (number) => number.replace(/^0+(?=\d)/, '')),
  }),
];
