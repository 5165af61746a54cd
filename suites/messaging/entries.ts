import type { Attachment, Party } from '../../generators/domain.js';
import { fullName } from './compare.js';

export type EntryRow = [label: string, value: string | false | undefined, file?: Attachment];

export function partyText({ name, sor, gln }: Party): string {
  return [name, `SOR ${sor}`, `GLN ${gln}`].filter(Boolean).join(', ');
}

export function attachmentRow(attachment: Attachment): EntryRow {
  const { title, url, contentType, created, author } = attachment;
  const parts = [
    `"${title}"`,
    url ?? contentType,
    created && `made ${created}`,
    author && `by ${fullName(author)}, ${author.role.code}, phone ${author.phone}`,
  ];
  return [url ? 'Link' : 'File', parts.filter(Boolean).join(', '), url ? undefined : attachment];
}
