import { findingOf } from '../../fhir/finding.js';
import { listOf } from '../../fhir/wording.js';
import type { MessageFile } from '../../generators/domain.js';
import type { Bench, Judgement, OrderStep, ProducerTrial } from '../live/trial.js';
import { judgementOf } from '../messaging/inspect.js';
import { orderRules } from '../messaging/rules.js';
import { orderOf } from '../messaging/scenario.js';
import { isUnsupported } from '../protocol.js';
import { optionalFeaturesOf } from '../standards.js';
import { inspectOrdered } from './ordered.js';

async function judgeRefusal(step: OrderStep, trial: ProducerTrial, bench: Bench): Promise<Judgement> {
  const optional = optionalFeaturesOf(step);
  if (optional.length > 0)
    return { status: 'skip', message: `Optional, and not supported: ${listOf(optional, 'or')}.` };
  // A sender chooses its format. It is the receivers that must read both.
  const other = bench.settings.formats.find((format) => format !== trial.format);
  if (other && step === trial.steps[0]) {
    const reply = await bench.ask({ op: 'produce', ig: bench.release.id, format: other, order: step.order });
    if (!isUnsupported(reply))
      return { status: 'skip', message: `The system writes this only as ${other.toUpperCase()}.` };
  }
  const message = 'The system answered "unsupported" to an order that needs only required features.';
  return { status: 'fail', message, findings: [findingOf(orderRules.supported, 'Bundle', message)] };
}

/** Gives each order in turn, and stops at the first message that is not what was ordered. */
export async function judgeProducer(trial: ProducerTrial, bench: Bench): Promise<Judgement> {
  const { format, steps } = trial;
  let last: MessageFile | undefined;
  let verdict: Judgement = { status: 'skip' };
  for (const [index, step] of steps.entries()) {
    const order = orderOf(step, last);
    const reply = await bench.ask({ op: 'produce', ig: bench.release.id, format, order });
    if (isUnsupported(reply)) return judgeRefusal(step, trial, bench);
    const inspection = inspectOrdered(reply.content, order, { ...bench, strict: bench.settings.strict, format });
    verdict = judgementOf(inspection, steps.length > 1 ? `Message ${index + 1} of ${steps.length}` : 'The message');
    if (verdict.status !== 'pass') break;
    last = { format, content: inspection.text };
  }
  return verdict;
}
