import { readDocument } from '../../fhir/document.js';
import type { Pins } from '../../generators/options.js';
import type { Release } from '../../profiles/release.js';
import { withFreshUuids } from '../fresh-ids.js';
import { inspectOrdered } from '../producer/ordered.js';
import { readUnwrapped } from '../reading/wrapped.js';
import { scenariosOf } from '../scenarios/index.js';
import { Stage } from '../scenarios/scenario.js';
import type { OrderStep, UsedIds } from '../trial.js';
import type { Case, SendStep, Step } from './case.js';
import { outcomeOfPost } from './outcome.js';
import { withOwnDetails } from './own-details.js';

export interface CaseOptions {
  pins?: Pins;
  strict?: boolean;
}

/** The ids in the messages that were accepted, by case. A refused message may be mended and keep its ids. */
type SpentIds = Map<string, Set<string>>;

function judgeOf(
  release: Release,
  answersKit: boolean,
  spent: SpentIds,
  own: Set<string>,
  options: CaseOptions,
): SendStep['judge'] {
  return (content, ordered) => {
    const claimed = new Set<string>();
    const usedIds: UsedIds = {
      claim(id) {
        const isNew = ![claimed, ...spent.values()].some((ids) => ids.has(id));
        claimed.add(id);
        return isNew;
      },
    };
    const { strict, pins = {} } = options;
    const posted = readUnwrapped(content).resource;
    const order = posted ? withOwnDetails(ordered, posted, answersKit, pins) : ordered;
    const inspection = inspectOrdered(content, order, { release, strict, usedIds });
    // The author is whoever is logged in.
    const findings = inspection.findings.filter(({ rule }) => rule !== 'order/author');
    const outcome = outcomeOfPost(content, { ...inspection, findings, resource: posted });
    if (outcome.passed) for (const id of claimed) own.add(id);
    return outcome;
  };
}

/** An order that answers a message of the kit's becomes two steps: fetch that message, and send the answer. */
function stepsOf({ order, follows }: OrderStep, judge: (answersKit: boolean) => SendStep['judge']): Step[] {
  const message = order.previous && readDocument(order.previous.content).resource;
  if (!message) return [{ kind: 'send', order, follows, judge: judge(false) }];
  return [
    { kind: 'fetch', message },
    { kind: 'send', order, follows: true, judge: judge(true) },
  ];
}

/** The fixed scenarios of the producer suite, as a protocol that a person can follow. */
export function scenarioCases(releases: Release[], options: CaseOptions = {}): Case[] {
  const { pins = {} } = options;
  const spent: SpentIds = new Map();
  return releases.flatMap((release) =>
    scenariosOf(release, pins).map((scenario): Case => {
      const id = `${release.id}/${scenario.id}`;
      const start: Case['start'] = (salt) => {
        const own = new Set<string>();
        spent.set(id, own);
        const orders = withFreshUuids(scenario.steps(new Stage(release, 'json', pins)), salt);
        return {
          steps: orders.flatMap((step) =>
            stepsOf(step, (answersKit) => judgeOf(release, answersKit, spent, own, options)),
          ),
        };
      };
      return { id, title: `Send ${scenario.what}`, group: release.id, release, start };
    }),
  );
}
