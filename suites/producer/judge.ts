import { findingOf } from '../../fhir/finding.js';
import { listOf } from '../../fhir/wording.js';
import type { MessageFile } from '../../generators/domain.js';
import { isUnsupported } from '../protocol.js';
import { verdictOf } from '../reading/inspect.js';
import { suiteRule } from '../rules.js';
import { orderOf } from '../scenarios/scenario.js';
import type { Bench, OrderStep, ProducerTrial, Verdict } from '../trial.js';
import { inspectOrdered } from './ordered.js';
import { optionalFeaturesOf } from './optional.js';

async function judgeRefusal(step: OrderStep, trial: ProducerTrial, bench: Bench): Promise<Verdict> {
  const optional = optionalFeaturesOf(step);
  if (optional.length > 0)
    return { status: 'skip', message: `Optional, and not supported: ${listOf(optional, 'or')}.` };
  // A sender chooses its format. It is the receivers that must read both.
  const other = bench.formats.find((format) => format !== trial.format);
  if (other && step === trial.steps[0]) {
    const reply = await bench.ask({ op: 'produce', ig: bench.release.id, format: other, order: step.order });
    if (!isUnsupported(reply))
      return { status: 'skip', message: `The system writes this only as ${other.toUpperCase()}.` };
  }
  const message = 'The system answered "unsupported" to an order that needs only required features.';
  return { status: 'fail', message, findings: [findingOf(suiteRule('order/supported'), 'Bundle', message)] };
}

/** Gives each order in turn, and stops at the first message that is not what was ordered. */
export async function judgeProducer(trial: ProducerTrial, bench: Bench): Promise<Verdict> {
  const { format, steps } = trial;
  let last: MessageFile | undefined;
  let verdict: Verdict = { status: 'skip' };
  for (const [index, step] of steps.entries()) {
    const order = orderOf(step, last);
    const reply = await bench.ask({ op: 'produce', ig: bench.release.id, format, order });
    if (isUnsupported(reply)) return judgeRefusal(step, trial, bench);
    const inspection = inspectOrdered(reply.content, order, { ...bench, format });
    verdict = verdictOf(inspection, steps.length > 1 ? `Message ${index + 1} of ${steps.length}` : 'The message');
    if (verdict.status !== 'pass') break;
    last = { format, content: inspection.text };
  }
  return verdict;
}
