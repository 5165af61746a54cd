import { writeResource } from '../fhir/document.js';
import { entryResources } from '../fhir/select.js';
import type { Resource } from '../fhir/value.js';
import { sample } from '../generators/arbitraries/basics.js';
import { thread } from '../generators/messaging/threads.js';
import type { MessageOptions } from '../generators/standards.js';
import { selectRelease } from '../profiles/loading/load-release.js';

export function sampleThread(ig: string, options: MessageOptions, seed: number): Resource[] {
  return sample(thread(selectRelease(ig), options), seed);
}

/** A new CareCommunication as JSON. With a priority, it breaks medcom-careCommunication-5 and no other rule. */
export function letter(seed: number, changes: { priority?: 'asap' } = {}): string {
  const options: MessageOptions = { actions: ['new'], category: 'nursing', patient: { cpr: '0101900000' } };
  const [message] = sampleThread('carecommunication', options, seed) as [Resource];
  Object.assign(entryResources(message, 'Communication')[0] as Resource, changes);
  return writeResource(message, 'json');
}
