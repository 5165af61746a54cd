import { existsSync } from 'node:fs';
import { PackageDefinitions } from '../fhir/package/definitions.js';
import { isOptional, PackageGraph } from '../fhir/package/dependencies.js';
import { PackageFinder } from '../fhir/package/finder.js';
import { type FhirPackage, readPackage } from '../fhir/package/package.js';
import { compileProfile } from '../fhir/profile/compile.js';
import type { ProfileDefinition } from '../fhir/profile/definition.js';
import type { Resource } from '../fhir/value.js';
import { listOf } from '../fhir/wording.js';
import { didYouMean } from '../io/suggest.js';
import { UserError } from '../io/user-error.js';
import { packageName } from './codes/urls.js';
import { withErrata } from './errata.js';
import { loadedMessageOf } from './loaded-message.js';
import type { Release } from './release.js';
import { builtInRelease, builtInReleases } from './releases.js';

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
    message: loadedMessageOf(guideOf(root.name), own, all),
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
