import { tinyFile } from '../../generators/building/files.js';
import type { Measurement } from '../../generators/domain.js';
import type { HomeCareObservationOrder } from '../../generators/homecareobservation/order.js';
import { systems } from '../../profiles/codes/urls.js';
import { type Words, words } from '../../reports/words.js';
import { inTurn, type Scenario } from '../messaging/scenario.js';

export function measured(code: string, result: Partial<Measurement>): Measurement {
  return { codes: [{ system: systems.npu, code }], time: '2025-06-02T09:24:00+02:00', ...result };
}

export const pulse = measured('NPU21692', { quantity: { value: '92', unit: '1/min' } });
export const temperature = measured('NPU08676', { quantity: { value: '37.0', unit: '°C' } });
export const nitrite = measured('NPU21578', { text: 'Negativ' });

function reports(id: string, what: Words, ...changes: Partial<HomeCareObservationOrder>[]): Scenario {
  const steps: Scenario['steps'] = (stage) =>
    inTurn(
      ...changes.map((change) => ({ ...stage.plain<HomeCareObservationOrder>(), measurements: [pulse], ...change })),
    );
  return { id, what: what.en, danish: what.da, steps };
}

export function reportScenarios(): Scenario[] {
  const attachments = [{ title: 'EKG', contentType: 'image/png', data: tinyFile('image/png') }];
  return [
    reports('new', words('et prøvesvar med én måling', 'a report of one measurement'), {}),
    reports('new-decimal', words('en temperatur på 37.0', 'a temperature of 37.0'), { measurements: [temperature] }),
    reports('new-text-result', words('et resultat i ord', 'a result in words'), { measurements: [nitrite] }),
    reports('new-several', words('flere målinger, den ene med en kommentar', 'several measurements, one with a note'), {
      measurements: [{ ...pulse, note: 'Målt efter gåtur.' }, temperature, nitrite],
    }),
    reports('new-comment', words('en kommentar med æ, ø, å og linjeskift', 'a comment with æ, ø, å and line breaks'), {
      comment: 'Træt.\nSåret er rødt.\n\nPuls < 100',
    }),
    reports('new-file', words('et prøvesvar med et billede', 'a report with a picture'), { attachments }),
    reports(
      'new-consent-refused',
      words('et prøvesvar, som patienten ikke vil have delt', 'a report that the patient will not have shared'),
      { consentRefused: true },
    ),
    reports(
      'modify',
      words('en rettelse', 'a correction'),
      {},
      { action: 'modify', measurements: [temperature], comment: 'Forkert måling.' },
    ),
    reports(
      'retract',
      words('en annullering', 'a cancellation'),
      {},
      { action: 'retract', comment: 'Forkert patient.' },
    ),
  ];
}
