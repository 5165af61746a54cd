import { firstString, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { listOf } from '../../fhir/wording.js';
import { eventCodes, guideBase } from '../codes/urls.js';
import type { Standard } from '../release.js';
import { type Sign, type Subject, weigh } from './signs.js';

const messageGuides = [...(Object.keys(eventCodes) as Standard[]), 'messaging'] as const;
type MessageGuide = (typeof messageGuides)[number];

const focusTypes: Partial<Record<MessageGuide, string>> = {
  carecommunication: 'Communication',
  homecareobservation: 'DiagnosticReport',
  hospitalnotification: 'Encounter',
};

function declarationSigns(resource: Resource | undefined, weight: number): Sign[] {
  const urls = strings(resource?.meta, 'profile');
  const favours = messageGuides.filter((guide) => urls.some((url) => url.startsWith(guideBase(guide))));
  return [{ favours, weight, evidence: `the ${resource?.resourceType} declares its profile` }];
}

function contentSigns({ header, resources }: Subject): Sign[] {
  const signs = header?.response
    ? [{ favours: ['acknowledgement'], weight: 2, evidence: 'the header has a response' }]
    : [];
  const [guide, type] =
    Object.entries(focusTypes).find(([, wanted]) => resources.some(({ resourceType }) => resourceType === wanted)) ??
    [];
  return guide ? [...signs, { favours: [guide], weight: 2, evidence: `it holds the standard's ${type}` }] : signs;
}

export function eventCodeOf({ header }: Subject): string | undefined {
  return firstString(header?.eventCoding, 'code');
}

/**
 * The guide of a message. Its event code decides, unless everything else in it says that the code is the mistake.
 * Messaging itself has only the empty message.
 */
export function guideOfMessage(subject: Subject): { guide: MessageGuide; evidence: string } | undefined {
  const code = eventCodeOf(subject);
  const named = messageGuides.filter((guide) => code === (guide === 'messaging' ? 'empty-message' : eventCodes[guide]));
  const signs = [
    { favours: named, weight: 3, evidence: `the event is "${code}"` },
    ...declarationSigns(subject.root, 2),
    ...declarationSigns(subject.header, 1),
    ...contentSigns(subject),
  ];
  const best = weigh([...named, ...messageGuides], signs);
  if (!best) return undefined;
  return {
    guide: best.winner,
    evidence: named.includes(best.winner) ? (best.evidence[0] as string) : listOf(best.evidence, 'and'),
  };
}
