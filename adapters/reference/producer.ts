import { writeResource } from '../../fhir/document.js';
import { freshStamp, type Stamp } from '../../generators/building/stamp.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import type { AdapterReply, ProduceRequest } from '../../suites/protocol.js';

export function produce(
  { ig, format, order }: ProduceRequest,
  // MedCom's TestScripts compare references with fullUrls, letter for letter.
  stamp: Stamp = { ...freshStamp(), references: 'absolute' },
): AdapterReply<ProduceRequest> {
  const release = builtInRelease(ig);
  return release ? { content: writeResource(buildMessage(release, order, stamp), format) } : { unsupported: true };
}
