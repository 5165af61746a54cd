import type { HospitalNotificationOrder } from '../../generators/hospitalnotification/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { stayUrls } from '../../profiles/hospitalnotification/codes.js';
import {
  activityShown,
  codesIn,
  type EntryRow,
  legacyLetterElement,
  messageKinds,
  type StandardSuite,
  type Topic,
} from '../standard.js';
import { checkNotification } from './check.js';
import { fitNotifications } from './fixtures.js';
import { hospitalNotificationScenarios, stayFlows } from './scenarios.js';

const events = {
  admission: 'the admission',
  'leave-start': 'the start of the leave',
  'leave-end': 'the end of the leave',
  discharge: 'the discharge',
  death: 'the death',
};

function entries({ stay, requestReport }: HospitalNotificationOrder): EntryRow[] {
  return [
    ['Kind of stay', stay.type],
    ['Start', stay.start],
    ['Start of leave', stay.leave?.start],
    ['End of leave', stay.leave?.end],
    ['End', stay.end],
    ['Report of admission', requestReport !== undefined && (requestReport ? 'Ask for one' : 'Do not ask for one')],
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
  heading: ({ action, event }) => `${{ new: 'Send', modify: 'Correct', retract: 'Cancel' }[action]} ${events[event]}`,
  entries,
  withEpisodes: (order, own) => ({ ...order, stay: { ...order.stay, episodesOfCare: own(order.stay.episodesOfCare) } }),
  fitFixtures: fitNotifications,
};
