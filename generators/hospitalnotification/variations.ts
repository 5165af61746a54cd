import { objects } from '../../fhir/select.js';
import type { FhirObject } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import { sources } from '../../profiles/written/rule.js';
import { timeText } from '../building/stamp.js';
import {
  edge,
  entering,
  manyEpisodes,
  oddTimes,
  partyEdges,
  partyFields,
  patientEdges,
  patientFields,
  sendingEdges,
  textEdges,
  timeEdge,
} from '../messaging/edges.js';
import type { Variation } from '../variations/variation.js';
import type { HospitalNotificationOrder, HospitalStay } from './order.js';

function ofStay(change: (stay: FhirObject, size: number) => unknown): Pick<Variation, 'enter'> {
  return entering(({ stay }, size) => objects(stay).forEach((one) => change(one, size)));
}

/** Makes the last order the end of a stay that starts and ends at these times, with a leave between them if given. */
function lasting(start: string, end: string, ...leaves: [string, string][]): Pick<Variation, 'enter'> {
  return {
    enter(thread) {
      const first = nth(thread, -1);
      if (first.standard !== 'hospitalnotification' || thread.length > 1 || first.event !== 'admission')
        return undefined;
      const stay: HospitalStay = { type: 'inpatient', episodesOfCare: first.stay.episodesOfCare, start };
      const later = { ...first, requestReport: undefined };
      return [
        { ...first, stay },
        ...leaves.flatMap(([from, to]): HospitalNotificationOrder[] => [
          { ...later, event: 'leave-start', stay: { ...stay, leave: { start: from } } },
          { ...later, event: 'leave-end', stay: { ...stay, leave: { start: from, end: to } } },
        ]),
        { ...later, event: 'discharge', stay: { ...stay, end } },
      ];
    },
  };
}

const day = (number: number, hour: number): string => timeText(Date.UTC(2023, 0, number, hour) / 1000);

export const stayVariations: Variation[] = [
  ...textEdges([...patientFields, ...partyFields]),
  ...patientEdges,
  ...partyEdges,
  ...sendingEdges,
  ...oddTimes.map(([name, what, time]) =>
    timeEdge(
      `admitted/${name}`,
      `The patient is admitted ${what}.`,
      ofStay((stay) => stay.end ?? stay.leave ?? (stay.start = time)),
    ),
  ),
  ...oddTimes.map(([name, what, time]) =>
    timeEdge(`discharged/${name}`, `The patient is discharged ${what}.`, lasting('2023-11-01T08:00:00+01:00', time)),
  ),
  timeEdge('stay-of-no-time', 'The stay ends in the second that it starts.', lasting(day(5, 8), day(5, 8))),
  timeEdge('stay-of-years', 'The stay started before 1970.', lasting('1968-05-01T08:00:00+01:00', day(5, 8))),
  timeEdge(
    'stay-over-clock-change',
    'The stay ends at an earlier hour than it starts, as summer time ends between them.',
    lasting('2023-10-29T02:45:00+02:00', '2023-10-29T02:15:00+01:00'),
  ),
  timeEdge(
    'stay-with-decimals',
    'The times of the stay have decimals, and each its own zone.',
    lasting('2023-01-05T23:00:00.5-02:00', '2023-01-06T01:30:00.1234567Z'),
  ),
  edge('many/leaves', 'The stay has many leaves.', {
    size: { edge: 15, unit: 'leave' },
    enter: (thread, size, release) =>
      lasting(
        day(1, 8),
        day(size + 2, 8),
        ...Array.from({ length: size }, (_, index): [string, string] => [day(index + 2, 9), day(index + 2, 17)]),
      ).enter?.(thread, size, release),
  }),
  edge('many/episodes', 'The stay has many episodes of care.', {
    size: { edge: 12, unit: 'episode' },
    hint: 'Keep every episode-of-care identifier.',
    ...ofStay((stay, size) => (stay.episodesOfCare = manyEpisodes(size))),
  }),
  edge('episode-text', "The episode of care has the hospital's own id, which is no UUID.", {
    source: sources.episodeOfCare,
    hint: 'Keep an identifier as text, with its case.',
    ...ofStay((stay) => (stay.episodesOfCare = [{ type: 'local', id: 'FORL-007.Ab' }])),
  }),
  edge('episode-national', 'The only episode of care is the national one.', {
    source: sources.episodeOfCare,
    hint: 'Tell the kinds of episode by their systems, and demand neither.',
    ...ofStay((stay) => (stay.episodesOfCare = manyEpisodes(2).slice(1))),
  }),
];
