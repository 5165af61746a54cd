import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { list } from 'tar';
import { packagePath } from '../io/package-root.js';
import type { Release } from '../profiles/catalogue/release.js';

export const publishedFolder: string = process.env.MEDCOM_PUBLISHED ?? packagePath('../shared/published');

export interface PublishedFile {
  name: string;
  text: string;
}

const decoder = new TextDecoder();
const unpacked = new Map<string, PublishedFile[]>();

/** The package file of a release such as `carecommunication@5.0.2`. */
export function publishedPackage(releaseId: string): string {
  const [guide, version] = releaseId.split('@');
  const name = guide === 'dk-core' ? 'hl7.fhir.dk.core' : `medcom.fhir.dk.${guide}`;
  return join(publishedFolder, 'packages', `${name}-${version}.tgz`);
}

/** A package's JSON files, named from inside its `package/` folder. */
export function publishedFiles(releaseId: string): PublishedFile[] {
  const known = unpacked.get(releaseId);
  if (known) return known;
  const files: PublishedFile[] = [];
  list({
    file: publishedPackage(releaseId),
    sync: true,
    filter: (path) => path.endsWith('.json'),
    onReadEntry(entry) {
      const chunks: Buffer[] = [];
      entry.on('data', (chunk) => chunks.push(chunk));
      entry.on('end', () => {
        files.push({ name: entry.path.replace(/^package\//, ''), text: decoder.decode(Buffer.concat(chunks)) });
      });
    },
  });
  unpacked.set(releaseId, files);
  return files;
}

export function publishedExamples(releaseId: string): PublishedFile[] {
  return publishedFiles(releaseId).filter(({ name }) => name.startsWith('example/') && !name.includes('/.'));
}

function publishedBundles(releaseId: string, kind: string): PublishedFile[] {
  return publishedExamples(releaseId).filter(({ text }) => {
    const { resourceType, type } = JSON.parse(text) as { resourceType?: string; type?: unknown };
    return resourceType === 'Bundle' && type === kind;
  });
}

export function publishedMessages(releaseId: string): PublishedFile[] {
  return publishedBundles(releaseId, 'message');
}

export function publishedDocuments(releaseId: string): PublishedFile[] {
  return publishedBundles(releaseId, 'document');
}

/** The files that a test protocol hands to a receiving system. */
export function publishedTestExamples(name: string): PublishedFile[] {
  return zipped(join(publishedFolder, 'test-examples', `${name}.zip`));
}

function zipped(path: string): PublishedFile[] {
  return Object.entries(unzipSync(readFileSync(path)))
    .filter(([name]) => /\.(?:xml|json)$/.test(name))
    .map(([name, bytes]) => ({ name, text: Buffer.from(bytes).toString() }));
}

export function publishedXmlExamples(releaseId: string): PublishedFile[] {
  return zipped(join(publishedFolder, 'xml-examples', `${releaseId.replace('@', '-')}.zip`)).filter(({ name }) =>
    name.endsWith('.xml'),
  );
}

/** Every JSON and XML file that MedCom has published for a standard: in any package, as XML, or for its tests. */
export function allPublishedOf(standard: string): PublishedFile[] {
  const inFolder = (folder: string): string[] =>
    readdirSync(join(publishedFolder, folder)).filter((name) => name.includes(standard));
  return [
    ...inFolder('packages').flatMap((name) =>
      publishedMessages(name.replace(/^medcom\.fhir\.dk\.(\w+)-(.+)\.tgz$/, '$1@$2')),
    ),
    ...['xml-examples', 'test-examples'].flatMap((folder) =>
      inFolder(folder).flatMap((name) => zipped(join(publishedFolder, folder, name))),
    ),
  ];
}

/** Whether a built-in release has a package to be compared with. */
export function hasPackage({ published }: Release): boolean {
  return published !== undefined;
}
