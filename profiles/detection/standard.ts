import { firstString, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { listOf } from '../../fhir/wording.js';
import { guideBase } from '../codes/urls.js';
import { guides } from '../standards.js';
import { type Sign, type Specimen, specimenOf, weigh } from './signs.js';

const messageGuides = guides.flatMap(({ name, message }) => (message ? { name, ...message } : []));
const names = messageGuides.map(({ name }) => name);
const answers = messageGuides.filter(({ isAnswer }) => isAnswer).map(({ name }) => name);

/** A type that another standard also holds, beside its own focus, says less. */
function isSharedFocus({ name, focus }: (typeof messageGuides)[number]): boolean {
  return messageGuides.some((other) => other.name !== name && other.entries.some(({ type }) => type === focus));
}

function declarationSigns(resource: Resource | undefined, weight: number): Sign[] {
  const urls = strings(resource?.meta, 'profile');
  const favours = names.filter((guide) => urls.some((url) => url.startsWith(guideBase(guide))));
  return [{ favours, weight, evidence: `the ${resource?.resourceType} declares its profile` }];
}

function contentSigns({ header, resources }: Specimen): Sign[] {
  const signs = header?.response ? [{ favours: answers, weight: 2, evidence: 'the header has a response' }] : [];
  const held = messageGuides.filter(({ focus }) => resources.some(({ resourceType }) => resourceType === focus));
  const guide = held.find((one) => !isSharedFocus(one)) ?? held[0];
  return guide
    ? [...signs, { favours: [guide.name], weight: 2, evidence: `it holds the standard's ${guide.focus}` }]
    : signs;
}

export function eventCodeOf({ header }: Specimen): string | undefined {
  return firstString(header?.eventCoding, 'code');
}

/**
 * The guide of a message. Its event code decides, unless everything else in it says that the code is the mistake.
 * Messaging itself has only the empty message.
 */
export function guideOfMessage(specimen: Specimen): { guide: string; evidence: string } | undefined {
  const code = eventCodeOf(specimen);
  const named = messageGuides.filter(({ event }) => event === code).map(({ name }) => name);
  const signs = [
    { favours: named, weight: 3, evidence: `the event is "${code}"` },
    ...declarationSigns(specimen.root, 2),
    ...declarationSigns(specimen.header, 1),
    ...contentSigns(specimen),
  ];
  const best = weigh([...named, ...names], signs);
  if (!best) return undefined;
  return {
    guide: best.winner,
    evidence: listOf(named.includes(best.winner) ? best.evidence.slice(0, 1) : best.evidence, 'and'),
  };
}

/**
 * Whether a Bundle of the type `collection` was meant as a MedCom message. One that only carries a header with what
 * it refers to has no time of sending, no profile, and no Provenance of that sending.
 */
export function isMessageAsCollection(bundle: Resource): boolean {
  const specimen = specimenOf(bundle);
  const { header, resources } = specimen;
  const isSent =
    bundle.timestamp !== undefined ||
    declarationSigns(bundle, 1).some(({ favours }) => favours.length > 0) ||
    (resources[1] === header && resources.some(({ resourceType }) => resourceType === 'Provenance'));
  return header !== undefined && isSent && guideOfMessage(specimen) !== undefined;
}
