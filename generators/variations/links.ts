import { firstObject, firstString, objects } from '../../fhir/select.js';
import { isResource, type Resource } from '../../fhir/value.js';
import { isLowerCaseUuid } from '../building/stamp.js';
import { type Copy, family, objectsOfType, r4Page, type Variation } from './variation.js';

const base = 'https://journal.test/fhir/';

/** How a message names its entries. What is left out stays as it was, as far as it can. */
interface Naming {
  /** `rank` counts the entries of that type, from 1. */
  id?(resource: Resource, rank: number, copy: Copy): string | undefined;
  fullUrl(resource: Resource, index: number, copy: Copy): string;
  /** By default the fullUrl. */
  reference?(target: Resource, fullUrl: string, index: number): string;
}

const restful =
  (root: string) =>
  ({ resourceType, id }: Resource): string =>
    `${root}${resourceType}/${String(id)}`;
const relative = restful('');
const newUrn: Naming['fullUrl'] = (_resource, _index, { uuid }) => `urn:uuid:${uuid()}`;

function renamed(naming: Naming): Partial<Variation> {
  function change(copy: Copy): void {
    const { message } = copy;
    const links = objectsOfType(message, 'Reference').map(({ value, resource }) => ({
      value,
      target: message.resolve(value, resource),
    }));
    const fullUrls = new Map<Resource | undefined, string>();
    objects(message.bundle.entry).forEach((entry, index) => {
      const { resource } = entry;
      if (!isResource(resource)) return;
      const rank = message.ofType(resource.resourceType).indexOf(resource) + 1;
      const id = naming.id ? naming.id(resource, rank, copy) : (resource.id ?? copy.uuid());
      if (id === undefined) delete resource.id;
      else resource.id = id;
      fullUrls.set(resource, (entry.fullUrl = naming.fullUrl(resource, index, copy)));
    });
    links.forEach(({ value, target }, index) => {
      const { reference } = value;
      const fullUrl = fullUrls.get(target);
      if (target && fullUrl) value.reference = naming.reference?.(target, fullUrl, index) ?? fullUrl;
      // An earlier message's header is not here, and must be named in a way that needs no base.
      else if (typeof reference === 'string' && /^[A-Z]/.test(reference)) value.reference = base + reference;
    });
  }
  return { change };
}

/** The header keeps its id, which the answer quotes, unless a variation is about just that. */
function withIds(idOf: NonNullable<Naming['id']>, root: string = base): Partial<Variation> {
  const id: Naming['id'] = (resource, ...rest) =>
    resource.resourceType === 'MessageHeader' ? firstString(resource.id) : idOf(resource, ...rest);
  return { ...renamed({ id, fullUrl: restful(root), reference: relative }), breaks: ['written/resource-id'] };
}

function withMessageIds(idOf: (uuid: string) => string): Partial<Variation> {
  const id: Naming['id'] = (resource, _, { uuid }) =>
    resource.resourceType === 'MessageHeader' ? idOf(uuid()) : firstString(resource.id);
  const { change } = renamed({ id, fullUrl: restful(base), reference: relative });
  return {
    change(copy) {
      change?.(copy);
      copy.message.bundle.id = idOf(copy.uuid());
    },
    needsHeader: true,
    breaks: ['written/resource-id', 'written/bundle-id'],
    hint: 'Keep the ids of the Bundle and the header as text of up to 64 characters, and quote them as they came.',
  };
}

const link = family({
  kind: 'form',
  source: r4Page('bundle.html#references'),
  hint: "Resolve a reference against the entries' fullUrls: an absolute one as it is, and a relative one from the base of the entry that holds it.",
});

const id = family({
  kind: 'form',
  source: r4Page('datatypes.html#id'),
  hint: 'An id is up to 64 letters, digits, hyphens and dots, and is unique only within its type and message. Keep it as text.',
});

export const linkVariations: Variation[] = [
  link('references-absolute', 'Every reference is a whole URL.', renamed({ fullUrl: restful(base) })),
  link('references-relative', 'Every reference is Type/id.', renamed({ fullUrl: restful(base), reference: relative })),
  link(
    'references-mixed',
    'Some references are whole URLs, and others Type/id.',
    renamed({ fullUrl: restful(base), reference: (target, url, index) => (index % 2 ? url : relative(target)) }),
  ),
  link(
    'references-uuid',
    'Every fullUrl and reference is a urn:uuid.',
    renamed({
      fullUrl: (resource, ...rest) =>
        isLowerCaseUuid(String(resource.id)) ? `urn:uuid:${String(resource.id)}` : newUrn(resource, ...rest),
    }),
  ),
  link(
    'references-other-uuid',
    "Every fullUrl is a urn:uuid other than its resource's id.",
    renamed({ fullUrl: newUrn }),
  ),
  link(
    'references-oid',
    'Every fullUrl and reference is a urn:oid.',
    renamed({ fullUrl: (_, index) => `urn:oid:1.2.208.176.99.${index + 1}` }),
  ),
  link(
    'references-some-uuid',
    'Some fullUrls are URLs, and others urn:uuid.',
    renamed({
      fullUrl: (resource, index, copy) => (index % 2 ? newUrn(resource, index, copy) : restful(base)(resource)),
    }),
  ),
  link(
    'references-other-base',
    'The fullUrls have http, a port and a long path.',
    renamed({ fullUrl: restful('http://epj.region.test:8080/Patient/api/fhir-r4/v4.0/'), reference: relative }),
  ),
  link(
    'references-several-bases',
    'The entries come from two servers.',
    renamed({ fullUrl: (resource, index) => restful(index % 2 ? 'https://register.test/r4/' : base)(resource) }),
  ),
  link('references-versioned', 'References end in /_history and a version.', {
    // Some invariants cannot follow such a reference, so a second way keeps to those of the header and the patient.
    ways: 2,
    change(copy) {
      const { focus, patient } = copy.message;
      const versionOf = (target: Resource): string =>
        copy.way === 0 || target === focus || target === patient?.node
          ? `/_history/${firstString(target.meta, 'versionId')}`
          : '';
      for (const resource of copy.message.resources) resource.meta = { versionId: '3', ...firstObject(resource.meta) };
      renamed({
        fullUrl: restful(base),
        reference: (target) => relative(target) + versionOf(target),
      }).change?.(copy);
    },
  }),
  id('ids-absent', 'Only the header has an id, and the other resources go by their fullUrls.', {
    ...renamed({
      id: (resource) => (resource.resourceType === 'MessageHeader' ? firstString(resource.id) : undefined),
      fullUrl: newUrn,
    }),
    needsHeader: true,
    breaks: ['written/resource-id'],
  }),
  id(
    'ids-numbers',
    'Resources of different types have the same id, as in Patient/1 and Organization/1.',
    withIds((_, rank) => String(rank)),
  ),
  id(
    'ids-prefixes',
    "One resource's id is the start or the end of another's, as 1 is of 11.",
    withIds(({ resourceType }, rank, { message }) =>
      '1'.repeat(Math.min(64, message.ofType(resourceType).length + 1 - rank)),
    ),
  ),
  id(
    'ids-words',
    'The ids are words with dots, hyphens and both cases.',
    withIds(({ resourceType }, rank) => `EPJ.${resourceType}-${rank}.a`, 'http://journal.test/'),
  ),
  id(
    'ids-by-case',
    'Some ids differ only in case.',
    withIds((_, rank) => `${rank % 2 ? 'ID' : 'id'}${Math.ceil(rank / 2)}`),
  ),
  id(
    'ids-upper-case',
    'The ids are UUIDs in upper case.',
    withIds((_resource, _rank, { uuid }) => uuid().toUpperCase()),
  ),
  id(
    'ids-longest',
    'The ids have 64 characters, and differ only at the end.',
    withIds((_, rank) => String(rank).padStart(64, 'a')),
  ),
  id(
    'message-ids-words',
    'The ids of the Bundle and the header have a prefix, and 64 characters.',
    withMessageIds((uuid) => uuid.padStart(64, 'Besked.R-A-new-')),
  ),
  id(
    'message-ids-numbers',
    'The ids of the Bundle and the header are numbers with a leading zero.',
    withMessageIds((uuid) => `0${BigInt(`0x${uuid.slice(-12)}`)}`),
  ),
  id(
    'message-ids-upper-case',
    'The ids of the Bundle and the header are UUIDs in upper case.',
    withMessageIds((uuid) => uuid.toUpperCase()),
  ),
];
