import { readdirSync, readFileSync } from 'node:fs';
import type { Ajv, ErrorObject } from 'ajv';
import { lazyLibrary } from '../load-library.js';
import { packagePath } from '../package-root.js';
import { didYouMean } from '../suggest.js';
import { findJsonFault } from '../text/json-syntax.js';
import { UserError } from '../user-error.js';
import { nodeAt, parseHandWritten, placeIn, readText } from './json-file.js';

interface SchemaFault {
  path: (string | number)[];
  /** A clause. */
  cause: string;
  /** A sentence with its leading space, or nothing. */
  hint: string;
}

const typeNames: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'a whole number',
  null: 'null',
  number: 'a number',
  object: 'an object',
  string: 'a string',
};

function pathOf({ instancePath }: ErrorObject): (string | number)[] {
  const segments = instancePath.split('/').slice(1);
  return segments.map((segment) =>
    /^\d+$/.test(segment) ? Number(segment) : segment.replaceAll('~1', '/').replaceAll('~0', '~'),
  );
}

function nameOf(path: (string | number)[]): string {
  const name = path.map((segment) => (typeof segment === 'number' ? `[${segment}]` : `.${segment}`)).join('');
  return name === '' ? 'the content' : JSON.stringify(name.replace(/^\./, '').slice(0, 200));
}

function demandOf({ keyword, params, message }: ErrorObject): string {
  const json = (value: unknown): string => JSON.stringify(value);
  const types: string[] = [params.type].flat();
  if (keyword === 'type') return `be ${types.map((type) => typeNames[type]).join(' or ')}`;
  if (keyword === 'enum') return `be one of ${params.allowedValues.map(json).join(', ')}`;
  if (keyword === 'const') return `be ${json(params.allowedValue)}`;
  if (keyword === 'required') return `have ${json(params.missingProperty)}`;
  if ((keyword === 'minLength' || keyword === 'minItems') && params.limit === 1) return 'not be empty';
  return (message ?? 'must be different').replace(/^must /, '').replace('NOT', 'not');
}

function knownNames({ parentSchema }: ErrorObject): string[] {
  return Object.keys(parentSchema?.properties ?? {});
}

/** A required property that is missing is often there, mistyped. */
function hintOf(error: ErrorObject): string {
  const { keyword, params, data } = error;
  if (keyword === 'enum' && typeof data === 'string') return didYouMean(data, params.allowedValues.map(String));
  if (keyword !== 'required') return '';
  const unknown = Object.keys(data ?? {}).filter((name) => !knownNames(error).includes(name));
  const slip = unknown.find((name) => didYouMean(name, [params.missingProperty]));
  return slip === undefined ? '' : ` It has ${JSON.stringify(slip)}.`;
}

/** Ajv gives an error for each alternative of a schema. The deepest is from the one that the value came closest to. */
export function describeSchemaErrors(errors: ErrorObject[]): SchemaFault {
  const specific = errors.filter(({ keyword }) => !['anyOf', 'oneOf', 'if'].includes(keyword));
  const depthOf = (error: ErrorObject): number => pathOf(error).length + (error.keyword === 'type' ? 0 : 0.5);
  const candidates = specific.length > 0 ? specific : errors;
  const error = candidates.reduce((best, other) => (depthOf(other) > depthOf(best) ? other : best));
  const path = pathOf(error);
  if (error.keyword === 'additionalProperties') {
    const name: string = error.params.additionalProperty;
    const cause = `${nameOf([...path, name])} is not a known property`;
    return { path: [...path, name], cause, hint: didYouMean(name, knownNames(error)) };
  }
  const alike = candidates.filter(
    ({ instancePath, keyword }) => instancePath === error.instancePath && keyword === error.keyword,
  );
  return { path, cause: `${nameOf(path)} must ${[...new Set(alike.map(demandOf))].join(' or ')}`, hint: hintOf(error) };
}

const ajvLibrary = lazyLibrary<{ Ajv: typeof Ajv }>('ajv');
const newestFormatVersion = 1;

/** `closed` allows no property that a schema does not name. */
type Reading = 'open' | 'closed';

const instances: Partial<Record<Reading, Ajv>> = {};

function closing(_name: string, value: unknown): unknown {
  const namesAll =
    typeof value === 'object' && value !== null && 'type' in value && 'properties' in value && !('allOf' in value);
  return namesAll ? { additionalProperties: false, ...value } : value;
}

function withAllSchemas(reading: Reading): Ajv {
  // A test checks the schemas themselves, which spares each run the compiling of the meta-schema.
  const instance = new (ajvLibrary().Ajv)({
    strict: false,
    verbose: true,
    validateSchema: false,
    validateFormats: false,
  });
  for (const file of readdirSync(packagePath('schemas'))) {
    const text = readFileSync(packagePath(`schemas/${file}`), 'utf8');
    instance.addSchema(JSON.parse(text, reading === 'closed' ? closing : undefined), file);
  }
  return instance;
}

function faultOf(value: unknown, schemaName: string, reading: Reading = 'open'): SchemaFault | undefined {
  const [name, fragment] = schemaName.split('#');
  const validate = (instances[reading] ??= withAllSchemas(reading)).getSchema(
    `${name}.schema.json${fragment ? `#${fragment}` : ''}`,
  );
  if (!validate) throw new Error(`There is no schema ${schemaName}.`);
  return validate(value) ? undefined : describeSchemaErrors(validate.errors ?? []);
}

/** What is wrong with a value, as a clause. `schemaName` is a file in schemas/ without `.schema.json`, and may add `#/…`. */
export function schemaFault(value: unknown, schemaName: string): string | undefined {
  return faultOf(value, schemaName)?.cause;
}

function offsetOf(text: string, path: (string | number)[]): number {
  const node = findJsonFault(text, true) ? undefined : nodeAt(text, path);
  return (node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0;
}

/** A value that came from a file's text, once it fits its schema. A fault is a `UserError` with its place in the file. */
export function heldTo<T>(
  value: unknown,
  schemaName: string,
  { path, text }: { path: string; text: string },
  reading?: Reading,
): T {
  const fault = faultOf(value, schemaName, reading);
  if (fault) throw new UserError(`${placeIn(path, text, offsetOf(text, fault.path))}: ${fault.cause}.${fault.hint}`);
  return value as T;
}

/** Reads one of the kit's own formats, however it was saved. Whatever is wrong with it is a `UserError`. */
export function readStored<T>(path: string, schemaName: string): T {
  const text = readText(path);
  const value = parseHandWritten(text, path);
  const version = typeof value === 'object' && value !== null && 'formatVersion' in value && value.formatVersion;
  if (typeof version === 'number' && version > newestFormatVersion) {
    throw new UserError(
      `${path} has formatVersion ${version}, from a newer medcom-testkit. Upgrade the kit to read it.`,
    );
  }
  return heldTo<T>(value, schemaName, { path, text });
}
