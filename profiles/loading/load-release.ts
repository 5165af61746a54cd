import { existsSync } from 'node:fs';
import { PackageDefinitions } from '../../fhir/package/definitions.js';
import { isOptional, PackageFinder, PackageGraph } from '../../fhir/package/finder.js';
import { type FhirPackage, readPackage } from '../../fhir/package/package.js';
import { compileProfile, derivesFrom } from '../../fhir/profile/compile.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import type { Resource } from '../../fhir/value.js';
import { listOf } from '../../fhir/wording.js';
import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import { documentProfilesOf, messageProfilesOf } from '../catalogue/definitions.js';
import type { Release } from '../catalogue/release.js';
import { builtInRelease, builtInReleases } from '../catalogue/releases.js';
import { urlOf } from '../catalogue/table.js';
import { formerTerminologyBase, medcomBase, packageName } from '../codes/urls.js';
import { standardNamed } from '../standards.js';

/**
 * A package's text, with a fault of its publication mended. Messaging 2.0.0 was rebuilt with terminology URLs that no
 * terminology package has, after a standard was built on it with the right ones. No message can meet both.
 */
export function withErrata(packageId: string, text: string): string {
  return packageId === 'messaging@2.0.0' ? text.replaceAll(formerTerminologyBase, `${medcomBase}terminology/`) : text;
}

function isBundleOf(kind: 'message' | 'document', profile: ProfileDefinition): boolean {
  const type = compileProfile(profile).root.children.find(({ name }) => name === 'type');
  return profile.type === 'Bundle' && (type?.fixed ?? type?.pattern) === kind;
}

/** The URL of the one profile that builds on all the others. Where there are alternatives, the kit does not choose. */
function mostSpecific(profiles: ProfileDefinition[]): string | undefined {
  return profiles.find((profile) => profiles.every((other) => derivesFrom(profile, other.url)))?.url;
}

/**
 * What a message of a loaded guide is held to, even if it declares nothing. Other entries than the header and the
 * Provenances get their profiles through the references that lead to them.
 */
export function loadedMessageOf(guide: string, own: ProfileDefinition[], all: ProfileDefinition[]): Release['message'] {
  const known = messageProfilesOf(guide, (url) => all.some((profile) => profile.url === url));
  const profile = known?.profile ?? mostSpecific(own.filter((one) => isBundleOf('message', one)));
  if (profile === undefined) return undefined;
  const derived = ['MessageHeader', 'Provenance'].flatMap((type) => {
    const candidates = [own, all].map((profiles) => profiles.filter((candidate) => candidate.type === type));
    const url = mostSpecific(candidates.find(({ length }) => length > 0) ?? []);
    return url === undefined ? [] : [[type, url] as const];
  });
  return { profile, entryProfiles: { ...Object.fromEntries(derived), ...known?.entryProfiles } };
}

/** The same of a document. A guide that has a message too is taken for a message's. */
function loadedDocumentOf(guide: string, own: ProfileDefinition[]): Release['document'] {
  const known = documentProfilesOf(guide);
  if (own.some(({ url }) => url === known?.profile)) return known;
  const profile = mostSpecific(own.filter((one) => isBundleOf('document', one)));
  return profile === undefined ? undefined : { profile, entryProfiles: {} };
}

function guideOf(name: string): string {
  return name === packageName('dk-core') ? 'dk-core' : name.replace(packageName(''), '');
}

function idOf({ name, version }: FhirPackage): string {
  return `${guideOf(name)}@${version}`;
}

function mend(resource: Resource, owner: FhirPackage): Resource {
  const text = JSON.stringify(resource);
  const mended = withErrata(idOf(owner), text);
  return mended === text ? resource : (JSON.parse(mended) as Resource);
}

function checkIsR4Guide(root: FhirPackage): void {
  const { fhirVersions } = root;
  if (fhirVersions.length > 0 && !fhirVersions.some((version) => version.startsWith('4.0'))) {
    throw root.fault(`it is for FHIR ${listOf(fhirVersions, 'and')}, and the kit knows only R4`);
  }
  if (fhirVersions.length === 0 && root.urlsOf('StructureDefinition').length === 0) {
    throw root.fault('it holds no FHIR definitions');
  }
}

/** A profile that cannot be used is refused now, and not halfway through someone's files. */
function checkCompiles(profile: ProfileDefinition, owner: FhirPackage): void {
  try {
    compileProfile(profile);
  } catch (error) {
    throw error instanceof UserError ? owner.fault(`${profile.name}: ${error.message.replace(/\.$/, '')}`) : error;
  }
}

function releaseOf(root: FhirPackage): Release {
  checkIsR4Guide(root);
  const graph = new PackageGraph(root);
  const definitions = new PackageDefinitions(graph, mend);
  const guides = graph.pinsOf(root).filter((pinned) => pinned === root || !isOptional(pinned.name));
  const own = definitions.profilesOf(root);
  for (const profile of own) checkCompiles(profile, root);
  const all = [...new Set(guides.flatMap((pinned) => definitions.profilesOf(pinned)))];
  const standard = standardNamed(guideOf(root.name));
  // An old version may have had other profiles, of which the kit's rules know nothing.
  const bundle = (standard?.message ?? standard?.document)?.bundle;
  const isKnown = all.some(({ url }) => bundle && url === urlOf(bundle));
  const message = loadedMessageOf(guideOf(root.name), own, all);
  return {
    id: idOf(root),
    guide: guideOf(root.name),
    version: root.version,
    builtIn: false,
    published: root.built,
    pins: Object.fromEntries(guides.map(({ name, version }) => [guideOf(name), version])),
    definitions,
    profiles: () => [...all],
    examples: () => root.examples(),
    missingPackages: graph.missing,
    standard: isKnown ? standard : undefined,
    message,
    document: message ? undefined : loadedDocumentOf(guideOf(root.name), own),
  };
}

/** Loads a package file or folder, with its dependencies from beside it or from the FHIR package cache. */
export function loadRelease(path: string): Release {
  return releaseOf(readPackage(path));
}

function unknownRelease(ig: string, guide: string): UserError {
  const ids = builtInReleases.map(({ id }) => id);
  const versions = builtInReleases.filter((release) => release.guide === guide).map(({ version }) => version);
  const hint = versions.length > 0 ? ` ${guide} is built in as ${listOf(versions, 'and')}.` : didYouMean(ig, ids);
  const choices = hint || ` The built-in ones are ${listOf(ids, 'and')}.`;
  return new UserError(`There is no built-in release "${ig}".${choices} For another, give the path of its package.`);
}

/** What `--ig` names: a built-in release, a package file or folder, or a package in the FHIR package cache. */
export function selectRelease(ig: string): Release {
  const builtIn = builtInRelease(ig);
  if (builtIn) return builtIn;
  if (existsSync(ig) || /[\\/]|\.(?:tgz|gz|tar)$/i.test(ig)) return loadRelease(ig);
  const [name = '', version] = ig.split(/[#@]/);
  const guide = guideOf(name);
  const cached = version && new PackageFinder().byLabel(name.includes('.') ? name : packageName(guide), version);
  if (cached) return releaseOf(cached);
  throw unknownRelease(ig, guide);
}
