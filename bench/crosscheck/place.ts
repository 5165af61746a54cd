import type { Issue } from './judge.js';
import type { Probe } from './probe.js';

interface Step {
  name: string;
  index?: string;
}

/** Reads both a finding's path and HL7's locations, which are FHIRPath with comments or, from its XML parser, XPath. */
function stepsOf(path: string): Step[] {
  const plain = path.replace(/\/\*.*?\*\/|\.ofType\(\w+\)|\[x\]|\b[fh]:/g, '');
  return [...plain.matchAll(/([^./[]+)(?:\[(\d+)\])?/g)].map(([, name = '', index]) => ({ name, index }));
}

/** HL7 says `value` where a finding says `valueCoding`, and gives no index to what may not repeat. */
function isSameStep(ours: Step, theirs: Step): boolean {
  const sameName = ours.name === theirs.name || new RegExp(`^${theirs.name.replace(/\W/g, '.')}[A-Z]`).test(ours.name);
  return sameName && (ours.index === undefined || theirs.index === undefined || ours.index === theirs.index);
}

/** Its Bundle checks have the place only in their text, or name one entry whichever they mean. */
function locationOf({ location = '', messageId = '', message }: Issue): string {
  if (messageId.startsWith('BUNDLE_ENTRY_URL_')) return 'Bundle.entry.fullUrl';
  // It counts a loose entry from 1.
  if (messageId.includes('_Entry_Orphan_')) return location.replace(/\d+(?=\]$)/, (index) => String(Number(index) - 1));
  if (message.includes('(MessageHeader Data)')) return location.replace(/^Bundle\.entry\[\d+\]/, 'Bundle.entry');
  // In a document's links it counts from 1.
  if (messageId === 'Bundle_BUNDLE_Entry_Orphan_DOCUMENT' || /\((?:Section Entry|Composition\.\w+)\)$/i.test(message))
    return location.replace(/\/\*.*?\*\//g, '').replace(/\[(\d+)\]/g, (_, index: string) => `[${Number(index) - 1}]`);
  // Its XML parser starts afresh in each entry, at the resource's type.
  if (messageId === '' && /^(?!Bundle)[A-Z]\w+(?:\/|$)/.test(location))
    return location.replace(/^\w+/, 'Bundle.entry.resource');
  return /^Can't find '.*?' in the bundle \((Bundle\.\S+)\)/.exec(message)?.[1] ?? location;
}

/**
 * At a path, inside it, or at most `reach` steps above it. HL7's validator reports what is missing or surplus on the
 * element that holds it.
 */
export function isNear(issue: Issue, path: string, reach: number = 1): boolean {
  const [ours, theirs] = [stepsOf(path), stepsOf(locationOf(issue))];
  return theirs.length >= ours.length - reach && ours.every((step, at) => !theirs[at] || isSameStep(step, theirs[at]));
}

/** Whether an error is about what was broken. An invariant is reported where it is defined, so its key must do. */
export function isAtPlace(issue: Issue, { rule, path }: NonNullable<Probe['broken']>): boolean {
  const { messageId = '' } = issue;
  // A CodeableConcept is two steps above the code that differs from its pattern.
  return (
    messageId.split('#').at(-1) === rule || isNear(issue, path, messageId.startsWith('TYPE_CHECKS_PATTERN_CC') ? 2 : 1)
  );
}
