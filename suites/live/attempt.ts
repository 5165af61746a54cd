import type { Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { judgeConsumer } from '../document/consumer.js';
import { judgeProvider } from '../document/provider.js';
import { judgeProducer } from '../producer/judge.js';
import type { AdapterReply, AdapterRequest } from '../protocol.js';
import { judgeReceiver, judgeSender } from '../standards.js';
import { type HttpAnswer, type System, SystemError } from '../transports/system.js';
import { judgeValidator } from '../validator/judge.js';
import type { Settings } from './settings.js';
import { type Bench, isProviderTrial, type Judgement, plainTrial, type Trial } from './trial.js';

export interface RoundTrip {
  request: AdapterRequest;
  /** What the request's content holds, if the judge has read it. */
  resource?: Resource;
  /** Absent when the system gave no usable reply. */
  reply?: AdapterReply;
  http?: HttpAnswer;
}

/** One trial as it went. */
export interface Attempt extends Judgement {
  trial: Trial;
  exchanges: RoundTrip[];
  error?: SystemError;
}

function judge(trial: Trial, bench: Bench): Promise<Judgement> {
  if (isProviderTrial(trial)) return judgeProvider(trial, bench);
  if (trial.suite === 'receiver' && bench.release.document) return judgeConsumer(trial, bench);
  if (trial.suite === 'producer') return judgeProducer(trial, bench);
  if (trial.suite === 'sender') return judgeSender(trial, bench, judgeProducer);
  return trial.suite === 'receiver' ? judgeReceiver(trial, bench) : judgeValidator(trial, bench);
}

/** Puts trials to one system, and remembers the ids that it has spent. */
export class Examiner {
  /** Whether the system has given any usable reply. */
  hasAnswered: boolean = false;
  private readonly usedIds = new Set<string>();
  private readonly system: System;
  private readonly settings: Settings;

  constructor(system: System, settings: Settings) {
    this.system = system;
    this.settings = settings;
  }

  async attempt(trial: Trial, release: Release): Promise<Attempt> {
    const exchanges: RoundTrip[] = [];
    const reused: string[] = [];
    const own = new Set<string>();
    if (trial.suite !== 'validator') for (const id of trial.usedIds ?? []) this.usedIds.add(id);
    const bench: Bench = {
      release,
      settings: this.settings,
      usedIds: {
        claim: (id) => {
          const isNew = !this.usedIds.has(id);
          if (isNew) own.add(id);
          else if (!own.has(id)) reused.push(id);
          this.usedIds.add(id);
          return isNew;
        },
      },
      ask: async (request, patience, resource) => {
        const exchange: RoundTrip = { request, resource };
        exchanges.push(exchange);
        const reply = await this.system.ask(request, { ...patience, trial, onHttp: (http) => (exchange.http = http) });
        exchange.reply = reply;
        this.hasAnswered = true;
        return reply;
      },
    };
    try {
      const verdict = await judge(trial, bench);
      const replayable = reused.length > 0 && trial.suite !== 'validator' ? { ...trial, usedIds: reused } : trial;
      return { ...verdict, trial: plainTrial(replayable), exchanges };
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
      return { status: 'error', message: error.message, error, trial: plainTrial(trial), exchanges };
    }
  }
}
