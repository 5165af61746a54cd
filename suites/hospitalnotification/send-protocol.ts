import { timeText } from '../../generators/building/stamp.js';
import type { HospitalNotificationOrder } from '../../generators/hospitalnotification/order.js';
import { partiesOf } from '../../generators/messaging/previous.js';
import { nth } from '../../io/lists.js';
import { readParty } from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { joined, type Words, words } from '../../reports/words.js';
import {
  both,
  inEnvelope,
  kit,
  type NumberedStep,
  optional,
  type Ordered,
  person,
  type Protocol,
  type ProtocolSection,
  type StepChecks,
  usual,
} from '../certification/protocol.js';
import { sameInstant } from '../messaging/compare.js';
import { noticeAfter, otherDepartment, timeNow, timeOfEvent, withTimeOfEvent } from './protocol-notices.js';
import type { Turn } from './scenarios.js';

type Notice = Ordered<HospitalNotificationOrder>;

const timeLabels = ['Start', 'Start of leave', 'End of leave', 'End'];

function withOwnTime(order: HospitalNotificationOrder, { content }: Message): HospitalNotificationOrder {
  const time = content.stay && timeOfEvent(order.event, content.stay);
  if (time === undefined || order.action === 'retract') return order;
  const start = order.previous ? order.stay.start : (content.stay?.start ?? time);
  return { ...order, stay: withTimeOfEvent(order.event, { ...order.stay, start }, time) };
}

/** The user chooses when each thing happened, since a real system refuses stays that overlap. */
function notifies(step: string, ...turns: Turn[]): Notice[] {
  return turns.map((turn) => ({
    step,
    order: (rehearsal) =>
      noticeAfter(rehearsal.last, rehearsal, {
        turn,
        time: rehearsal.timeAgo(turn === 'modify' ? 90 : 60 - 5 * rehearsal.past.length),
      }),
    adopt: withOwnTime,
    free: timeLabels,
  }));
}

/** A time that cannot be that of the entry. */
function notifiesAt(step: string, turn: Turn, daysAgo: number, hour: number): Notice {
  return {
    step,
    order(rehearsal) {
      const day = rehearsal.timeAgo(daysAgo * 24 * 60).slice(0, 10);
      const zone = timeText(Date.parse(`${day}T12:00:00Z`) / 1000).slice(19);
      return noticeAfter(rehearsal.last, rehearsal, { turn, time: `${day}T${hour}:00:00${zone}` });
    },
  };
}

const noReport: StepChecks = {
  check: ({ message: { content }, rehearsal }) =>
    content.requestReport === true &&
    (content.event !== 'admission' || rehearsal.last !== undefined) &&
    'The notification asks for a report of admission.',
};

const registered = (number: string, what: Words): NumberedStep =>
  both(number, what, { rules: ['order/stay', 'order/patient', 'order/activity'] });

function sends(number: string, code: string, checks: StepChecks = noReport): NumberedStep {
  return kit(
    number,
    words(
      `Systemet sender ${code} uden at bede om indlæggelsesrapport.`,
      `The system sends ${code}, and asks for no report of admission.`,
    ),
    checks,
  );
}

function sendsAndAsks(number: string, code: string): NumberedStep {
  return kit(
    number,
    words(
      `Systemet sender ${code} og beder om indlæggelsesrapport (XDIS16).`,
      `The system sends ${code}, and asks for a report of admission (XDIS16).`,
    ),
  );
}

const stays: ProtocolSection[] = [
  { number: '3.2', title: usual.scriptsTitle, steps: [person('3.2.1', usual.scripts)] },
  {
    number: '3.3.1',
    title: words('Indlæggelse', 'An admission'),
    acts: notifies('3.3.1.2', 'admission'),
    steps: [
      registered(
        '3.3.1.1',
        words('Registrér en testpatient som mødt og indlagt.', 'Register a test patient as arrived and admitted.'),
      ),
      sendsAndAsks('3.3.1.2', 'STIN'),
      person(
        '3.3.1.3',
        words(
          'Vis eller forklar, at en patient fra en anden region også giver STIN med ønske om rapport.',
          'Show or explain that a patient from another region also gives a STIN that asks for a report.',
        ),
      ),
    ],
  },
  {
    number: '3.3.2',
    title: words('Indlæggelse uden ønske om rapport', 'An admission that asks for no report'),
    acts: [...notifies('3.3.2.1', 'emergency'), ...notifies('3.3.2.2', 'admission')],
    steps: [
      both(
        '3.3.2.1',
        words(
          'Registrér en patient som akut ambulant, og indlæg så patienten.',
          'Register an emergency visit, and then admit the patient.',
        ),
      ),
      sends('3.3.2.2', 'STIN'),
      person(
        '3.3.2.3',
        words(
          'Vis eller forklar, at en patient fra et andet sygehus i regionen giver STIN uden ønske om rapport.',
          'Show or explain that a patient from another hospital in the region gives a STIN that asks for no report.',
        ),
      ),
      person(
        '3.3.2.4',
        words(
          'Vis eller forklar, at forløbs-id’et fra det første sygehus bruges igen.',
          "Show or explain that the first hospital's episode of care is used again.",
        ),
      ),
    ],
  },
  {
    number: '3.3.3',
    title: words('Flytning til anden afdeling', 'A move to another department'),
    steps: [
      person(
        '3.3.3.1',
        words(
          'Vis eller forklar, at den modtagende afdeling på samme sygehus ikke sender STIN.',
          'Show or explain that the next department of the same hospital sends no STIN.',
        ),
      ),
    ],
  },
  {
    number: '3.3.4',
    title: words('Akut ambulant ophold', 'An emergency visit'),
    acts: notifies('3.3.4.2', 'emergency'),
    steps: [
      registered(
        '3.3.4.1',
        words('Registrér en testpatient som mødt akut ambulant.', 'Register an emergency visit for a test patient.'),
      ),
      sendsAndAsks('3.3.4.2', 'STAA'),
    ],
  },
  {
    number: '3.3.5',
    title: words('Start af orlov', 'The start of a leave'),
    acts: [...notifies('3.3.5.1', 'admission'), ...notifies('3.3.5.2', 'leave-start')],
    steps: [
      both(
        '3.3.5.1',
        words('Indlæg en patient, og send så patienten på orlov.', 'Admit a patient, and then start a leave.'),
      ),
      sends('3.3.5.2', 'STOR'),
    ],
  },
  {
    number: '3.3.6',
    title: words('Slut på orlov', 'The end of a leave'),
    acts: [...notifies('3.3.6.1', 'admission', 'leave-start'), ...notifies('3.3.6.2', 'leave-end')],
    steps: [
      both(
        '3.3.6.1',
        words(
          'Indlæg en patient, start en orlov, og registrér patienten som tilbage.',
          'Admit a patient, start a leave, and register the return.',
        ),
      ),
      sends('3.3.6.2', 'SLOR'),
    ],
  },
  ...[
    words('en anden afdeling på samme sygehus', 'another department of the same hospital'),
    words('et andet sygehus i regionen', 'another hospital in the region'),
    words('et sygehus i en anden region', 'a hospital in another region'),
    words('hospice', 'a hospice'),
  ].map((place, index): ProtocolSection => ({
    number: `3.3.7.${2 * index + 1}`,
    title: joined([words('Overflytning til', 'A transfer to'), place]),
    steps: [
      person(
        `3.3.7.${2 * index + 1}`,
        words(
          `Overflyt en indlagt patient til ${place.da}, eller forklar, hvordan det sker.`,
          `Transfer an admitted patient to ${place.en}, or explain how that is done.`,
        ),
      ),
      person(
        `3.3.7.${2 * index + 2}`,
        words('Vis eller forklar, at der ikke sendes SLHJ.', 'Show or explain that no SLHJ is sent.'),
        {
          unless: ({ content }) =>
            content.event === 'discharge' && 'The system sent a discharge for a patient who was transferred.',
        },
      ),
    ],
  })),
  {
    number: '3.3.8.1',
    title: words('Udskrivelse', 'A discharge'),
    acts: [...notifies('3.3.8.1', 'admission'), ...notifies('3.3.8.2', 'discharge')],
    steps: [
      both(
        '3.3.8.1',
        words(
          'Indlæg en patient, og udskriv patienten til hjemmet.',
          'Admit a patient, and discharge the patient to home.',
        ),
      ),
      sends('3.3.8.2', 'SLHJ'),
      person(
        '3.3.8.3',
        words(
          'Hvis der sendes SLHJ for en patient, som selv rejser til næste sygehus: forklar, hvordan modtageren får det at vide.',
          'If SLHJ is sent for a patient who travels alone to the next hospital: explain how the receiver learns of that.',
        ),
        optional,
      ),
    ],
  },
  {
    number: '3.3.8.4',
    title: words('Udskrivelse under orlov', 'A discharge during a leave'),
    acts: [...notifies('3.3.8.4', 'admission', 'leave-start'), ...notifies('3.3.8.5', 'discharge')],
    steps: [
      both(
        '3.3.8.4',
        words(
          'Indlæg en patient, start en orlov, og udskriv patienten.',
          'Admit a patient, start a leave, and discharge the patient.',
        ),
      ),
      sends('3.3.8.5', 'SLHJ'),
    ],
  },
  {
    number: '3.3.9.1',
    title: words('Død ved ankomst', 'A death before arrival'),
    acts: notifies('3.3.9.2', 'death'),
    steps: [
      registered(
        '3.3.9.1',
        words('Registrér en testpatient som død ved ankomsten.', 'Register a test patient as dead on arrival.'),
      ),
      sends('3.3.9.2', 'MORS'),
    ],
  },
  {
    number: '3.3.9.3',
    title: words('Død under ophold', 'A death during a stay'),
    acts: [...notifies('3.3.9.3', 'admission'), ...notifies('3.3.9.4', 'death')],
    steps: [
      both(
        '3.3.9.3',
        words('Indlæg en patient, og registrér patienten som død.', 'Admit a patient, and register the death.'),
      ),
      sends('3.3.9.4', 'MORS'),
    ],
  },
  {
    number: '3.3.9.5',
    title: words('Død under orlov', 'A death during a leave'),
    acts: [...notifies('3.3.9.5', 'admission', 'leave-start'), ...notifies('3.3.9.6', 'death')],
    steps: [
      both(
        '3.3.9.5',
        words(
          'Indlæg en patient, start en orlov, og registrér patienten som død.',
          'Admit a patient, start a leave, and register the death.',
        ),
      ),
      sends('3.3.9.6', 'MORS'),
    ],
  },
];

const timeChanged: StepChecks = {
  check(seen) {
    const [now, before] = [seen.message.content, seen.rehearsal.last?.message.content];
    const times = [now, before].map((content) =>
      content?.event === 'discharge' ? content.stay?.end : content?.stay?.start,
    );
    return (
      (sameInstant(times[0] ?? '', times[1] ?? '') && 'The correction has the time that it should correct.') ||
      noReport.check?.(seen)
    );
  },
};

function placeOfStay(message: Message | undefined): string {
  const { sor, name } = readParty(message?.follow(message.content.node, 'serviceProvider')[0]);
  return `${sor}/${name}`;
}

const departmentCorrected: Notice = {
  step: '3.3.11.4',
  order(rehearsal) {
    const time = rehearsal.last?.message.content.stay?.start ?? timeNow();
    return { ...noticeAfter(rehearsal.last, rehearsal, { turn: 'modify', time }), sender: otherDepartment };
  },
  adopt: (order, sent) => ({ ...order, sender: partiesOf(sent).sender ?? order.sender }),
  free: timeLabels,
};

const changes: ProtocolSection[] = [
  {
    number: '3.3.10.1',
    title: words('Annullering af en indlæggelse', 'A cancelled admission'),
    acts: [...notifies('3.3.10.1', 'admission'), ...notifies('3.3.10.2', 'retract')],
    steps: [
      both(
        '3.3.10.1',
        words(
          'Indlæg en patient, og vis, hvordan registreringen annulleres.',
          'Admit a patient, and show how the registration is cancelled.',
        ),
      ),
      sends('3.3.10.2', 'AN_STIN'),
    ],
  },
  {
    number: '3.3.10.3',
    title: words('Annullering af en orlov', 'A cancelled leave'),
    acts: [...notifies('3.3.10.3', 'admission', 'leave-start'), ...notifies('3.3.10.4', 'retract')],
    steps: [
      both(
        '3.3.10.3',
        words(
          'Indlæg en patient, start en orlov, og vis, hvordan orloven annulleres.',
          'Admit a patient, start a leave, and show how the leave is cancelled.',
        ),
      ),
      sends('3.3.10.4', 'AN_STOR'),
    ],
  },
  {
    number: '3.3.11.1',
    title: words('Rettelse af tidspunkt', 'A corrected time'),
    acts: [...notifies('3.3.11.1', 'admission'), ...notifies('3.3.11.2', 'modify')],
    steps: [
      both(
        '3.3.11.1',
        words(
          'Indlæg en patient, og vis, hvordan tidspunktet rettes.',
          'Admit a patient, and show how the time is corrected.',
        ),
      ),
      sends('3.3.11.2', 'RE_STIN', timeChanged),
    ],
  },
  {
    number: '3.3.11.3',
    title: words('Rettelse af afdeling', 'A corrected department'),
    acts: [...notifies('3.3.11.3', 'admission'), departmentCorrected],
    steps: [
      both(
        '3.3.11.3',
        words(
          'Indlæg en patient, og vis, hvordan afdelingen rettes.',
          'Admit a patient, and show how the department is corrected.',
        ),
      ),
      sends('3.3.11.4', 'RE_STIN', {
        check: (seen) =>
          (placeOfStay(seen.message) === placeOfStay(seen.rehearsal.last?.message) &&
            'The correction has the department that it should correct.') ||
          noReport.check?.(seen),
      }),
    ],
  },
  {
    number: '3.3.11.5',
    title: words(
      'Ingen rettelse af indlæggelsen efter udskrivelse',
      'No correction of the admission after the discharge',
    ),
    acts: notifies('3.3.11.5', 'admission', 'discharge'),
    steps: [
      both(
        '3.3.11.5',
        words(
          'Indlæg og udskriv en patient, og ret så tiden for indlæggelsen. Vis, at der ikke sendes RE_STIN.',
          'Admit and discharge a patient, and then correct the time of the admission. Show that no RE_STIN is sent.',
        ),
        {
          ...noReport,
          unless: ({ own }, past) =>
            past.length === 2 &&
            own?.activity?.startsWith('revise-admit') &&
            'The system corrected an admission after the discharge.',
        },
      ),
    ],
  },
  {
    number: '3.3.11.6',
    title: words('Rettelse af udskrivelsen', 'A corrected discharge'),
    acts: [
      ...notifies('3.3.11.6', 'admission', 'discharge'),
      {
        ...nth(notifies('3.3.11.6', 'modify'), 0),
        order: (rehearsal) => noticeAfter(rehearsal.last, rehearsal, { turn: 'modify', time: rehearsal.timeAgo(10) }),
      },
    ],
    steps: [
      kit(
        '3.3.11.6',
        words(
          'Indlæg og udskriv en patient, og ret så tiden for udskrivelsen. Systemet sender RE_SLHJ.',
          'Admit and discharge a patient, and then correct the time of the discharge. The system sends RE_SLHJ.',
        ),
        {
          check: (seen) => seen.rehearsal.past.length === 2 && timeChanged.check?.(seen),
        },
      ),
    ],
  },
];

function atTime(number: string, what: Words): NumberedStep {
  return kit(
    number,
    joined([
      what,
      words(
        'Adviset skal have det viste tidspunkt, ikke tidspunktet for indtastningen.',
        'The notification must have the time that is shown, not that of the entry.',
      ),
    ]),
  );
}

const technical: ProtocolSection[] = [
  {
    number: '3.4.1',
    title: usual.explanations,
    steps: [
      person(
        '3.4.1',
        words(
          'Forklar, hvordan patientens bopælskommune findes i drift.',
          "Explain how the patient's municipality is found in production.",
        ),
      ),
      person(
        '3.4.7',
        words(
          'Hvis hændelser kan registreres på forhånd: vis, at adviset først sendes, når de sker.',
          'If events can be registered in advance: show that the notification is sent only when they happen.',
        ),
        optional,
      ),
    ],
  },
  {
    number: '3.4.2',
    title: words('Tider i et ophold', 'The times of a stay'),
    acts: [
      notifiesAt('3.4.2', 'admission', 3, 10),
      notifiesAt('3.4.3', 'leave-start', 3, 11),
      notifiesAt('3.4.4', 'leave-end', 3, 17),
      notifiesAt('3.4.5', 'discharge', 2, 15),
    ],
    steps: [
      atTime('3.4.2', words('Indlæg en patient.', 'Admit a patient.')),
      atTime('3.4.3', words('Start en orlov.', 'Start a leave.')),
      atTime('3.4.4', words('Afslut orloven.', 'End the leave.')),
      atTime('3.4.5', words('Udskriv patienten.', 'Discharge the patient.')),
    ],
  },
  {
    number: '3.4.6',
    title: words('Tiden for et dødsfald', 'The time of a death'),
    acts: [notifiesAt('3.4.6', 'admission', 1, 10), notifiesAt('3.4.6', 'death', 1, 18)],
    steps: [
      atTime(
        '3.4.6',
        words('Indlæg en patient, og registrér patienten som død.', 'Admit a patient, and register the death.'),
      ),
    ],
  },
  {
    number: '3.4.8',
    title: usual.envelopeTitle,
    acts: notifies('3.4.8', 'admission'),
    steps: [
      kit('3.4.8', usual.envelope, inEnvelope),
      both(
        '3.4.9',
        words(
          'Send en plejeforløbsplan (DIS21) for patienten, og vis, at den har advisets forløbs-id uden bindestreger.',
          "Send a care plan (DIS21) for the patient, and show that it has the notification's episode of care, without hyphens.",
        ),
        { rules: ['order/episode', 'written/episode-of-care-identifier'] },
      ),
    ],
  },
];

export const noticeSending: Protocol = { version: '3.0', sections: [...stays, ...changes, ...technical] };
