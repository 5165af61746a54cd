import type { Bench, Judgement, ValidatorTrial } from '../live/trial.js';
import { isUnsupported } from '../protocol.js';

export async function judgeValidator({ request, valid, what }: ValidatorTrial, bench: Bench): Promise<Judgement> {
  const reply = await bench.ask(request);
  if (isUnsupported(reply)) return { status: 'skip', message: 'The validator does not support this case.' };
  if (reply.valid === valid) return { status: 'pass' };
  const fault = valid
    ? 'False alarm: the validator rejected a valid case.'
    : 'Missed: the validator accepted an invalid case.';
  return { status: 'fail', message: `${fault} ${what}` };
}
