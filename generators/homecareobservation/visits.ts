import fc, { type Arbitrary } from 'fast-check';
import type { Release } from '../../profiles/catalogue/release.js';
import { record } from '../arbitraries/basics.js';
import { measuredValue, type MeasuredValue, type Quantities, urineProtein } from '../arbitraries/measurements.js';
import type { InstanceOptions } from '../options.js';

// Written by a language model, and read by no clinician.

interface VisitStory {
  /** What is measured, with a range that fits the comment. */
  ranges: [keyof Quantities, number, number][];
  /** On the first measurement. */
  note: string;
  urine?: string;
  comment: string;
}

const stories: VisitStory[] = [
  {
    ranges: [
      ['temperature', 38.1, 38.9],
      ['systolic', 118, 142],
      ['diastolic', 66, 82],
      ['pulse', 88, 104],
      ['crp', 45, 110],
    ],
    note: 'Målt i øret.',
    urine: '+1',
    comment:
      'Borgeren har haft svie ved vandladning og feber siden i går, men er vågen og klar. Urinen er sendt til dyrkning. Vil I tage stilling til behandling?',
  },
  {
    ranges: [
      ['respiration', 22, 26],
      ['temperature', 38.2, 39.1],
      ['pulse', 92, 108],
      ['systolic', 112, 138],
      ['diastolic', 64, 80],
      ['crp', 70, 160],
    ],
    note: 'Talt i hvile over et minut.',
    comment:
      'Borgeren har hostet i fire dage og bliver forpustet ved gang. Lægen er orienteret pr. telefon og kommer på sygebesøg.',
  },
  {
    ranges: [
      ['glucose', 14, 19],
      ['temperature', 36.5, 37.2],
      ['systolic', 126, 148],
      ['diastolic', 70, 86],
      ['pulse', 68, 86],
    ],
    note: 'Målt før måltid.',
    urine: 'Negativ',
    comment:
      'Blodsukkeret har ligget højt, siden borgeren begyndte på prednisolon. Borgeren er tørstig, men ellers upåvirket. Skal insulinen justeres?',
  },
  {
    ranges: [
      ['weight', 72, 88],
      ['systolic', 128, 152],
      ['diastolic', 74, 88],
      ['pulse', 76, 94],
      ['respiration', 16, 20],
    ],
    note: 'Vejet i let tøj uden sko.',
    comment:
      'Borgeren har taget 3 kg på i løbet af en uge og har hævede ankler, men ingen åndenød i hvile. Skal den vanddrivende medicin øges?',
  },
  {
    ranges: [
      ['systolic', 124, 138],
      ['diastolic', 72, 84],
      ['pulse', 62, 78],
      ['temperature', 36.4, 37.1],
    ],
    note: 'Målt siddende efter fem minutters hvile.',
    comment:
      'Aftalt kontrol efter ændring af blodtryksmedicinen. Borgeren er ikke længere svimmel. Vi afslutter, medmindre I ønsker flere målinger.',
  },
];

export interface HomeVisit {
  results: MeasuredValue[];
  comment?: string;
}

/** What an acute care team measures on one visit, and its comment on that. */
export function visit(release: Release, options: InstanceOptions): Arbitrary<HomeVisit> {
  const isMinimal = options.detail === 'minimal';
  const told = ({ ranges, note, urine, comment }: VisitStory): Arbitrary<HomeVisit> => {
    const numbers = ranges.map(([kind, low, high], index) =>
      measuredValue(release, kind, [low, high], fc.constant(index === 0 && !isMinimal ? note : undefined), {
        detail: isMinimal ? 'minimal' : 'full',
      }),
    );
    const texts = urine ? [fc.constant<MeasuredValue>({ codes: [urineProtein(release)], text: urine })] : [];
    if (isMinimal) return record<HomeVisit>({ results: fc.tuple(...numbers.slice(0, 1)) });
    return record<HomeVisit>({ results: fc.tuple(...numbers, ...texts), comment: fc.constant(comment) });
  };
  // A full report has a result that is a text too.
  const fitting = stories.filter(({ urine }) => urine ?? options.detail !== 'full');
  return fc.oneof({ withCrossShrink: true }, ...fitting.map(told));
}
