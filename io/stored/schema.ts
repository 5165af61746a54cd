import { readdirSync, readFileSync } from 'node:fs';
import type { ErrorObject } from 'ajv';
import type * as AjvLibrary from 'ajv';
import { lazyLibrary } from '../load-library.js';
import { packagePath } from '../package-root.js';
import { didYouMean } from '../suggest.js';
import { findJsonFault, jsonc } from '../text/json-syntax.js';
import { UserError } from '../user-error.js';
import { parseHandWritten, placeIn, readText } from './json-file.js';

export interface SchemaFault {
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
  const steps = instancePath.split('/').slice(1);
  return steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~')));
}

function nameOf(path: (string | number)[]): string {
  const name = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  return name === '' ? 'the content' : JSON.stringify(name.replace(/^\./, '').slice(0, 200));
}

function demandOf({ keyword, params, message }: ErrorObject): string {
  const json = (value: unknown): string => JSON.stringify(value);
  if (keyword === 'type')
    return `be ${[params.type as string]
      .flat()
      .map((type) => typeNames[type])
      .join(' or ')}`;
  if (keyword === 'enum') return `be one of ${(params.allowedValues as unknown[]).map(json).join(', ')}`;
  if (keyword === 'const') return `be ${json(params.allowedValue)}`;
  if (keyword === 'required') return `have ${json(params.missingProperty)}`;
  if ((keyword === 'minLength' || keyword === 'minItems') && params.limit === 1) return 'not be empty';
  return (message ?? 'must be different').replace(/^must /, '').replace('NOT', 'not');
}

function knownNames({ parentSchema }: ErrorObject): string[] {
  return Object.keys((parentSchema?.properties as object | undefined) ?? {});
}

/** A required property that is missing is often there, mistyped. */
function hintOf(error: ErrorObject): string {
  const { keyword, params, data } = error;
  if (keyword === 'enum' && typeof data === 'string')
    return didYouMean(data, (params.allowedValues as unknown[]).map(String));
  if (keyword !== 'required') return '';
  const missing = [params.missingProperty as string];
  const slip = Object.keys(data as object).find(
    (name) => !knownNames(error).includes(name) && didYouMean(name, missing),
  );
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
    const name = error.params.additionalProperty as string;
    const cause = `${nameOf([...path, name])} is not a known property`;
    return { path: [...path, name], cause, hint: didYouMean(name, knownNames(error)) };
  }
  const alike = candidates.filter(
    ({ instancePath, keyword }) => instancePath === error.instancePath && keyword === error.keyword,
  );
  return { path, cause: `${nameOf(path)} must ${[...new Set(alike.map(demandOf))].join(' or ')}`, hint: hintOf(error) };
}

const ajvLibrary = lazyLibrary<typeof AjvLibrary>('ajv');
const newestFormatVersion = 1;

let ajv: AjvLibrary.Ajv | undefined;

function withAllSchemas(): AjvLibrary.Ajv {
  // A test checks the schemas themselves, which spares each run the compiling of the meta-schema.
  const instance = new (ajvLibrary().Ajv)({
    strict: false,
    verbose: true,
    validateSchema: false,
    validateFormats: false,
  });
  for (const file of readdirSync(packagePath('schemas'))) {
    instance.addSchema(JSON.parse(readFileSync(packagePath(`schemas/${file}`), 'utf8')) as object, file);
  }
  return instance;
}

function faultOf(value: unknown, schemaName: string): SchemaFault | undefined {
  const [name, fragment] = schemaName.split('#');
  const validate = (ajv ??= withAllSchemas()).getSchema(`${name}.schema.json${fragment ? `#${fragment}` : ''}`);
  if (!validate) throw new Error(`There is no schema ${schemaName}.`);
  return validate(value) ? undefined : describeSchemaErrors(validate.errors ?? []);
}

/** What is wrong with a value, as a clause. `schemaName` is a file in schemas/ without `.schema.json`, and may add `#/…`. */
export function schemaFault(value: unknown, schemaName: string): string | undefined {
  return faultOf(value, schemaName)?.cause;
}

function offsetOf(text: string, path: (string | number)[]): number {
  const tree = findJsonFault(text, true) ? undefined : jsonc().parseTree(text, undefined, { allowTrailingComma: true });
  const node = tree && jsonc().findNodeAtLocation(tree, path);
  return (node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0;
}

/** Reads one of the kit's own formats, however it was saved. Whatever is wrong with it is a `UserError`. */
export function readStored<T>(path: string, schemaName: string): T {
  const text = readText(path);
  const value = parseHandWritten(text, path);
  const version = (value as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version === 'number' && version > newestFormatVersion) {
    throw new UserError(
      `${path} has formatVersion ${version}, from a newer medcom-testkit. Upgrade the kit to read it.`,
    );
  }
  const fault = faultOf(value, schemaName);
  if (fault) throw new UserError(`${placeIn(path, text, offsetOf(text, fault.path))}: ${fault.cause}.${fault.hint}`);
  return value as T;
}
