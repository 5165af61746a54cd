import type { FhirObject } from '../../fhir/value.js';
import { systems } from '../../profiles/codes/urls.js';
import { timeText } from '../building/stamp.js';
import {
  attachmentEdges,
  authorEdges,
  authorFields,
  ecprEdges,
  entering,
  type Field,
  field,
  oddTimes,
  partyEdges,
  partyFields,
  patientEdges,
  patientFields,
  sendingEdges,
  textEdges,
  timeEdge,
  titleField,
} from '../messaging/edges.js';
import { family, r4Page, type Variation } from '../variations/variation.js';

function measured(code: string, result: FhirObject, time: string = '2023-06-02T09:24:00+02:00'): FhirObject {
  return { codes: [{ system: systems.npu, code }], time, ...result };
}

const weight = (value: string, time?: string): FhirObject =>
  measured('NPU03804', { quantity: { value, unit: 'kg', ucum: 'kg' } }, time);

function measuring(results: (size: number) => FhirObject[]): Pick<Variation, 'enter'> {
  return entering((order, size) => (order.measurements = results(size)));
}

const prose: Field[] = [
  { ...field('comment', 'comment', 'comment'), isProse: true },
  { ...field('note', "measurement's note", 'measurements', 'note'), isProse: true },
];

const resultFields: Field[] = [
  {
    name: 'unit',
    label: 'unit',
    write: (order, unit) => void (order.measurements = [measured('NPU03804', { quantity: { value: '70', unit } })]),
  },
  field('initials', "requesting doctor's initials", 'receiver', 'requesterInitials'),
];

const number = family({
  kind: 'extent',
  source: r4Page('datatypes.html#decimal'),
  hint: 'Keep a decimal as its digits, in a BigDecimal or decimal, and write it with a point whatever the locale.',
});

const result = family({
  kind: 'extent',
  source: r4Page('observation.html'),
  hint: 'Keep every result, with its own code, time and unit, however many there are and however alike.',
});

const decimals = {
  zero: '0',
  'zero-point-zero': '0.0',
  negative: '-3.5',
  'trailing-zeros': '70.500',
  small: '0.00000012',
  precise: '1234.567891',
  thousands: '1000',
  large: '3000000000',
  exponent: '1.5e2',
};

export const reportVariations: Variation[] = [
  ...textEdges([...prose, titleField, ...patientFields, ...authorFields, ...partyFields], resultFields),
  ...patientEdges,
  ...ecprEdges,
  ...partyEdges,
  ...authorEdges,
  ...sendingEdges,
  ...attachmentEdges,
  ...Object.entries(decimals).map(([name, value]) =>
    number(`decimal/${name}`, `A measured value is ${value}.`, {
      isBeyondOrders: value.includes('e'),
      ...measuring(() => [weight(value)]),
    }),
  ),
  ...oddTimes.map(([name, what, time]) =>
    timeEdge(
      `measured/${name}`,
      `A measurement is made ${what}.`,
      measuring(() => [weight('70', time)]),
    ),
  ),
  timeEdge('measured/date', 'A measurement has a date, but no time of day.', {
    isBeyondOrders: true,
    ...measuring(() => [weight('70', '2023-06-02')]),
  }),
  result('many/measurements', 'The report has many results.', {
    size: { edge: 300, unit: 'result' },
    ...measuring((size) =>
      Array.from({ length: size }, (_, index) => weight(String(50 + index), timeText(1_685_690_000 + index * 60))),
    ),
  }),
  result(
    'measurements-same-time',
    'Two results have the same code and time.',
    measuring(() => [weight('70.1'), weight('70.4')]),
  ),
  result(
    'measurements-same-twice',
    'Two results are the same in everything.',
    measuring(() => [weight('70'), weight('70')]),
  ),
  result(
    'long/result',
    'A result in words has the 12 characters that the profile allows.',
    measuring(() => [measured('NPU04206', { text: 'Påvist <æøå>' })]),
  ),
  result(
    'result-like-number',
    'Results in words look like numbers.',
    measuring(() => ['+1', '0,5', '< 5'].map((text) => measured('NPU04206', { text }))),
  ),
  result(
    'unit-signs',
    'The units have signs and prefixes.',
    measuring(() =>
      [
        ['µmol/L', 'umol/L'],
        ['× 10⁹/L', '10*9/L'],
        ['%', '%'],
      ].map(([unit, ucum]) => measured('NPU02593', { quantity: { value: '7.2', unit, ucum } })),
    ),
  ),
];
