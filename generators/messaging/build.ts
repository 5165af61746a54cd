import { readDocument } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { Composer, narrate } from '../building/composer.js';
import type { Stamp } from '../building/stamp.js';
import type { MessageFile } from '../domain.js';
import type { AnyOrder } from '../order.js';
import { generatorOf } from '../standards.js';
import type { BareOrder } from './plan.js';

/** A message without its narratives, which is all that the next in its thread needs. */
export function composeMessage(release: Release, order: BareOrder, stamp: Stamp, earlier?: Resource): Resource {
  const generator = generatorOf(release);
  if (generator?.standard !== order.standard) {
    throw new UserError(`An order for ${order.standard} cannot be built in ${release.id}.`);
  }
  const previous = readMessage(earlier, { lenient: true });
  if (earlier && !previous) throw new UserError('The previous message has no MessageHeader with an id.');
  return generator.compose(new Composer(release, stamp), order, previous);
}

function readPrevious({ content }: MessageFile): Resource {
  const { resource, findings } = readDocument(content);
  if (!resource) throw new UserError(`The previous message cannot be read. ${findings[0]?.message}`);
  return resource;
}

/** The message or document that an order asks for. The same order and stamp give the same one. */
export function buildMessage(release: Release, order: AnyOrder, stamp: Stamp): Resource {
  const previous = 'previous' in order ? order.previous : undefined;
  return narrate(composeMessage(release, order, stamp, previous && readPrevious(previous)));
}
