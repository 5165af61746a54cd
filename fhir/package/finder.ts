import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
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
