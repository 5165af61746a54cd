import { isDeepStrictEqual } from 'node:util';
import { newReceiver, newReferenceSystem, produce, refusal } from '../../adapters/reference.js';
import { readDocument, writeResource } from '../../fhir/document.js';
import type { Adapter, AdapterReply, ReceiveRequest } from '../../suites/protocol.js';
import { type Bug, Crash, type Incoming, type ProducerBug, type ReceiverBug, type Stored } from './bug.js';
import { stringsAt } from './reading.js';

type Verdict = 'refuses' | 'accepts' | undefined;

/** A message, and what the reference made of it. */
export interface Exchange {
  incoming: Incoming;
  code: string | undefined;
  understood: Stored | undefined;
}

interface Deviation {
  verdict?: Verdict;
  understood?: Stored;
}

export function exchangeOf({ content, format }: ReceiveRequest, reply: AdapterReply): Exchange | undefined {
  const answer = 'content' in reply && reply.content ? readDocument(reply.content).resource : undefined;
  const bundle = answer && readDocument(content).resource;
  if (!answer || !bundle) return undefined;
  return {
    incoming: { text: content, format, bundle },
    code: stringsAt(answer, 'MessageHeader.response.code')[0],
    understood: (reply as { understood?: Stored | null }).understood ?? undefined,
  };
}

/** Says how a faulty receiver's reply would differ from the reference's, if at all. */
export function newListener(bug: ReceiverBug): (exchange: Exchange) => Deviation | undefined {
  const hooks = bug.newHooks();
  // A duplicate gets the first answer again, so that a bug does not break that rule as well.
  const verdicts = new Map<string, Verdict>();

  function verdictOn({ incoming, code }: Exchange): Verdict {
    if (code === 'ok') return hooks.refuses?.(incoming) ? 'refuses' : undefined;
    return hooks.accepts?.(incoming) ? 'accepts' : undefined;
  }

  return (exchange) => {
    const [id] = stringsAt(exchange.incoming.bundle, 'MessageHeader.id');
    const verdict = id !== undefined && verdicts.has(id) ? verdicts.get(id) : verdictOn(exchange);
    if (id !== undefined) verdicts.set(id, verdict);
    if (verdict) return { verdict };
    if (exchange.code !== 'ok' || !exchange.understood || !hooks.misreads) return undefined;
    const understood = structuredClone(exchange.understood);
    hooks.misreads(understood, exchange.incoming);
    return isDeepStrictEqual(understood, exchange.understood) ? undefined : { understood };
  };
}

function faultyReceiver(bug: ReceiverBug): Adapter {
  const reference = newReferenceSystem();
  const listen = newListener(bug);
  const forced = {
    refuses: newReceiver(new Map(), () => refusal('The message could not be processed.')),
    accepts: newReceiver(new Map(), () => ({ code: 'ok' })),
  };
  return async (request) => {
    const reply = await reference(request);
    if (request.op !== 'receive') return reply;
    const exchange = exchangeOf(request, reply);
    const deviation = exchange && listen(exchange);
    if (!deviation) return reply;
    return deviation.verdict ? forced[deviation.verdict](request) : Object.assign({}, reply, deviation);
  };
}

function faultyProducer(bug: ProducerBug): Adapter {
  const hooks = bug.newHooks();
  return (request) => {
    if (request.op !== 'produce') return { unsupported: true };
    const order = structuredClone(request.order);
    if (order.standard === 'acknowledgement' || order.standard !== bug.standard) return produce(request);
    hooks.order?.(order);
    const reply = produce({ ...request, order });
    if (!('content' in reply)) return reply;
    let { content } = reply;
    const bundle = hooks.message && readDocument(content).resource;
    if (bundle) {
      hooks.message?.(bundle, order);
      content = writeResource(bundle, request.format);
    }
    return { content: hooks.text?.(content, request.format) ?? content };
  };
}

/** `onAccident` hears of an exception that is not the bug's own, which must not count as a catch. */
export function faultySystem(bug: Bug, onAccident: (error: unknown) => void): Adapter {
  const system = bug.role === 'receiver' ? faultyReceiver(bug) : faultyProducer(bug);
  return async (request) => {
    try {
      return await system(request);
    } catch (error) {
      if (!(error instanceof Crash)) onAccident(error);
      throw error;
    }
  };
}
