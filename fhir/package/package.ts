import { causeOf } from '../../io/file-system.js';
import { parseHandWritten } from '../../io/stored/json-file.js';
import { decodeText } from '../../io/text/encoding.js';
import { UserError } from '../../io/user-error.js';
import { isResourceType } from '../base/model.js';
import { readJson } from '../json/read.js';
import { firstString, objects, strings } from '../select.js';
import { type FhirObject, isObject, type Resource } from '../value.js';
import { filesAt, type PackageFiles } from './files.js';

function cannotLoad(path: string, cause: string): UserError {
  return new UserError(`Cannot load the package ${path}: ${cause}.`);
}

/** A FHIR package. Its files are parsed when they are first asked for, and a fault in one is a `UserError`. */
export class FhirPackage {
  readonly path: string;
  readonly name: string;
  readonly version: string;
  readonly fhirVersions: string[];
  /** The version of each, by name. */
  readonly dependencies: ReadonlyMap<string, string>;
  /** Where its pages are published. */
  readonly site: string | undefined;
  /** The day on which it was built, as YYYY-MM-DD. */
  readonly built: string | undefined;

  readonly #files: PackageFiles;
  readonly #resources = new Map<string, Resource | undefined>();
  readonly #fileByUrl = new Map<string, Map<string | undefined, string>>();

  constructor(path: string, files: PackageFiles) {
    this.path = path;
    this.#files = files;
    if (!files.has('package.json')) throw cannotLoad(path, 'it has no package/package.json');
    const manifest = this.#object('package.json');
    const { name, version, dependencies } = manifest;
    if (typeof name !== 'string' || typeof version !== 'string') {
      throw cannotLoad(path, 'its package.json lacks a name or a version');
    }
    this.name = name;
    this.version = version;
    this.fhirVersions = [...strings(manifest, 'fhirVersions'), ...strings(manifest, 'fhir-version-list')];
    const pins = Object.entries(isObject(dependencies) ? dependencies : {});
    this.dependencies = new Map(pins.filter((pin): pin is [string, string] => typeof pin[1] === 'string'));
    this.built = /^(\d{4})-?(\d\d)-?(\d\d)/
      .exec(firstString(manifest, 'date') ?? '')
      ?.slice(1)
      .join('-');
    this.site = [...strings(manifest, 'url'), ...strings(manifest, 'canonical')].find((url) =>
      /^https?:\/\//.test(url),
    );
  }

  get id(): string {
    return `${this.name}#${this.version}`;
  }

  fault(cause: string): UserError {
    return cannotLoad(this.path, cause);
  }

  #text(file: string): string {
    try {
      return decodeText((this.#files.get(file) as () => Uint8Array)()).text;
    } catch (error) {
      throw this.fault(`${file} cannot be read, for ${causeOf(error)}`);
    }
  }

  #object(file: string): FhirObject {
    const value = parseHandWritten(this.#text(file), `${this.path}/${file}`);
    return isObject(value) ? value : {};
  }

  #resource(file: string): Resource | undefined {
    if (this.#resources.has(file)) return this.#resources.get(file);
    const reading = readJson(this.#text(file));
    if ('refusal' in reading && reading.refusal.rule !== 'fhir/not-fhir') {
      throw new UserError(`${this.path}/${file}:${reading.refusal.line}: ${reading.refusal.message}`);
    }
    const resource = 'resource' in reading ? reading.resource : undefined;
    this.#resources.set(file, resource);
    return resource;
  }

  /** A file is named for its type by convention. One that is not has to be opened. */
  #filesOf(type: string | undefined, inExamples: boolean): string[] {
    return [...this.#files.keys()].sort().filter((file) => {
      const name = file.slice(file.indexOf('/') + 1);
      const [prefix = name] = name.split('-', 1);
      if (file.includes('/') !== inExamples || name.startsWith('.') || file === 'package.json') return false;
      return type === undefined || prefix === type || !isResourceType(prefix);
    });
  }

  /** Its resources of one type, the examples last. */
  resources(type: string): Resource[] {
    const files = [...this.#filesOf(type, false), ...this.#filesOf(type, true)];
    return files.flatMap((file) => this.#resource(file) ?? []).filter(({ resourceType }) => resourceType === type);
  }

  examples(): Resource[] {
    return this.#filesOf(undefined, true).flatMap((file) => this.#resource(file) ?? []);
  }

  /** The package's index, if it has one, spares us opening the thousands of files of a terminology package. */
  #index(type: string): Map<string | undefined, string> {
    let index = this.#fileByUrl.get(type);
    if (index) return index;
    const listed = this.#files.has('.index.json') ? objects(this.#object('.index.json'), 'files') : [];
    const entries = new Map(listed.map((entry) => [entry.filename, entry]));
    index = new Map();
    for (const file of this.#filesOf(type, false)) {
      const entry = entries.get(file) ?? this.#resource(file);
      if (entry?.resourceType === type) index.set(firstString(entry, 'url'), file);
    }
    this.#fileByUrl.set(type, index);
    return index;
  }

  urlsOf(type: string): string[] {
    return [...this.#index(type).keys()].filter((url) => url !== undefined);
  }

  find(type: string, url: string): Resource | undefined {
    const file = this.#index(type).get(url);
    return file === undefined ? undefined : this.#resource(file);
  }
}

/** Opens a package file (`.tgz`) or an unpacked one. */
export function readPackage(path: string): FhirPackage {
  try {
    return new FhirPackage(path, filesAt(path));
  } catch (error) {
    throw error instanceof UserError ? error : cannotLoad(path, causeOf(error));
  }
}
