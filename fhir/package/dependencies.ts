import { UserError } from '../../io/user-error.js';
import { listOf } from '../wording.js';
import { PackageFinder } from './finder.js';
import type { FhirPackage } from './package.js';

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
