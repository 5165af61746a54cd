import fc from 'fast-check';
import { entryResources, firstString, objects } from '../fhir/select.js';
import { clone, type FhirObject, type FhirValue, isResource, type Resource } from '../fhir/value.js';
import { type GeneratorOptions, validThread } from '../generators/public.js';
import { type Finding, validate } from '../index.js';

/** A valid message, for a test to change. */
export class Specimen {
  readonly bundle: Resource;
  readonly ig: string;

  constructor(bundle: Resource, ig: string) {
    this.bundle = bundle;
    this.ig = ig;
  }

  get header(): Resource | undefined {
    return this.one('MessageHeader');
  }

  /** The Provenance of this very message. */
  get own(): Resource | undefined {
    return this.all('Provenance').find(({ target }) => this.at(objects(target)[0]) === this.header);
  }

  get earlier(): Resource[] {
    return this.all('Provenance').filter((provenance) => provenance !== this.own);
  }

  all(type: string): Resource[] {
    return entryResources(this.bundle, type);
  }

  one(type: string): Resource | undefined {
    return this.all(type)[0];
  }

  at(reference: FhirValue | undefined): Resource | undefined {
    return entryResources(this.bundle).find(({ id }) => firstString(reference, 'reference')?.endsWith(`/${id}`));
  }

  /** Gives a Reference to the new entry. */
  add(resource: Resource): FhirObject {
    const entries = objects(this.bundle.entry);
    const id = `00000000-0000-4000-8000-${String(entries.length).padStart(12, '0')}`;
    const reference = `${resource.resourceType}/${id}`;
    const fullUrl = firstString(entries, 'fullUrl')?.replace(/MessageHeader\/.*/, reference);
    this.bundle.entry = [...entries, { fullUrl, resource: { ...clone(resource), id } }];
    return { reference };
  }

  remove(...resources: Resource[]): void {
    this.bundle.entry = objects(this.bundle.entry).filter(({ resource }) => !resources.some((one) => one === resource));
  }

  /** Names an entry by its type, and leaves out each generated UUID. */
  lineOf({ path, message }: Pick<Finding, 'path' | 'message'>): string {
    const place = path.replace(/^Bundle\.entry\[(\d+)\]\.resource/, (whole, index) => {
      const resource = objects(this.bundle.entry)[Number(index)]?.resource;
      return isResource(resource) ? resource.resourceType : whole;
    });
    return `${place}: ${message}`.replace(/[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g, '…');
  }

  /** What one rule finds in it. */
  findings(rule: string): string[] {
    const { findings } = validate(JSON.stringify(this.bundle), { ig: this.ig });
    return findings.filter((finding) => finding.rule === rule).map((finding) => this.lineOf(finding));
  }
}

const threads = new Map<string, [Resource, string][]>();

/** Oldest first. The same options give copies of the same messages. */
export function specimens(options: GeneratorOptions): Specimen[] {
  const key = JSON.stringify(options);
  const make = (): [Resource, string][] =>
    fc
      .sample(validThread({ detail: 'minimal', references: 'relative', ...options }), { seed: 1, numRuns: 1 })
      .flat()
      .map(({ resource, ig }) => [resource, ig]);
  const thread = threads.get(key) ?? make();
  threads.set(key, thread);
  return thread.map(([resource, ig]) => new Specimen(clone(resource), ig));
}
