import { readDocument } from '../../fhir/document.js';
import type { Pins } from '../../generators/options.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { words } from '../../reports/words.js';
import { type OrderStep, withFreshUuids } from '../live/trial.js';
import { Stage } from '../messaging/scenario.js';
import { scenariosOf } from '../standards.js';
import { fetchOf, type Move, optionalIn, outcomeOfPost, type ProtocolCase, sendOf } from './case.js';
import { type CaseIds, inspectOwn, SpentIds } from './own-details.js';

type Judge = Parameters<typeof sendOf>[1];

export interface ProtocolOptions {
  pins?: Pins;
  strict?: boolean;
}

function judgeOf(release: Release, answersKit: boolean, ids: CaseIds, { strict, pins = {} }: ProtocolOptions): Judge {
  return (content, order) => {
    const usedIds = ids.attempt();
    const inspection = inspectOwn(content, order, { release, strict, pins, usedIds, answersKit });
    const outcome = outcomeOfPost(content, { ...inspection, resource: readUnwrapped(content).resource });
    if (outcome.passed) usedIds.keep();
    return outcome;
  };
}

/** An order that answers a message of the kit's becomes two moves: fetch that message, and send the answer. */
function movesOf(step: OrderStep, judge: (answersKit: boolean) => Judge): Move[] {
  const message = step.order.previous && readDocument(step.order.previous.content).resource;
  return message ? [fetchOf(message), sendOf({ ...step, follows: true }, judge(true))] : [sendOf(step, judge(false))];
}

/** The fixed scenarios of the producer suite, as cases that a person can follow. */
export function scenarioCases(releases: Release[], options: ProtocolOptions = {}): ProtocolCase[] {
  const { pins = {} } = options;
  const spent = new SpentIds();
  return releases.flatMap((release) =>
    scenariosOf(release, pins).map((scenario): ProtocolCase => {
      const id = `${release.id}/${scenario.id}`;
      const start: ProtocolCase['start'] = (salt) => {
        const ids = spent.startedBy(id);
        const orders = withFreshUuids(scenario.steps(new Stage(release, 'json', pins)), salt);
        return {
          moves: orders.flatMap((step) => movesOf(step, (answersKit) => judgeOf(release, answersKit, ids, options))),
          optional: optionalIn(orders),
        };
      };
      const title = words(`Send ${scenario.danish ?? scenario.what}`, `Send ${scenario.what}`);
      return { id, title, group: words(`Kittets egne tilfælde (${release.id})`, release.id), release, start };
    }),
  );
}
