import { describe } from 'vitest';
import { clinic, fileOf, fulfil, home, nurse, patient } from '../../test-support/judging.js';
import { cases, missing, set, should } from '../../test-support/slips.js';

describe('a HomeCareObservation', () => {
  const ig = 'homecareobservation@1.2.1';
  const time = '2025-06-02T09:24:00Z';
  const code = (text) => ({ system: 'http://npu-terminology.org', code: text });
  const pulse = { codes: [code('NPU21692')], time, quantity: { value: '92', unit: '1/min' } };
  const nitrite = { codes: [code('NPU21578')], time, text: 'Negativ' };
  const coded = { ...pulse, quantity: { ...pulse.quantity, ucum: '/min' } };
  const picture = { title: 'EKG', contentType: 'image/png', data: 'YWJj' };
  const report = {
    standard: 'homecareobservation',
    action: 'new',
    sender: home,
    receiver: clinic,
    patient,
    author: nurse,
    measurements: [pulse],
  };
  const measured = (...measurements) => ({ measurements });
  const at = (child) => `order/measurements Observation.${child}`;

  cases('a report', ig, () => report, [
    [
      {},
      { sender: { ...home, producerId: 'ABC' } },
      should('order/parties MessageHeader', "The sender's producer id", 'ABC', 'KAF'),
    ],
    [
      {},
      { receiver: { ...clinic, providerNumber: '000001' } },
      should('order/parties MessageHeader', "The receiver's provider number", '000001', '061654'),
    ],
    [{ comment: 'a' }, { comment: 'b' }, should('order/text DiagnosticReport.conclusion', 'The comment', 'b', 'a')],
    [
      {},
      { author: { ...nurse, phone: '20654321' } },
      should('order/author DiagnosticReport.performer', "The author's phone number", '20654321', '20123456'),
    ],
    [
      {},
      (m) => {
        m.one('PractitionerRole').telecom = m.one('Practitioner').telecom;
        delete m.one('Practitioner').telecom;
      },
    ],
    [
      {},
      { consentRefused: true },
      'order/consent DiagnosticReport.meta: The report has the security label R, but consent was not refused.',
    ],
    [
      { consentRefused: true },
      { consentRefused: false },
      'order/consent DiagnosticReport.meta: The report lacks the security label R.',
    ],
    [
      measured(pulse, nitrite),
      measured(nitrite),
      'order/measurements DiagnosticReport.result: The measurement NPU21692 is missing.',
    ],
    [
      {},
      measured(nitrite, pulse),
      'order/measurements DiagnosticReport.result: The measurement NPU21578 was not ordered.',
    ],
    [{}, measured({ ...pulse, codes: nitrite.codes }), should(at('code'), 'The code', 'NPU21578', 'NPU21692')],
    [measured({ ...pulse, codes: [code('a'), ...pulse.codes] }), measured(pulse)],
    [{}, set('Observation', { effectiveDateTime: '2025' }), should(at('effectiveDateTime'), 'The time', '2025', time)],
    [measured({ ...pulse, note: 'a' }), measured(pulse), missing(at('note'), 'The note', 'a')],
    [measured(nitrite), measured({ ...nitrite, text: 'a' }), should(at('valueString'), 'The result', 'a', 'Negativ')],
    [
      {},
      measured({ ...pulse, quantity: { value: '92.0', unit: 'a' } }),
      should(at('valueQuantity.value'), 'The value', '92.0', '92'),
      should(at('valueQuantity.unit'), 'The unit', 'a', '1/min'),
    ],
    [measured(coded), set('Observation', { valueQuantity: { value: 92, unit: 'a', code: '/min' } })],
    [
      measured(coded),
      set('Observation', { valueQuantity: { value: 92, unit: 'a', code: 'a' } }),
      should(at('valueQuantity.unit'), 'The unit', 'a', '1/min'),
    ],
    [
      { attachments: [picture] },
      { attachments: undefined },
      'order/attachments DiagnosticReport.media: The attachment "EKG" is missing.',
    ],
    [
      { attachments: [picture] },
      { attachments: [{ ...picture, title: 'a' }] },
      should('order/attachments Media.content', 'The title of the attachment "EKG"', 'a', 'EKG'),
    ],
    [{}, (m) => delete m.header.focus],
  ]);

  cases('a later report', ig, () => ({ ...report, comment: 'a', previous: fileOf(fulfil(ig, report)) }), [
    [{ action: 'retract' }, set('DiagnosticReport', { result: undefined })],
    [{ action: 'modify' }, (m) => m.remove(...m.earlier)],
    [
      { action: 'modify' },
      (m, previous) => {
        const { own } = m;
        own.target[0].reference = `MessageHeader/${(m.header.id = previous.entry[0].resource.id)}`;
        m.bundle.entry.reverse();
      },
    ],
  ]);
});
