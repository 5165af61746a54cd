import type { HospitalNotificationOrder } from '../../generators/hospitalnotification/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { stayUrls } from '../../profiles/hospitalnotification/codes.js';
import { joined, words } from '../../reports/words.js';
import {
  activityShown,
  codesIn,
  type EntryRow,
  legacyLetterElement,
  messageKinds,
  type StandardSuite,
  type Topic,
} from '../standard.js';
import { timeOf } from '../view/sketch.js';
import { checkNotification } from './check.js';
import { fitNotifications } from './fixtures.js';
import { noticeReceiving } from './receive-protocol.js';
import { hospitalNotificationScenarios, stayFlows } from './scenarios.js';
import { noticeSending } from './send-protocol.js';

const events = {
  admission: words('starten på opholdet', 'the admission'),
  'leave-start': words('starten på orloven', 'the start of the leave'),
  'leave-end': words('slutningen på orloven', 'the end of the leave'),
  discharge: words('udskrivelsen', 'the discharge'),
  death: words('dødsfaldet', 'the death'),
};

const verbs = { new: 'Send', modify: words('Ret', 'Correct'), retract: words('Annullér', 'Cancel') };

function entries({ stay, requestReport }: HospitalNotificationOrder): EntryRow[] {
  return [
    [words('Slags ophold', 'Kind of stay'), words(stay.type === 'inpatient' ? 'indlagt' : 'akut ambulant', stay.type)],
    ['Start', timeOf(stay.start)],
    [words('Start orlov', 'Start of leave'), timeOf(stay.leave?.start)],
    [words('Slut orlov', 'End of leave'), timeOf(stay.leave?.end)],
    [words('Slut', 'End'), timeOf(stay.end)],
    [
      words('Indlæggelsesrapport', 'Report of admission'),
      requestReport !== undefined &&
        (requestReport ? words('Bed om en', 'Ask for one') : words('Bed ikke om en', 'Do not ask for one')),
    ],
  ];
}

function topics(release: Release): Topic[] {
  const urls = [stayUrls.activities, stayUrls.activities.replace('https', 'http')];
  const codes = [...new Set(urls.flatMap((url) => codesIn(release, url)))];
  const isChange = (code: string): boolean => /^(?:revise|cancel)-/.test(code);
  return [
    {
      title: messageKinds,
      required: [...codes.filter((code) => !isChange(code)), 'death'],
      shownBy: (message) => (message.patient?.deceased ? ['death'] : activityShown(message)),
    },
    { title: 'Corrections and cancellations', required: codes.filter(isChange), shownBy: activityShown },
  ];
}

export const hospitalNotificationSuite: StandardSuite<HospitalNotificationOrder> = {
  standard: 'hospitalnotification',
  scenarios: hospitalNotificationScenarios,
  flows: stayFlows,
  check: checkNotification,
  topics,
  optionalElements: [legacyLetterElement],
  heading: ({ action, event }) => joined([verbs[action], events[event]]),
  protocols: { send: noticeSending, receive: noticeReceiving },
  entries,
  withEpisodes: (order, own) => ({ ...order, stay: { ...order.stay, episodesOfCare: own(order.stay.episodesOfCare) } }),
  fitFixtures: fitNotifications,
};
