import fc, { type Arbitrary } from 'fast-check';
import type { Release } from '../../profiles/catalogue/release.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { attachmentTypes, tinyFile } from '../building/files.js';
import { releaseFacts } from '../building/release-facts.js';
import { timeText } from '../building/stamp.js';
import type { Attachment } from '../domain.js';
import { earliestStart } from '../messaging/plan.js';
import type { ThreadOptions } from '../options.js';
import { oneOf, optional, record } from './basics.js';
import { author } from './people.js';

const titles = ['Bilag', 'Blodprøvesvar', 'Foto af sår', 'Træningsplan (uge 3 & 4)', 'EKG "hvile"'];

/** A small real file of that content type, or a link for `link`. */
function attachment(kind = 'application/pdf', options: ThreadOptions = {}, release?: Release): Arbitrary<Attachment> {
  const content =
    kind === 'link'
      ? { url: 'https://dokumenter.test/bilag?id=1&side=2' }
      : { contentType: kind, data: tinyFile(kind) };
  const created = fc.integer({ min: 1, max: 30_000_000 }).map((before) => timeText(earliestStart - before));
  return record({
    title: oneOf(titles),
    created: optional(created, options),
    author: optional(author(options, release), options, 3),
  }).map((described) => ({ ...described, ...content }));
}

/** Those that the options name, or else some of the kinds that the release allows. */
export function attachments(
  release: Release,
  options: ThreadOptions,
  links: boolean,
): Arbitrary<Attachment[] | undefined> {
  const each = (kinds: string[]) => kinds.map((kind) => attachment(kind, options, release));
  if (options.attachments) return fc.tuple(...each(options.attachments));
  if (options.detail === 'minimal') return fc.constant(undefined);
  const allowed = releaseFacts(release).codes(valueSets.attachmentTypes);
  const files = attachmentTypes.filter((type) => allowed.includes(type));
  const link = links ? ['link'] : [];
  const any = (kinds: string[]) => fc.oneof({ withCrossShrink: true }, ...each(kinds));
  if (options.detail === 'full') return fc.tuple(any(files), ...each(link));
  return optional(fc.array(any([...files, ...link]), { minLength: 1, maxLength: 3 }), options, 3);
}
