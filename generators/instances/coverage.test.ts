import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { allElements, compileProfile } from '../../fhir/profile/compile.js';
import { strings } from '../../fhir/select.js';
import { letterUrls } from '../../profiles/carecommunication/codes.js';
import { builtInRelease, builtInReleases, findProfile, messageReleases } from '../../profiles/catalogue/releases.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { stayUrls } from '../../profiles/hospitalnotification/codes.js';
import { loadRelease } from '../../profiles/loading/load-release.js';
import { validateContent } from '../../profiles/validate.js';
import { hasPackage, publishedPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { sample } from '../arbitraries/basics.js';
import { releaseFacts } from '../building/release-facts.js';
import { message, thread } from '../messaging/threads.js';
import { canGenerate, instance, variantsOf } from './arbitrary.js';

/** What no valid instance holds. */
const unfillable = [
  // Its system is a bare code, where R4 wants an absolute URI.
  /Patient.identifier:ecpr/,
  // Its system holds a version after "|", which Coding.system may not.
  /^\w+Observation .*method.coding:SCTCode/,
  // The profile names both types for all its extensions, and each extension allows one.
  /extension:(?:homeCommunityid.value\[x\]:valueString|versionid.value\[x\]:valueCoding)/,
  // The patient of a document has a CPR number, and so no eCPR.
  /^MedComDocumentPatient Patient.identifier:.-ecpr/,
  // A segment has an identifier, and nothing to refer to.
  /Provenance.entity:payload.what.reference/,
];

/** The engine reports a sliced element's values under their slices, so those count for the element too. */
function heldElements(release, instances) {
  const held = new Set();
  const observe = ({ id }, values, _holder, { name }) => {
    if (values.length === 0) return;
    for (const key of [id, id.replace(/:[^.]+/, ''), id.replace(/:[^.]+/g, '')]) held.add(`${name} ${key}`);
  };
  for (const { resource, profile } of instances)
    validateContent(writeResource(resource, 'json'), { release, profile, observe });
  return held;
}

function allowedElements(element) {
  return element.max === 0 ? [] : [element, ...[...element.children, ...element.slices].flatMap(allowedElements)];
}

function missing(profile, held, counts = () => true) {
  return allowedElements(compileProfile(profile).root)
    .filter((element) => element.base && counts(element))
    .map(({ id }) => `${profile.name} ${id}`)
    .filter((key) => !held.has(key) && !unfillable.some((pattern) => pattern.test(key)));
}

describe.each(builtInReleases.filter(hasPackage))('$id', (release) => {
  const generable = release.profiles().filter((profile) => profile.name !== 'MedComCoreECprIdentifier');

  it('has a generator for every profile that can be met', () => {
    expect(release.profiles().filter((profile) => canGenerate(release, profile))).toEqual(generable);
  });

  it('has variants that pass --strict and hold every element and slice of each profile', () => {
    const faults = generable.flatMap((profile) => {
      const instances = variantsOf(release, profile).map((options) => sample(instance(release, profile, options), 1));
      const results = instances.map((one) =>
        validateContent(writeResource(one.resource, 'json'), { release, profile: one.profile, strict: true }),
      );
      // Where the engine cannot tell slices apart, it cannot say that they are filled either.
      const undecided = results.some(({ notChecked }) =>
        notChecked.some(({ path }) => /^Patient.identifier/.test(path)),
      );
      const absent = missing(profile, heldElements(release, instances)).filter(
        (key) => !(undecided && key.includes('Patient.identifier:')),
      );
      return [...results.flatMap(({ findings }) => findings.map(({ rule }) => `${profile.name} ${rule}`)), ...absent];
    });
    expect(faults).toEqual([]);
  });
});

describe('over many seeds', () => {
  const drawn = new Map();
  function messagesOf(id) {
    if (!drawn.has(id))
      drawn.set(id, fc.sample(message(builtInRelease(id)), { seed: 1, numRuns: 400, unbiased: true }));
    return drawn.get(id);
  }

  it.each(messageReleases)('messages of $id fill each must-support element and slice of their own guide', (release) => {
    const held = heldElements(
      release,
      messagesOf(release.id)
        .slice(0, 150)
        .map((resource) => ({ resource })),
    );
    const own = release
      .profiles()
      .filter(({ url, name }) => url.includes(`/${release.guide}/`) && !name.endsWith('Definition'));
    const required = ({ mustSupport, sliceName }) => mustSupport || sliceName !== undefined;
    // A component's codings come from DK Core, and no standard asks for them.
    expect(
      own.flatMap((profile) => missing(profile, held, required)).filter((key) => !/component|method/.test(key)),
    ).toEqual([]);
  });

  const activity = ['activity', 'coding', 'code'];
  it.each([
    ...['5.0.2', '4.0.3', '2.1.0'].flatMap((version) => [
      [`carecommunication@${version}`, letterUrls.categories, ['category', 'coding', 'code']],
      [`carecommunication@${version}`, letterUrls.priorities, ['priority']],
      [`carecommunication@${version}`, valueSets.attachmentTypes, ['payload', 'contentAttachment', 'contentType']],
      [`carecommunication@${version}`, letterUrls.activities, activity],
      [`carecommunication@${version}`, valueSets.practitionerRoles, ['code', 'coding', 'code']],
    ]),
    ['hospitalnotification@3.0.2', stayUrls.activities, activity],
    ['hospitalnotification@3.0.2', stayUrls.statuses, ['status']],
    ['hospitalnotification@3.0.2', stayUrls.classes, ['class', 'code']],
    ['homecareobservation@1.2.1', valueSets.attachmentTypes, ['content', 'contentType']],
    ['homecareobservation@1.2.1', valueSets.observationCodes, ['code', 'coding', 'code']],
    ['acknowledgement@2.0.3', 'http://hl7.org/fhir/ValueSet/response-code', ['response', 'code']],
  ])('messages of %s use every code of %s', (id, valueSet, path) => {
    const codes = releaseFacts(builtInRelease(id)).codes(valueSet);
    const used = strings(messagesOf(id), 'entry', 'resource', ...path);
    expect(codes.length).toBeGreaterThan(1);
    expect(codes.filter((code) => !used.includes(code))).toEqual([]);
  });

  it.each(['MedComCoreDiagnosticReport', 'MedComCoreObservation'])('instances of %s use every status', (name) => {
    const { release, profile } = findProfile(name);
    const { valueSet } = allElements(compileProfile(profile).root).find(
      ({ id }) => id === `${profile.type}.status`,
    ).binding;
    const subjects = fc
      .sample(instance(release, profile), { seed: 1, numRuns: 60 })
      .map(({ resource }) => resource.entry[0].resource);
    expect(new Set(strings(subjects, 'status'))).toEqual(new Set(releaseFacts(release).codes(valueSet)));
  });
});

describePublished('a loaded release of a known standard', () => {
  it('gives only what its own rules accept', () => {
    // Its rule on Provenances holds only where there is just one.
    const release = loadRelease(publishedPackage('carecommunication@4.0.0'));
    const threads = fc.sample(thread(release), { seed: 1, numRuns: 5 });
    expect(threads.map(({ length }) => length)).toEqual([1, 1, 1, 1, 1]);
    expect(variantsOf(release, release.definitions.profile(release.message.profile))).toHaveLength(3);
    expect(() => sample(message(release, { detail: 'minimal', action: 'reply' }), 1)).toThrow(
      'breaks medcom-messaging-3',
    );
  });

  it.each(['carecommunication@3.0.0', 'carecommunication@5.0.0', 'homecareobservation@1.2.0'])(
    '%s gets valid messages',
    (id) => {
      const release = loadRelease(publishedPackage(id));
      expect(canGenerate(release, release.definitions.profile(release.message.profile))).toBe(true);
      for (const resource of fc.sample(message(release), { seed: 1, numRuns: 5 })) {
        const { findings } = validateContent(writeResource(resource, 'json'), { release, strict: true });
        expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
      }
    },
  );
});
