import { readDocument, writeResource } from '../../fhir/document.js';
import { acknowledge } from '../../generators/acknowledgement/build.js';
import { freshStamp } from '../../generators/building/stamp.js';
import { resend } from '../../generators/messaging/frame.js';
import type { Adapter } from '../../suites/protocol.js';
import { correctPolicy, Sender, type SenderPolicy } from '../reference-sender.js';
import { newReferenceSystem } from '../reference.js';
import { type FaultySystem, lettersIg } from './faulty-system.js';

function sender(name: string, bug: string, check: string, rule: string, create: () => Adapter): FaultySystem {
  return { name, role: 'sender', bug, check: `${lettersIg}/${check}/json`, rule, create };
}

function following(policy: Partial<SenderPolicy>): () => Adapter {
  return () => newReferenceSystem(undefined, new Sender({ ...correctPolicy, ...policy }));
}

function acknowledgingAnswers(): Adapter {
  const system = newReferenceSystem();
  return async (request) => {
    const reply = await system(request);
    if (request.op !== 'receive') return reply;
    const { resource } = readDocument(request.content);
    const answer = resource && acknowledge(resource, { code: 'ok' }, freshStamp());
    return answer ? { content: writeResource(answer, request.format) } : reply;
  };
}

// prettier-ignore
export const faultySenders: FaultySystem[] = [
  sender('resends-after-fatal', 'Resends after fatal-error.', 'fatal-error', 'resend/unwanted',
    following({ isFinal: (code) => code === 'ok' })),
  sender('never-resends', 'Takes transient-error for a final answer.', 'transient-error', 'resend/due',
    following({ isFinal: () => true })),
  sender('resends-forever', 'Resends until an answer comes.', 'silence', 'resend/limit',
    following({ mostResends: Infinity })),
  sender('resends-old-bundle', 'Resends with the old Bundle id.', 'transient-error', 'resend/form',
    following({ resend: (message, stamp) => ({ ...resend(message, stamp), id: message.id }) })),
  sender('resends-old-provenance', 'Resends with the old times in the Provenance.', 'transient-error', 'resend/form',
    following({ resend: (message, stamp) => ({ ...resend(message, stamp), entry: message.entry }) })),
  sender('answers-answers', 'Acknowledges an Acknowledgement.', 'no-answer', 'answer/none', acknowledgingAnswers),
];
