import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { codeOf, readAtMost } from '../file-system.js';
import { formatBytes, limits } from '../limits.js';
import { documentsIn, failed, type Input, isArchive, overLimit, tooLarge } from './documents.js';

interface Member {
  name: string;
  entry: Entry;
}

/** Many zip tools write UTF-8 names without saying so. The name is only ever shown, never used as a path. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = isUtf8(fileNameRaw) ? 0x800 : generalPurposeBitFlag;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

async function listMembers(archive: string, zip: ZipFile): Promise<Member[]> {
  const members: Member[] = [];
  const uses = new Map<string, number>();
  for await (const entry of zip.eachEntry()) {
    const name = nameOf(entry);
    if (name.endsWith('/')) continue;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    members.push({ name: `${archive}/${use === 1 ? '' : `(${use})/`}${name}`, entry });
  }
  return members;
}

/** yauzl stops an entry that unpacks to more than its stated size, so the stated sizes can be trusted. */
async function unpack(zip: ZipFile, entry: Entry): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Error('it is protected by a password');
  const content = await readAtMost(await zip.openReadStreamPromise(entry), entry.uncompressedSize);
  if (!content || crc32(content) !== entry.crc32) throw new Error('it is damaged, for its checksum is wrong');
  if (isArchive(nameOf(entry), content)) throw new Error('it is a zip within a zip. Unpack the outer one first');
  return content;
}

async function memberInputs(zip: ZipFile, { name, entry }: Member): Promise<Iterable<Input>> {
  if (entry.uncompressedSize > limits.fileBytes) return [tooLarge(name)];
  try {
    return documentsIn(name, await unpack(zip, entry), false);
  } catch (error) {
    return [failed(name, error)];
  }
}

async function* archiveInputs(name: string, zip: ZipFile): AsyncGenerator<Input> {
  if (zip.entryCount > limits.archiveFiles) {
    return yield overLimit(name, `The archive has more than ${limits.archiveFiles.toLocaleString('en')} files`);
  }
  const members = await listMembers(name, zip);
  if (members.reduce((sum, { entry }) => sum + entry.uncompressedSize, 0) > limits.archiveBytes) {
    return yield overLimit(name, `The archive unpacks to more than ${formatBytes(limits.archiveBytes)}`);
  }
  for (const member of members) yield* await memberInputs(zip, member);
}

/** The files of a zip, unpacked in memory one at a time. `source` is its bytes or, for a large one, its path. */
export async function* zipInputs(name: string, source: Buffer | string): AsyncGenerator<Input> {
  const options = { autoClose: false, decodeStrings: false };
  let zip: ZipFile | undefined;
  try {
    zip = await (typeof source === 'string'
      ? yauzl.openPromise(source, options)
      : yauzl.fromBufferPromise(source, options));
    yield* archiveInputs(name, zip);
  } catch (error) {
    yield failed(name, codeOf(error) ? error : 'it is damaged or cut short', 'archive');
  } finally {
    zip?.close();
  }
}
