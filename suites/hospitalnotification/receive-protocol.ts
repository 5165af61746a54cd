import { entryResources } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { asUuid } from '../../generators/building/stamp.js';
import type { EpisodeOfCare, Patient } from '../../generators/domain.js';
import type { HospitalNotificationOrder } from '../../generators/hospitalnotification/order.js';
import { nth } from '../../io/lists.js';
import { joined, type Words, words } from '../../reports/words.js';
import {
  type Act,
  both,
  type Give,
  kit,
  type NumberedStep,
  optional,
  person,
  type Protocol,
  type ProtocolSection,
  receives,
  sameAgain,
  usual,
} from '../certification/protocol.js';
import type { Rehearsal } from '../certification/rehearsal.js';
import type { PastMessage } from '../dry-run/case.js';
import { messageFrom } from '../messaging/inspect.js';
import { type Happening, noticeAfter, otherDepartment, timeNow } from './protocol-notices.js';
import type { Turn } from './scenarios.js';

interface Telling extends Partial<Omit<Happening, 'turn'>> {
  change?(order: HospitalNotificationOrder, rehearsal: Rehearsal): Partial<HospitalNotificationOrder>;
  edit?(message: Resource): void;
}

function notice(turn: Turn, { change, edit, ...happening }: Telling = {}): Give['give'] {
  return (rehearsal) => {
    const time = turn === 'modify' ? rehearsal.timeAgo(120) : timeNow();
    const order = noticeAfter(rehearsal.last, rehearsal, { turn, time, ...happening });
    return rehearsal.write({ ...order, ...change?.(order, rehearsal) }, { edit });
  };
}

const turnsOfCodes: Record<string, Turn> = {
  STIN: 'admission',
  STAA: 'emergency',
  STOR: 'leave-start',
  SLOR: 'leave-end',
  SLHJ: 'discharge',
  MORS: 'death',
  RE: 'modify',
  AN: 'retract',
};

/** `name` is that of MedCom's file, which starts with the code of what it tells. */
function arrives(step: string, name: string, telling?: Telling): Act[] {
  return receives(step, notice(turnsOfCodes[name.replace(/^TEK_/, '').replace(/_.*/, '')] ?? 'admission', telling), {
    example: `Ex_${name}`,
  });
}

const absent = words(
  'Borgeren står som fraværende på grund af sygehusopholdet.',
  'The citizen stands as absent, at the hospital.',
);
const active = words('Borgeren står som aktiv igen.', 'The citizen stands as active again.');
const dead = words('Borgeren står som død.', 'The citizen stands as dead.');

const shown = (number: string, state: Words): NumberedStep =>
  both(
    number,
    joined([
      words(
        'Indlæs hvert advis om sygehusophold, og vis dets status og tidspunkt.',
        'Load each notification, and show its status and time.',
      ),
      state,
    ]),
  );
const reportSent = (number: string): NumberedStep =>
  person(
    number,
    words(
      'Vis, at hvert advis, som beder om det, har udløst en indlæggelsesrapport (XDIS16).',
      'Show that each notification that asks for one has set off a report of admission (XDIS16).',
    ),
  );
const noReport = (number: string): NumberedStep =>
  person(
    number,
    words(
      'Vis, at et advis, som ikke beder om det, ikke har udløst en indlæggelsesrapport (XDIS16).',
      'Show that a notification that asks for none has set off no report of admission (XDIS16).',
    ),
  );

/** A stay, of which the next step is that no report was sent. */
function course(number: string, title: Words, state: Words, ...names: string[]): ProtocolSection {
  const next = number.replace(/\d+$/, (last) => String(Number(last) + 1));
  return {
    number,
    title,
    acts: names.flatMap((name) => arrives(number, name)),
    steps: [shown(number, state), noReport(next)],
  };
}

const elsewhere: Telling = { isFirst: true, change: () => ({ sender: otherDepartment }) };

const stays: ProtocolSection[] = [
  { number: '3.2', title: usual.scriptsTitle, isOptional: true, steps: [person('3.2.1.1', usual.scripts, optional)] },
  {
    number: '3.3.1.1',
    title: words('Indlæggelse', 'An admission'),
    acts: arrives('3.3.1.1', 'STIN_A'),
    steps: [
      shown(
        '3.3.1.1',
        joined([
          words('CPR-nummer og afdeling skal også ses.', 'The CPR number and the department must be shown too.'),
          absent,
        ]),
      ),
      reportSent('3.3.1.2'),
      kit('3.3.12.1', words('Adviset er indlæst.', 'The notification is loaded.')),
      person(
        '3.3.12.2',
        words(
          'Vis CPR-nummer, status, tidspunkt, sygehus, afdeling og afsnit. Navne, som mangler, slås op i SOR.',
          'Show the CPR number, status, time, hospital, department and unit. Names that are missing are looked up in SOR.',
        ),
      ),
      person(
        '3.3.12.3',
        words(
          'Vis, at meddelelsen hedder ”Advis om sygehusophold”.',
          'Show that the message is called "Advis om sygehusophold".',
        ),
      ),
      person(
        '3.3.12.4',
        words(
          'Hvis felterne har overskrifter: vis, at de er MedComs eller lige så tydelige.',
          "If the fields have headings: show that they are MedCom's, or as clear.",
        ),
        optional,
      ),
    ],
  },
  {
    number: '3.3.1.3',
    title: words('Overflytning til en anden region', 'A transfer to another region'),
    acts: [...arrives('3.3.1.3', 'STIN_B1'), ...arrives('3.3.1.3', 'STIN_B2', elsewhere)],
    steps: [shown('3.3.1.3', absent), reportSent('3.3.1.4')],
  },
  {
    number: '3.3.2',
    title: words('Overflytning inden for regionen', 'A transfer within the region'),
    acts: [...arrives('3.3.2.1', 'STIN_C1'), ...arrives('3.3.2.1', 'STIN_C2', { ...elsewhere, requestReport: false })],
    steps: [shown('3.3.2.1', absent), noReport('3.3.2.2')],
  },
  {
    number: '3.3.3',
    title: words('Akut ambulant ophold', 'An emergency visit'),
    acts: arrives('3.3.3.1', 'STAA_D'),
    steps: [shown('3.3.3.1', absent), reportSent('3.3.3.2')],
  },
  course(
    '3.3.4.1',
    words('Akut ambulant og så indlagt', 'An emergency visit that becomes a stay'),
    absent,
    'STAA_E',
    'STIN_E',
  ),
  course('3.3.5.1', words('Start af orlov', 'The start of a leave'), absent, 'STIN_F', 'STOR_F'),
  course('3.3.6.1', words('Slut på orlov', 'The end of a leave'), absent, 'STIN_G', 'STOR_G', 'SLOR_G'),
  course('3.3.7.1', words('Udskrivelse', 'A discharge'), active, 'STIN_H', 'SLHJ_H'),
  course(
    '3.3.7.3',
    words('Udskrivelse under orlov', 'A discharge during a leave'),
    active,
    'STIN_I',
    'STOR_I',
    'SLHJ_I',
  ),
  course('3.3.8.1', words('Død ved ankomst', 'A death before arrival'), dead, 'MORS_J'),
  course('3.3.8.3', words('Død under ophold', 'A death during a stay'), dead, 'STIN_K', 'MORS_K'),
  course('3.3.8.5', words('Død under orlov', 'A death during a leave'), dead, 'STIN_L', 'STOR_L', 'MORS_L'),
  {
    number: '3.3.9',
    title: words('Opholdet afsluttes med håndkraft', 'A stay that is ended by hand'),
    acts: arrives('3.3.9.1', 'STIN_M'),
    steps: [
      both(
        '3.3.9.1',
        joined([
          words(
            'Indlæs adviset, og afslut selv opholdet, som når SLHJ udebliver.',
            'Load the notification, and end the stay yourself, as when no SLHJ comes.',
          ),
          active,
        ]),
      ),
    ],
  },
  course(
    '3.3.10.1',
    words('Rettelse af tidspunkt', 'A corrected time'),
    words('Brugeren kan se, at tidspunktet er rettet.', 'The user can see that the time was corrected.'),
    'STIN_O',
    'RE_STIN_O',
  ),
  {
    number: '3.3.10.3',
    title: words('Rettelse af afdeling og så annullering', 'A corrected department, and then a cancellation'),
    acts: [
      ...arrives('3.3.10.3', 'STIN_P'),
      ...arrives('3.3.10.3', 'RE_STIN_P', {
        change: ({ stay }, { last }) => ({
          sender: otherDepartment,
          stay: { ...stay, start: last?.message.content.stay?.start ?? stay.start },
        }),
      }),
      ...arrives('3.3.11.3', 'AN_STIN_P', { change: () => ({ sender: otherDepartment }) }),
    ],
    steps: [
      shown(
        '3.3.10.3',
        words('Brugeren kan se, at afdelingen er rettet.', 'The user can see that the department was corrected.'),
      ),
      noReport('3.3.10.4'),
      both(
        '3.3.11.3',
        joined([
          words(
            'Indlæs annulleringen, og vis, at det rettede advis er annulleret.',
            'Load the cancellation, and show that the corrected notification is cancelled.',
          ),
          active,
        ]),
      ),
    ],
  },
  course(
    '3.3.11.1',
    words('Annullering', 'A cancellation'),
    joined([words('Brugeren får besked om annulleringen.', 'The user is told of the cancellation.'), active]),
    'STIN_N',
    'AN_STIN_N',
  ),
];

function withEpisodes(...types: EpisodeOfCare['type'][]): Telling {
  return {
    change: ({ stay }, rehearsal) => {
      const idOf = (type: string): string =>
        type === 'lpr3' ? `urn:uuid:${asUuid(rehearsal.uuid(type).replaceAll('-', ''), 5)}` : rehearsal.uuid(type);
      return { stay: { ...stay, episodesOfCare: types.map((type) => ({ type, id: idOf(type) })) } };
    },
  };
}

function episodeReturned(number: string, which: Words): NumberedStep {
  return person(
    number,
    words(
      `Vis, at indlæggelsesrapporten har ${which.da} uden bindestreger, og at brugeren kan se, at de to hører sammen.`,
      `Show that the report of admission has ${which.en} without hyphens, and that the user can see that the two belong together.`,
    ),
  );
}

const localId = words('det lokale forløbs-id', 'the local episode id');

/** An emergency visit, the admission and the discharge, as they were sent. */
function lateStay(index: number): Give['give'] {
  return (rehearsal) => {
    let last: Pick<PastMessage, 'file' | 'message'> | undefined;
    const files = (['emergency', 'admission', 'discharge'] as const).map((turn, position) => {
      const minutesAgo = 2 - position;
      const order = noticeAfter(last, rehearsal, { turn, time: rehearsal.timeAgo(minutesAgo) });
      const stay = { ...order.stay, episodesOfCare: [{ type: 'local' as const, id: rehearsal.uuid('late') }] };
      const file = rehearsal.write({ ...order, stay }, { name: turn, minutesAgo });
      const message = messageFrom(file.content);
      last = message && { file, message };
      return file;
    });
    return nth(files, index);
  };
}

const stranger: Patient = { cpr: '0202020000', family: 'Ukendt', given: ['Ulla'] };

function withoutClass(message: Resource): void {
  for (const encounter of entryResources(message, 'Encounter')) delete encounter.class;
}

const technical: ProtocolSection[] = [
  {
    number: '3.4.1',
    title: words('Kvittering og indlæggelsesrapport', 'The answer and the report of admission'),
    acts: arrives('3.4.1.3', 'TEK_STIN_A'),
    steps: [
      kit('3.4.1.3', usual.loads),
      person('3.4.1.1', usual.howLoaded),
      person(
        '3.4.1.2',
        words(
          'Kør MedComs testscripts for afsendelse af kvitteringer. Alle skal bestå.',
          "Run MedCom's test scripts for acknowledging a message. All must pass.",
        ),
      ),
      person(
        '3.4.1.4',
        words(
          'Åbn en sendt XDIS16. Den skal bestå MedComs validering, gå til den modtager, adviset nævner, og være senere end adviset.',
          "Open an XDIS16 that was sent. It must pass MedCom's validation, go to the receiver that the notification names, and be later than it.",
        ),
      ),
      person(
        '3.4.1.5',
        words(
          'Beskriv, hvad systemet gør med XCTL01, XCTL02 og XCTL03 for en indlæggelsesrapport.',
          'Describe what the system does with XCTL01, XCTL02 and XCTL03 for a report of admission.',
        ),
      ),
    ],
  },
  {
    number: '3.4.2.1',
    title: words('Lokalt forløbs-id', 'A local episode of care'),
    acts: arrives('3.4.2.1', 'TEK_ID_LOCAL', withEpisodes('local')),
    steps: [{ ...episodeReturned('3.4.2.1', localId), by: 'both' }],
  },
  {
    number: '3.4.2.2',
    title: words('Forløbs-id fra LPR3', 'An episode of care from LPR3'),
    acts: arrives('3.4.2.2', 'TEK_ID_LPR3', withEpisodes('lpr3')),
    steps: [kit('3.4.2.2', usual.loads), episodeReturned('3.4.2.3', words('LPR3-id’et', 'the LPR3 id'))],
  },
  {
    number: '3.4.2.4',
    title: words('To forløbs-id’er', 'Two episodes of care'),
    acts: arrives('3.4.2.4', 'TEK_ID_2', withEpisodes('lpr3', 'local')),
    steps: [kit('3.4.2.4', usual.loads), episodeReturned('3.4.2.5', localId)],
  },
  {
    number: '3.4.3',
    title: words('Adviser i forkert rækkefølge', 'Notifications in the wrong order'),
    acts: [
      ...receives('3.4.3.1', lateStay(0), { example: 'Ex_TEK_STAA_A' }),
      ...receives('3.4.3.2', lateStay(2), { example: 'Ex_TEK_SLHJ_A' }),
      ...receives('3.4.3.3', lateStay(1), { example: 'Ex_TEK_STIN_B' }),
    ],
    steps: [
      both('3.4.3.1', joined([words('Indlæs det akutte ophold.', 'Load the emergency visit.'), absent])),
      both('3.4.3.2', joined([words('Indlæs udskrivelsen.', 'Load the discharge.'), active])),
      both(
        '3.4.3.3',
        words(
          'Indlæs den forsinkede indlæggelse. Den ses i historikken, men borgeren er stadig aktiv.',
          'Load the late admission. It is shown in the history, but the citizen is still active.',
        ),
      ),
    ],
  },
  {
    number: '3.4.4',
    title: words('En dublet', 'A duplicate'),
    acts: [
      ...receives('3.4.4.1', notice('admission'), { example: 'Ex_TEK_DUB', answerStep: '3.4.4.2' }),
      ...receives('3.4.4.3', sameAgain, { example: 'Ex_TEK_DUB', answerStep: '3.4.4.4' }),
    ],
    steps: [
      person(
        '3.4.4.1',
        words(
          'Indlæs adviset, og vis, at brugeren kan se det.',
          'Load the notification, and show that the user can see it.',
        ),
      ),
      kit('3.4.4.2', usual.acknowledges),
      person(
        '3.4.4.3',
        words(
          'Indlæs det igen. Brugeren ser stadig kun ét, og der sendes ingen ny XDIS16.',
          'Load it again. The user still sees only one, and no new XDIS16 is sent.',
        ),
      ),
      kit('3.4.4.4', usual.acknowledges),
    ],
  },
  {
    number: '3.4.5',
    title: words('En borger uden sag', 'A citizen with no case'),
    acts: receives('3.4.5.1', notice('admission', { change: () => ({ patient: stranger }) }), {
      example: 'Ex_TEK_LOV',
      answerStep: '3.4.5.2',
    }),
    steps: [
      person(
        '3.4.5.1',
        words(
          'Indlæs adviset om en borger, som ikke har en sag. Brugeren må ikke få det at se.',
          'Load the notification about a citizen who has no case. The user must not be shown it.',
        ),
      ),
      kit('3.4.5.2', usual.acknowledges),
      person('3.4.5.3', words('Vis, at modtagelsen står i loggen.', 'Show that its arrival is in the log.')),
    ],
  },
  {
    number: '3.4.6',
    title: words('Et ugyldigt advis', 'An invalid notification'),
    acts: receives('3.4.6.1', notice('admission', { edit: withoutClass }), {
      example: 'Ex_TEK_FCC',
      answer: 'fatal-error',
    }),
    steps: [
      kit('3.4.6.1', joined([words('Indlæs det ugyldige advis.', 'Load the invalid notification.'), usual.refuses])),
      person('3.4.6.2', usual.hidesInvalid),
    ],
  },
  {
    number: '3.4.7',
    title: usual.formatsTitle,
    acts: (['xml', 'json'] as const).flatMap((format) =>
      receives('3.4.7.1', notice(format === 'xml' ? 'admission' : 'discharge'), { format }),
    ),
    steps: [kit('3.4.7.1', usual.bothFormats)],
  },
];

export const noticeReceiving: Protocol = { version: '3.0', suffix: 'R', sections: [...stays, ...technical] };
