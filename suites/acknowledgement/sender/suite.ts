import type { Order } from '../../../generators/order.js';
import { UserError } from '../../../io/user-error.js';
import { isAnswer, type Release } from '../../../profiles/catalogue/release.js';
import { inPhases } from '../../live/phases.js';
import type { Settings } from '../../live/settings.js';
import type { FixedCheck, Suite } from '../../live/suite.js';
import type { SenderStep } from '../../live/trial.js';
import { Stage } from '../../messaging/scenario.js';

const [ok, fatal, transient] = [{ answer: 'ok' }, { answer: 'fatal-error' }, { answer: 'transient-error' }] as const;
const rest = { duty: 'rest' } as const;
const resendDue = { ...transient, duty: 'resend' } as const;

const cases: [id: string, title: string, events: SenderStep[]][] = [
  ['no-answer', 'Does not acknowledge an Acknowledgement', [ok]],
  ['ok', 'Does not resend after ok', [{ ...ok, ...rest }]],
  ['fatal-error', 'Does not resend after fatal-error', [{ ...fatal, ...rest }]],
  ['transient-error', 'Resends after transient-error, in a new Bundle', [resendDue]],
  ['transient-then-ok', 'Stops resending when ok follows transient-error', [resendDue, { ...ok, ...rest }]],
  [
    'transient-then-fatal',
    'Stops resending when fatal-error follows transient-error',
    [resendDue, { ...fatal, ...rest }],
  ],
  ['ok-twice', 'Takes ok twice', [ok, { ...ok, ...rest }]],
  ['ok-then-transient', 'Goes by the first of ok and transient-error', [ok, { ...transient, ...rest }]],
  ['fatal-then-transient', 'Goes by the first of fatal-error and transient-error', [fatal, { ...transient, ...rest }]],
  ['silence', 'Resends at most three times when no answer comes', [{ duty: 'give-up' }]],
  ['two-messages', 'Resends the right one of two messages', [{ ...ok, to: 1 }, resendDue, { ...ok, ...rest }]],
];

function* checksOf(release: Release, { formats, pins }: Settings): Generator<FixedCheck> {
  for (const [id, title, events] of cases) {
    for (const format of formats) {
      const orders = (): Order[] =>
        Array.from({ length: events.some(({ to }) => to) ? 2 : 1 }, () => new Stage(release, format, pins).plain());
      yield {
        id: `${release.id}/${id}/${format}`,
        title: `${title} (${format.toUpperCase()})`,
        group: "A sender's duties",
        release,
        trial: () => ({ suite: 'sender', format, orders: orders(), events }),
      };
    }
  }
}

/** The system sends a message, and gets each kind of answer, several, or none. */
export function senderSuite(settings: Settings): Suite {
  const releases = settings.releases.filter((release) => !isAnswer(release));
  if (releases.length === 0)
    throw new UserError('An Acknowledgement gets no answer, so name the standard that your system sends.');
  return { checks: inPhases(releases.map((release) => [...checksOf(release, settings)])) };
}
