import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { UserError } from '../../io/user-error.js';
import { listOf } from '../wording.js';
import { contentFolder } from './files.js';
import { type FhirPackage, readPackage } from './package.js';

/** An archive whose name says nothing is opened to see what it is, unless it is larger than any guide. */
const largestToOpen = 50_000_000;
const archiveEnding = /\.(?:tgz|tar\.gz|tar)$/i;

/** Where HL7's tools keep packages, as `<name>#<version>/package/`. */
function packageCache(): string {
  return join(homedir(), '.fhir', 'packages');
}

/** `3.0.x` is any patch of 3.0. */
function satisfies(version: string, wanted: string): boolean {
  const prefix = /^((?:\d+\.)*)[x*](?:\.[x*])*$/.exec(wanted)?.[1];
  return prefix === undefined ? version === wanted : version.startsWith(prefix);
}

function newestFirst(a: string, b: string): number {
  return b.localeCompare(a, 'en', { numeric: true });
}

function pathsIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .sort(newestFirst)
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function isNamedFor(path: string, name: string, wanted: string): boolean {
  const file = basename(path).replace(archiveEnding, '');
  return (
    file.startsWith(name) && /[#@_-]/.test(file.charAt(name.length)) && satisfies(file.slice(name.length + 1), wanted)
  );
}

/** Finds packages by name and version beside a given one, then in the cache. It never uses the network. */
export class PackageFinder {
  readonly places: string[];

  readonly #beside: string[];
  readonly #cached = pathsIn(packageCache());
  readonly #opened = new Map<string, FhirPackage>();
  #unlabelled: FhirPackage[] | undefined;

  constructor(besidePath?: string) {
    const given = besidePath === undefined ? undefined : resolve(besidePath);
    const folders = given === undefined ? [] : [dirname(given)];
    if (given !== undefined && basename(given) === 'package') folders.push(dirname(dirname(given)));
    this.#beside = folders.flatMap(pathsIn);
    this.places = [...new Set([...folders, packageCache()])];
  }

  #open(path: string): FhirPackage {
    if (!this.#opened.has(path)) this.#opened.set(path, readPackage(path));
    return this.#opened.get(path) as FhirPackage;
  }

  /** By the name of its file or folder. */
  byLabel(name: string, wanted: string): FhirPackage | undefined {
    const labelled = [...this.#beside, ...this.#cached].filter((path) => isNamedFor(path, name, wanted));
    // A build that is labelled "current" or "dev" has some other version inside.
    const isRight = (found: FhirPackage): boolean =>
      found.name === name && (!/^\d/.test(wanted) || satisfies(found.version, wanted));
    const path = labelled.find((candidate) => isRight(this.#open(candidate)));
    return path === undefined ? undefined : this.#open(path);
  }

  /** Every guide's download is called package.tgz, so a name may tell nothing. */
  byContent(name: string, wanted: string): FhirPackage | undefined {
    this.#unlabelled ??= this.#beside.flatMap((path) => {
      try {
        const mayBePackage = archiveEnding.test(path)
          ? statSync(path).size <= largestToOpen
          : existsSync(join(contentFolder(path), 'package.json'));
        return mayBePackage ? [this.#open(path)] : [];
      } catch {
        return [];
      }
    });
    return this.#unlabelled.find((found) => found.name === name && satisfies(found.version, wanted));
  }
}

/** The kit has its own model of base R4. */
const builtIn = /^hl7\.fhir\.(?:r4\.)?core$/;

/** International terminology, extensions and profiles. What a guide takes from a missing one is not checked. */
export function isOptional(name: string): boolean {
  return /^(?:hl7\.terminology|hl7\.fhir\.(?:uv|r4|pubpack|xver)|ihe\.|fhir\.dicom)/.test(name);
}

/** A package and all that it depends on, as far as that is at hand. */
export class PackageGraph {
  readonly root: FhirPackage;
  /** Optional packages that the root pins, directly or not, and that were not found, as `name#version`. */
  readonly missing: string[];

  readonly #dependencies = new Map<FhirPackage, FhirPackage[]>();

  /** Throws a `UserError` that names every package that is needed and missing. */
  constructor(root: FhirPackage) {
    this.root = root;
    const finder = new PackageFinder(root.path);
    const needed = new Set<string>();
    const missing = new Map<string, string>();
    this.#dependencies.set(root, []);
    // A Map's iterator also visits what is added on the way.
    for (const [dependent, found] of this.#dependencies) {
      for (const [name, version] of dependent.dependencies) {
        if (builtIn.test(name)) continue;
        const dependency =
          finder.byLabel(name, version) ?? (isOptional(name) ? undefined : finder.byContent(name, version));
        if (dependency) found.push(dependency);
        else if (!isOptional(name)) needed.add(`${name}#${version}`);
        else if (!missing.has(name)) missing.set(name, `${name}#${version}`);
        if (dependency && !this.#dependencies.has(dependency)) this.#dependencies.set(dependency, []);
      }
    }
    if (needed.size > 0) {
      const [names, places] = [listOf([...needed], 'and'), listOf(finder.places, 'or')];
      throw new UserError(
        `${root.id} needs ${names}. Put ${needed.size === 1 ? 'that package' : 'those packages'} in ${places}.`,
      );
    }
    const present = new Set(this.pinsOf(root).map(({ name }) => name));
    this.missing = [...missing].flatMap(([name, id]) => (present.has(name) ? [] : [id]));
  }

  /** A package and what it depends on, closest first. Of two versions of one package, the closer counts. */
  pinsOf(start: FhirPackage): FhirPackage[] {
    const pins = new Map([[start.name, start]]);
    for (const pinned of pins.values()) {
      for (const dependency of this.#dependencies.get(pinned) ?? []) {
        if (!pins.has(dependency.name)) pins.set(dependency.name, dependency);
      }
    }
    return [...pins.values()];
  }
}
