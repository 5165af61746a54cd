import type { Measurement } from '../../generators/domain.js';
import { tinyFile } from '../../generators/files.js';
import type { HomeCareObservationOrder as Report } from '../../generators/order.js';
import { systems } from '../../profiles/codes/urls.js';
import { inTurn, type Scenario } from './scenario.js';

function measured(code: string, result: Partial<Measurement>): Measurement {
  return { codes: [{ system: systems.npu, code }], time: '2025-06-02T09:24:00+02:00', ...result };
}

const PULSE = measured('NPU21692', { quantity: { value: '92', unit: '1/min' } });
const TEMPERATURE = measured('NPU08676', { quantity: { value: '37.0', unit: '°C' } });
const NITRITE = measured('NPU21578', { text: 'Negativ' });

function reports(id: string, what: string, ...changes: Partial<Report>[]): Scenario {
  const steps: Scenario['steps'] = (stage) =>
    inTurn(...changes.map((change) => ({ ...stage.plain<Report>(), measurements: [PULSE], ...change })));
  return { id, what, steps };
}

export function homeCareObservationScenarios(): Scenario[] {
  const attachments = [{ title: 'EKG', contentType: 'image/png', data: tinyFile('image/png') }];
  return [
    reports('new', 'a report of one measurement', {}),
    reports('new-decimal', 'a temperature of 37.0', { measurements: [TEMPERATURE] }),
    reports('new-text-result', 'a result in words', { measurements: [NITRITE] }),
    reports('new-several', 'several measurements, one with a note', {
      measurements: [{ ...PULSE, note: 'Målt efter gåtur.' }, TEMPERATURE, NITRITE],
    }),
    reports('new-comment', 'a comment with æ, ø, å and line breaks', {
      comment: 'Træt.\nSåret er rødt.\n\nPuls < 100',
    }),
    reports('new-file', 'a report with a picture', { attachments }),
    reports('new-consent-refused', 'a report that the patient will not have shared', { consentRefused: true }),
    reports(
      'modify',
      'a correction',
      {},
      { action: 'modify', measurements: [TEMPERATURE], comment: 'Forkert måling.' },
    ),
    reports('retract', 'a cancellation', {}, { action: 'retract', comment: 'Forkert patient.' }),
  ];
}
