import { beforeAll, expect, it } from 'vitest';
import { checkExpression } from '../../fhir/fhirpath/invariant.js';
import { entryResources } from '../../fhir/select.js';
import { validateResource } from '../../fhir/validate.js';
import { isObject } from '../../fhir/value.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { message } from '../../generators/messaging/threads.js';
import { editedMessages, probeTexts, withEachElement } from '../../test-support/invariant-probes.js';
import { ownConstraints } from '../../test-support/profile-facts.js';
import { publishedProfiles } from '../../test-support/published-definitions.js';
import { hasPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { builtInRelease, builtInReleases } from '../catalogue/releases.js';

const uuid = 'urn:uuid:0f8cde6a-d369-4d94-a2ce-c2cc45fd75fb';
const plainId = (id) => id.replace(/(?<=\[x\]):\w+/g, '');
const verdictOf = (outcome) => (outcome.notChecked ? 'not checked' : outcome === true);

/** Each published expression with the predicate that stands for it, once. The first release to reach a pair tries it. */
const pairs = new Map();

function pairOf(published, id, invariant) {
  const elements = published.snapshot.element.filter((element) => plainId(element.id) === plainId(id));
  const { expression } = elements.flatMap(ownConstraints).find(({ key }) => key === invariant.key);
  const name = `${invariant.key} ${invariant.summary} ${expression}`;
  // A snapshot gives an id a type of FHIRPath's own.
  const type = elements.at(-1).type?.[0].code.replace('http://hl7.org/fhirpath/System.String', 'string');
  const pair = {
    invariant,
    expression,
    type,
    onText: /^[a-z]/.test(type ?? 'Resource'),
    seen: new Set(),
    differences: [],
  };
  return pairs.get(name) ?? pairs.set(name, pair).get(name);
}

function compare(pair, value, context) {
  const ours = pair.invariant.check(value, context);
  const theirs = verdictOf(checkExpression(pair.expression, value, context));
  pair.seen.add(theirs);
  if (verdictOf(ours) !== theirs)
    pair.differences.push(
      `${pair.invariant.key}: published ${theirs}, ours ${JSON.stringify(ours)} on ${JSON.stringify(value)?.slice(0, 60)}`,
    );
  return ours;
}

/** A release's profiles, with `run` in the place of each invariant's check. */
function watched(release, run) {
  const snapshots = Object.entries(release.pins).flatMap((pin) => publishedProfiles(pin.join('@')));
  const used = new Set();
  const profiles = release.profiles().map((profile) => {
    const published = snapshots.find(({ url }) => url === profile.url);
    const watch = (id) => (invariant) => {
      const pair = pairOf(published, id, invariant);
      used.add(pair);
      return { ...invariant, check: (value, context) => run(pair, value, context) };
    };
    const copy = (definition) => ({
      ...definition,
      parent: definition.parent && copy(definition.parent),
      elements: definition.elements.map((row) => ({ ...row, invariants: row.invariants?.map(watch(row.id)) })),
    });
    return copy(profile);
  });
  const byUrl = new Map(profiles.map((profile) => [profile.url, profile]));
  return { used, profiles, definitions: { ...release.definitions, profile: (url) => byUrl.get(url) } };
}

/** The one invariant of documents that is not about a text is on an identifier of the metadata. */
function probeMetadata(release, profiles, definitions) {
  const profile = profiles.find(({ type }) => type === 'DocumentReference');
  for (const value of [uuid, uuid.toUpperCase(), `x${uuid}x`, '4711', undefined]) {
    const metadata = { resourceType: 'DocumentReference', identifier: [{ use: 'official', ...(value && { value }) }] };
    validateResource(metadata, { definitions, profiles: [profile] });
  }
}

function hostsOf(release) {
  const own = release.standard?.message ? release : builtInRelease('homecareobservation');
  const variants = {
    carecommunication: [
      { action: 'new', specificParties: 'careTeam' },
      { action: 'new', specificParties: 'professional' },
    ],
    acknowledgement: [{ code: 'fatal-error' }],
    hospitalnotification: [{ event: 'leave-start' }],
    homecareobservation: [{ action: 'new' }],
  };
  const common = { detail: 'full', references: 'relative', attachments: ['image/png'], cc: false };
  return variants[own.guide].map((options) =>
    JSON.parse(JSON.stringify(sample(message(own, { ...common, ...options }), 1))),
  );
}

/** Validates changed messages, holding each entry to the release's profiles of its type that have an invariant to try. */
function probe(release, run, variantsOf) {
  const { used, profiles, definitions } = watched(release, run);
  const own = [...used].filter((pair) => (pair.release ?? release) === release && !pair.onText);
  if (own.length === 0) return;
  if (release.document) probeMetadata(release, profiles, definitions);
  const words = new Set(own.flatMap(({ expression }) => expression.match(/\w+/g)));
  const isRead = (name) => /^(entry|resource|value[A-Z]\w+)$/.test(name) || (words.has(name) && name !== 'text');
  for (const [index, host] of hostsOf(release).entries()) {
    const types = new Set(entryResources(host).map(({ resourceType }) => resourceType));
    const held = profiles.filter(
      ({ type, url }) => url === release.message?.profile || (types.has(type) && /core/.test(url)),
    );
    for (const variant of variantsOf(host, isRead, index)) {
      validateResource(variant, { definitions, profiles: held, entryProfiles: release.message?.entryProfiles });
    }
  }
}

function slips(value, inList) {
  if (typeof value === 'string') return [[], ['x']];
  return inList && !(isObject(value) && value.resource) ? [[], [value, value]] : [[]];
}

describePublished('each predicate beside its published expression', () => {
  beforeAll(() => {
    for (const release of builtInReleases.filter(hasPackage)) {
      const run = (pair, value, context) =>
        (pair.release ??= release) === release && !pair.onText
          ? compare(pair, value, context)
          : pair.invariant.check(value, context);
      probe(release, run, (host, isRead, index) => [
        host,
        ...editedMessages(host, release),
        ...(index === 0 ? withEachElement(host, isRead, slips) : []),
      ]);
    }
    const texts = probeTexts();
    const resource = { resourceType: 'Basic' };
    for (const pair of [...pairs.values()].filter(({ onText }) => onText)) {
      for (const text of [...texts, undefined])
        compare(pair, text, { resource, rootResource: resource, type: pair.type });
    }
  });

  it('gives the same verdict on every case', () => {
    expect([...pairs.values()].flatMap(({ differences }) => differences.slice(0, 3))).toEqual([]);
  });

  it('sees each expression both hold and fail, except those that select nothing', () => {
    const oneSided = [...pairs.values()].filter(({ seen }) => !(seen.has(true) && seen.has(false)));
    expect(oneSided.map(({ invariant, seen }) => `${invariant.key} ${[...seen]}`).sort()).toEqual([
      'medcom-careCommunication-1 true',
      'medcom-careCommunication-3 true',
      'medcom-hospitalNotification-1 true',
      'medcom-hospitalNotification-3 true',
      'medcom-messaging-1 true',
      'medcom-messaging-3 true',
    ]);
    expect(oneSided.filter(({ invariant }) => !invariant.summary.includes('always holds'))).toEqual([]);
  });

  it('never throws on misshapen data', () => {
    let checks = 0;
    const run = ({ invariant }, value, context) => {
      checks += 1;
      return invariant.check(value, context);
    };
    let turn = 0;
    const shapes = [null, 7, [[]], {}, [null], 'x', [{}], true];
    for (const release of builtInReleases.filter(hasPackage)) {
      probe(release, run, (host, isRead, index) =>
        index === 0 ? withEachElement(host, isRead, () => [[shapes[turn++ % shapes.length]]]) : [],
      );
    }
    expect(checks).toBeGreaterThan(10_000);
  });
});
