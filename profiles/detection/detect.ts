import { withoutVersion } from '../../fhir/canonical.js';
import { type Finding, findingOf } from '../../fhir/finding.js';
import { Paths } from '../../fhir/paths.js';
import { firstString, objects } from '../../fhir/select.js';
import { isResource, type Resource } from '../../fhir/value.js';
import { capitalise, listOf, quote } from '../../fhir/wording.js';
import { missingPackage } from '../catalogue/foreign-profile.js';
import type { Release } from '../catalogue/release.js';
import { builtInReleases, releasesWith } from '../catalogue/releases.js';
import { urlOf } from '../catalogue/table.js';
import { compareVersions, inRange } from '../catalogue/versions.js';
import { guideBase, medcomBase } from '../codes/urls.js';
import { guideNamed, guides, standardNamed } from '../standards.js';
import { guideOfDocument } from './document.js';
import { detectionRules } from './rules.js';
import { type Sign, type Specimen, specimenOf, versionIn, weigh } from './signs.js';
import { eventCodeOf, guideOfMessage, isMessageAsCollection } from './standard.js';

interface Detection {
  /** Absent when none fits. Only base R4 can be checked then. */
  release?: Release;
  /** The URL of the built-in profile that a lone resource declares. */
  profile?: string;
  /** One or two sentences on why this release, or none, was chosen. */
  reason: string;
  /** Present when it is a fault that no release fits. */
  findings?: Finding[];
}

/** A version that a resource names, and where. */
interface Claim {
  version: string;
  where: string;
  resource: Resource;
  element: string;
}

/** Patch releases differ little, so a built-in one stands for the others. */
function covers(builtIn: string, version: string): boolean {
  return `${builtIn}.`.startsWith(`${version.split(/[.-]/, 2).join('.')}.`);
}

/** A patch version gets the first that is no older, or else the newest. Without one, any patch will do. */
function versionsFor(claimed: string, versions: string[]): string[] {
  const patches = versions.filter((known) => covers(known, claimed));
  const nearest =
    /^\d+\.\d+\.\d/.test(claimed) &&
    patches.filter((known) => compareVersions(known, claimed) >= 0).toSorted(compareVersions)[0];
  return nearest ? [nearest] : patches;
}

/** A document names a major and a minor version, and any minor of the major must be taken. */
function versionsOfMajor(claimed: string, versions: string[]): string[] {
  const nearest = versionsFor(claimed, versions);
  return nearest.length > 0 ? nearest : versions.filter((known) => Number.parseInt(known) === Number.parseInt(claimed));
}

function declaredClaim(guide: string, { declared }: Specimen): Claim | undefined {
  const versioned = declared.filter(({ canonical }) => versionIn(canonical) && canonical.startsWith(guideBase(guide)));
  const first = versioned.find(({ resource }) => resource.resourceType === 'Composition') ?? versioned[0];
  const version = first && versionIn(first.canonical);
  return version ? { version, where: 'meta.profile', resource: first.resource, element: 'meta.profile' } : undefined;
}

/** A definition that is ahead of the release. One that lags behind is a mistake, which that release's rules judge. */
function laterDefinition({ header }: Specimen, release: Release, releases: Release[]): Claim | undefined {
  const version = versionIn(firstString(header?.definition) ?? '');
  if (!header || !version || !release.standard?.message?.definitionHasVersion) return undefined;
  if (compareVersions(version, release.version) < 0 || releases.some((known) => covers(known.version, version)))
    return undefined;
  return { version, where: "the header's definition", resource: header, element: 'definition' };
}

function refusal(guide: string, cause: string, path: string): Detection {
  const known = builtInReleases.filter((release) => release.guide === guide).map(({ version }) => version);
  const reason = `${cause}, which is not built in. The kit has ${guide} ${listOf(known, 'and')}.`;
  return { reason, findings: [findingOf(detectionRules.unknownVersion, path, reason)] };
}

function refuseClaim(guide: string, { version, where, resource, element }: Claim, root: Resource): Detection {
  const path = new Paths(root).of({ node: resource, child: element });
  return refusal(guide, `According to ${where}, this is ${guide} ${version}`, path);
}

/** The releases that can judge a resource of a guide. A lone resource may also use a release that merely pins the guide. */
function candidatesFor(guide: string, { root }: Specimen, profile?: string): Release[] {
  const releases = profile === undefined ? builtInReleases : releasesWith(profile);
  return releases.filter((release) => release.guide === guide || (profile !== undefined && root.type !== 'message'));
}

/** Weighs all that a resource says about the version of its guide. `why` is the evidence for the guide. */
function detectVersion(guide: string, specimen: Specimen, why: string, profile?: string): Detection {
  const releases = candidatesFor(guide, specimen, profile);
  const versions = releases.map(({ pins }) => pins[guide]).filter((version) => version !== undefined);
  const { versionSigns, recognisedVersions = [], document } = guideNamed(guide) ?? {};
  const candidates = [...versions, ...recognisedVersions];
  // The version after the base guide's Composition profile is a standard's, and not that guide's own.
  const claim = document && !document.type ? undefined : declaredClaim(guide, specimen);
  const signs = (versionSigns?.(specimen) ?? []).map(({ range, weight, evidence }): Sign => ({
    weight,
    evidence,
    favours: candidates.filter((version) => inRange(version, range)),
  }));
  if (claim) {
    const favours = document ? versionsOfMajor(claim.version, versions) : versionsFor(claim.version, versions);
    if (favours.length === 0) return refuseClaim(guide, claim, specimen.root);
    signs.unshift({ favours, weight: 4, evidence: `meta.profile names version ${claim.version}` });
  }
  const best = weigh(candidates, signs);
  const release = releases[best ? versions.indexOf(best.winner) : 0];
  if (!release) {
    const cause = `Since ${listOf(best?.evidence ?? [], 'and')}, this looks like ${guide} ${best?.winner}`;
    return refusal(guide, cause, specimen.root.resourceType);
  }
  const later = claim ? undefined : laterDefinition(specimen, release, releases);
  if (later) return refuseClaim(guide, later, specimen.root);

  const version = release.pins[guide] ?? release.version;
  const sentences = [`${capitalise(listOf([why, ...(best?.evidence.slice(0, 2) ?? [])], 'and'))}.`];
  if (!best && releases.length > 1)
    sentences.push('Nothing names a version, so the newest is used, unless --ig names another.');
  if (claim && claim.version !== version && covers(version, claim.version) && !document) {
    sentences.push(`The built-in patch release ${version} stands in for ${claim.version}.`);
  }
  return { release, profile, reason: sentences.join(' ') };
}

function detectMessage(specimen: Specimen): Detection {
  const found = guideOfMessage(specimen);
  if (found) return detectVersion(found.guide, specimen, found.evidence);
  const { root, header } = specimen;
  const code = eventCodeOf(specimen);
  const event =
    code === undefined ? 'The message has no event code' : `The event ${quote(code)} is not one that the kit knows`;
  const reason = `${event}, and nothing else in it names a MedCom standard.`;
  const path = new Paths(root).of(header ? { node: header, child: 'eventCoding' } : { node: root });
  return { reason, findings: [findingOf(detectionRules.unknownStandard, path, reason)] };
}

/** By the declared profile whose guide builds on the most, since that guide's releases hold the other profiles too. */
function detectDeclared(specimen: Specimen): Detection {
  for (const guide of guides) {
    for (const { canonical, resource } of specimen.declared) {
      const url = withoutVersion(canonical);
      const table = guide.profiles.find((candidate) => urlOf(candidate) === url);
      if (!table) continue;
      const detection = detectVersion(guide.name, specimen, `the ${resource.resourceType} declares ${table.name}`, url);
      return resource === specimen.root ? detection : { ...detection, profile: undefined };
    }
  }
  return { reason: 'It is no message, and declares no profile that is built in.' };
}

/** A refusal, if one of the resources declares a profile of MedCom's that no built-in release has, and none that one has. */
function refuseUnknown({ root, declared }: Specimen, resources: Resource[]): Detection | undefined {
  for (const resource of resources) {
    const urls = declared.flatMap((one) => (one.resource === resource ? withoutVersion(one.canonical) : []));
    const unknown = urls.filter((url) => url.startsWith(medcomBase)).map(missingPackage);
    if (!unknown[0] || unknown.includes(undefined)) continue;
    const { message: reason, fix } = unknown[0];
    const path = new Paths(root).of({ node: resource, child: 'meta.profile' });
    return { reason, findings: [findingOf(detectionRules.unknownProfile, path, reason, fix)] };
  }
  return undefined;
}

function detectOther(specimen: Specimen): Detection {
  const { root, resources } = specimen;
  const composition =
    root.type === 'collection' ? undefined : resources.find(({ resourceType }) => resourceType === 'Composition');
  const isDocument = root.resourceType === 'Bundle' && (root.type === 'document' || composition);
  const found = isDocument && guideOfDocument(specimen);
  // A standard's own rules tell of a profile that is misspelt in its document.
  const refused = (!found || !standardNamed(found.guide)) && refuseUnknown(specimen, resources);
  if (refused) return refused;
  return found ? detectVersion(found.guide, specimen, found.evidence) : detectDeclared(specimen);
}

/** Some clients save the body of a `$process-message` call, which has the message in a Parameters. */
function messageParameter(resource: Resource): Resource | undefined {
  if (resource.resourceType !== 'Parameters') return undefined;
  return objects(resource, 'parameter', 'resource')
    .filter(isResource)
    .find(({ resourceType, type }) => resourceType === 'Bundle' && type === 'message');
}

/** Which built-in release a resource follows, and why. Nothing about the resource's shape is trusted. */
export function detectRelease(resource: Resource): Detection {
  const message = messageParameter(resource);
  if (message) return detectMessage({ ...specimenOf(message), root: resource });
  const specimen = specimenOf(resource);
  const { resourceType, type } = resource;
  const hasMessageParts = type === 'collection' ? isMessageAsCollection(resource) : specimen.header;
  const isMessage = resourceType === 'Bundle' && (type === 'message' || hasMessageParts);
  return isMessage ? detectMessage(specimen) : detectOther(specimen);
}
