import { objects } from '../../../fhir/select.js';
import { producer, type ProducerBug } from '../bug.js';
import { cached, edit, editEach, editPrevious, remove } from '../editing.js';
import { files, objectsAt, payloads } from '../reading.js';

export const producers: ProducerBug[] = [
  producer('carecommunication', 'raw-line-break-in-attribute', {
    about: 'The XML template writes a line break as it is, and a reader turns it into a space.',
    text: (text, format) => (format === 'xml' ? text.replace(/&#(xA|10);/gi, '\n') : text),
  }),
  producer('carecommunication', 'narrative-ampersand', {
    about: 'The narrative is concatenated with only angle brackets escaped, so an ampersand breaks it.',
    text: (text) => text.replace(/<div\b.*?<\/div>/gs, (div) => div.replaceAll('&amp;', '&')),
  }),
  producer('carecommunication', 'compatibility-normalised', {
    about: 'The text is normalised with NFKC, which turns a superscript or a fraction into plain digits.',
    order: (order) => edit(order, 'text', (text) => (/[²³¹¼-¾⁰-₉]/.test(text) ? text.normalize('NFKC') : text)),
  }),
  producer('carecommunication', 'blank-lines-dropped', {
    about: 'The text is split into lines with RemoveEmptyEntries, which runs paragraphs together.',
    order: (order) => edit(order, 'text', (text) => text.replace(/(\r?\n){2,}/g, '\n')),
  }),
  producer('carecommunication', 'date-like-topic', {
    about: 'A topic that looks like a time is parsed as one, and written back in another form.',
    origin: 'https://github.com/godaddy/asherah/pull/333',
    order: (order) =>
      edit(order, 'topic', (topic) => topic.replace(/^(\d{4})-(\d\d)-(\d\d)T(\d\d:\d\d:\d\d)\S*$/, '$2/$3/$1 $4')),
  }),
  producer('carecommunication', 'names-title-cased', {
    about: "The author's family name is put in title case, which spoils a name such as McDonald or von Holck.",
    order: ({ author }) =>
      edit(author, 'family', (name) =>
        name.toLowerCase().replace(/(?<=^|[ -])\p{L}/gu, (letter) => letter.toUpperCase()),
      ),
  }),
  producer('carecommunication', 'sor-through-double', {
    about: 'SOR ids pass through a double, which changes the last digits of a long one.',
    order: ({ sender, receiver }) =>
      editEach([sender, receiver], 'sor', (sor) => (/^[1-9]\d*$/.test(sor) ? BigInt(Number(sor)).toString() : sor)),
  }),
  producer('carecommunication', 'url-safe-base64', {
    about: 'Attachments are encoded with the URL-safe base64 alphabet.',
    message: (bundle) => editEach(files(bundle), 'data', (data) => data.replaceAll('+', '-').replaceAll('/', '_')),
  }),
  producer('carecommunication', 'content-type-of-first', {
    about: "The content type is set outside the loop, so every attachment gets the first one's.",
    order: ({ attachments }) => editEach(attachments, 'contentType', (type) => attachments?.[0]?.contentType ?? type),
  }),
  producer('carecommunication', 'attachment-author-is-writer', {
    about: 'An attachment is always credited to whoever writes the letter.',
    order({ attachments = [], author }) {
      for (const attachment of attachments) if (attachment.author) attachment.author = author;
    },
  }),
  producer('carecommunication', 'history-in-twelve-hours', {
    about: "Earlier segments' times are written back with hh in place of HH, so afternoons become mornings.",
    order: (order) =>
      editPrevious(order, (bundle) =>
        editEach(objects(payloads(bundle), 'extension'), 'valueDateTime', (time) =>
          time.replace(/T(1[3-9]|2\d)/, (_, hour: string) => `T${String(Number(hour) - 12).padStart(2, '0')}`),
        ),
      ),
  }),
  producer('carecommunication', 'forward-without-data', {
    about: "A forward shares the reply's code, which strips the data from earlier attachments.",
    order(order) {
      if (order.action === 'forward') editPrevious(order, (bundle) => remove(files(bundle), 'data'));
    },
  }),
  producer('carecommunication', 'receiver-cached-by-gln', {
    about: "Receivers are cached by location number, so a second unit behind one number gets the first one's SOR id.",
    withState() {
      const units = new Map<unknown, string>();
      return {
        order({ receiver }) {
          receiver.sor = cached(units, receiver.gln, receiver.sor);
        },
      };
    },
  }),
  producer('hospitalnotification', 'zero-seconds-left-out', {
    about: 'The end of a stay is written with OffsetDateTime.toString(), which leaves out seconds that are zero.',
    message: (bundle) =>
      editEach(objectsAt(bundle, 'Encounter.period'), 'end', (time) => time.replace(/(T\d\d:\d\d):00(?=[Z+-])/, '$1')),
  }),
  producer('hospitalnotification', 'leave-end-overwrites-start', {
    about: 'One time is kept for a leave, so its end is also sent as its start.',
    order({ stay: { leave } }) {
      if (leave?.end) leave.start = leave.end;
    },
  }),
  producer('homecareobservation', 'micro-sign-filtered', {
    about: 'The filter for units does not let the micro sign through, so µmol/L becomes mol/L.',
    order: ({ measurements }) =>
      editEach(
        measurements.map(({ quantity }) => quantity),
        'unit',
        (unit) => unit.replace(/[\u00b5\u03bc]/g, ''),
      ),
  }),
  producer('homecareobservation', 'one-time-for-all', {
    about: 'Every measurement gets the time of the first.',
    order: ({ measurements }) => editEach(measurements, 'time', (time) => measurements[0]?.time ?? time),
  }),
  producer('homecareobservation', 'correction-forgets-consent', {
    about: 'The refusal of consent is written only in a new report, and not in its correction.',
    order(order) {
      if (order.action === 'modify') delete order.consentRefused;
    },
  }),
];
