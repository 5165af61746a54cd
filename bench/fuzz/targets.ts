import { deepStrictEqual, ok } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { type Format, readDocument, writeResource } from '../../fhir/document.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { wrapInEnvelope } from '../../generators/messaging/envelope.js';
import { message } from '../../generators/messaging/threads.js';
import { readInputs } from '../../io/inputs/files.js';
import { UserError } from '../../io/user-error.js';
import { messageReleases } from '../../profiles/catalogue/releases.js';
import { loadRelease } from '../../profiles/loading/load-release.js';
import { standards } from '../../profiles/standards.js';
import { type ContentOptions, validateContent } from '../../profiles/validate.js';
import type { AdapterRequest } from '../../suites/protocol.js';
import { checkedReply, decodeReply, readLine, replyOfBody } from '../../suites/transports/reply.js';
import { SystemError } from '../../suites/transports/system.js';
import {
  peoplePackage,
  sampleManifest,
  sampleVisitor,
  tarOf,
  visitsPackage,
} from '../../test-support/sample-package.js';
import { anyResource } from './any-resource.js';
import { editedBytes, editedTree } from './mutations.js';
import { bytesOf, type FuzzContext, type Property, property, refusing } from './property.js';
import { userFileTargets } from './user-files.js';

function messagesOf({
  seed,
}: FuzzContext): { resource: Resource; text(format: Format): string; envelope(format: Format): string }[] {
  return messageReleases.flatMap((release) =>
    fc.sample(message(release), { seed, numRuns: 3 }).map((resource) => {
      const text = (format: Format): string => writeResource(resource, format);
      return { resource, text, envelope: (format: Format) => wrapInEnvelope(resource, text(format), format, release) };
    }),
  );
}

/** Any content gets a verdict, in which each finding has words and a place. */
function judge(content: string | Uint8Array, options?: ContentOptions): string {
  const { valid, findings, resource, receipt } = validateContent(content, options);
  for (const { rule, message, line = 0, column = 0 } of findings)
    ok(message && line >= 1 && column >= 1, `${rule} has no place.`);
  ok(resource || receipt || !valid, 'Content that was not read is called valid.');
  if (!resource) return 'refused';
  return valid ? 'valid' : 'invalid';
}

function editedMessages(format: Format): (context: FuzzContext) => Property {
  return (context) =>
    property(editedBytes(bytesOf(messagesOf(context).map(({ text }) => text(format)))), context, judge);
}

function reshapedMessages(format: Format): (context: FuzzContext) => Property {
  return (context) => {
    const trees = editedTree(fc.constantFrom(...messagesOf(context).map(({ resource }) => resource)));
    return property(trees, context, (tree) =>
      judge(writeResource(typeof tree.resourceType === 'string' ? tree : { ...tree, resourceType: '' }, format)),
    );
  };
}

function envelopes(context: FuzzContext): Property {
  const texts = messagesOf(context).map(({ envelope }, index) => envelope(index % 2 === 0 ? 'json' : 'xml'));
  // Only the part before the data is edited half of the time, since the data is nearly all of the text.
  const heads = fc.constantFrom(...texts).chain((text) => {
    const end = text.search(/<(?:\w+:)?Data>/);
    return editedBytes(bytesOf([text.slice(0, end)])).map((head) =>
      Buffer.concat([head, Buffer.from(text.slice(end))]),
    );
  });
  return property(fc.oneof(heads, editedBytes(bytesOf(texts))), context, judge);
}

function archives(context: FuzzContext): Property {
  const line = (id: string): string => `{"resourceType":"Patient","id":"${id}"}\n`;
  const lines = Buffer.from(line('a') + line('b') + line('c'));
  const files = { 'a.json': Buffer.from(line('a')), 'ø/all.ndjson': lines, 'notes.txt': Buffer.from('Hello') };
  const zips = ([0, 6] as const).map((level) => zipSync(files, { level, mtime: '2025-01-01' }));
  const path = join(context.folder, 'input');
  return property(
    editedBytes(bytesOf([...zips, gzipSync(lines), lines, Buffer.from(lines.toString(), 'utf16le')])),
    context,
    async (bytes) => {
      writeFileSync(path, bytes);
      let outcome = 'nothing read';
      for await (const input of readInputs({ path, named: false })) {
        if (input.kind === 'content') outcome = judge(input.content);
      }
      return outcome;
    },
  );
}

function packages(context: FuzzContext): Property {
  const files = { ...peoplePackage, ...visitsPackage, 'package.json': sampleManifest('example.all', '1.0.0') };
  const reshaped = editedTree(fc.constant(files)).map((tree) => tarOf(tree as Record<string, FhirObject>));
  const damaged = editedBytes(bytesOf([tarOf(files), gzipSync(tarOf(files))]));
  const path = join(context.folder, 'package.tgz');
  return property(fc.oneof({ arbitrary: reshaped, weight: 3 }, damaged), context, (bytes) => {
    writeFileSync(path, bytes);
    return refusing(UserError, () => judge(JSON.stringify(sampleVisitor), { release: loadRelease(path) }));
  });
}

function replies(context: FuzzContext): Property {
  const sound: FhirObject[] = [
    { id: '1', valid: false, issues: ['Wrong.', { severity: 'error', location: 'Bundle', message: 'Wrong.' }] },
    { id: '1', content: '{"resourceType": "Bundle"}' },
    { id: '1', content: null, understood: { patient: { cpr: '0101300000' }, segments: [{ text: 'Ring.' }] } },
    { id: '1', accepted: true, understood: { diagnoses: [{ text: 'Astma' }] } },
    { id: '1', unsupported: true },
  ];
  const lines = fc.oneof(
    editedTree(fc.constantFrom(...sound)).map((reply) => Buffer.from(JSON.stringify(reply))),
    editedBytes(bytesOf(sound.map((reply) => JSON.stringify(reply)))),
  );
  const kinds = [
    { op: 'validate' },
    { op: 'receive' },
    { op: 'receive', document: true },
    ...standards.map(({ name }) => ({ op: 'produce', order: { standard: name } })),
  ];
  const requests = fc.constantFrom(...(kinds as AdapterRequest[]));
  return property(fc.tuple(lines, requests, fc.boolean()), context, ([line, request, isBody]) =>
    refusing(SystemError, () =>
      Object.keys(
        isBody
          ? replyOfBody(decodeReply(line), request)
          : checkedReply(readLine(decodeReply(line), ['1']).reply, request),
      ).join(),
    ),
  );
}

/** Builders leave absent elements as `undefined`. */
function withoutUndefined(value: FhirValue | undefined): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (!isObject(value)) return value;
  const present = Object.entries(value).filter(([, child]) => child !== undefined);
  return Object.fromEntries(present.map(([name, child]) => [name, withoutUndefined(child)]));
}

function roundTrips(context: FuzzContext): Property {
  const resources = fc.oneof(
    { arbitrary: anyResource(), weight: 20 },
    ...messageReleases.map((release) => message(release)),
  );
  return property(resources, context, (resource) => {
    const viaJson = readDocument(writeResource(resource, 'json'));
    const viaXml = readDocument(writeResource(viaJson.resource as Resource, 'xml'));
    const back = readDocument(writeResource(viaXml.resource as Resource, 'json'));
    deepStrictEqual([...viaJson.findings, ...viaXml.findings], []);
    deepStrictEqual(back.resource, withoutUndefined(resource));
    return judge(viaXml.text);
  });
}

/** Each holds when a reader neither throws nor misreads. */
export const fuzzTargets: Record<string, (context: FuzzContext) => Property> = {
  'edited JSON': editedMessages('json'),
  'edited XML': editedMessages('xml'),
  'reshaped JSON': reshapedMessages('json'),
  'reshaped XML': reshapedMessages('xml'),
  envelopes,
  'zip, gzip and NDJSON': archives,
  packages,
  'adapter replies': replies,
  ...userFileTargets,
  'JSON to XML to JSON': roundTrips,
};
