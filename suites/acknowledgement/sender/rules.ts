import { sources } from '../../../profiles/written/rule.js';
import { demand, type SuiteRule } from '../../messaging/rules.js';

function duty(name: string, summary: string, fix: string): SuiteRule {
  return { ...demand(`resend/${name}`, summary, fix), source: sources.reliableMessaging };
}

export const resendRules = {
  unwanted: duty(
    'unwanted',
    'A message that has got ok or fatal-error is not sent again. Of several Acknowledgements the first counts, unless it is transient-error.',
    'Mark the message delivered or failed by response.identifier, and stop its timer.',
  ),
  due: duty(
    'due',
    'A message that gets transient-error is sent again.',
    'Keep the message until it has got ok or fatal-error.',
  ),
  limit: duty(
    'limit',
    'A message that gets no answer is sent again at most three times.',
    'Count the sendings, and then tell the user that the message has not arrived.',
  ),
  form: duty(
    'form',
    "A message that is sent again keeps its header's id and its content, and has a new Bundle id, timestamp and Provenance times.",
    'Keep the message as it was sent, and change only those.',
  ),
};
