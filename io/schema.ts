import { readdirSync, readFileSync } from 'node:fs';
import type * as AjvLibrary from 'ajv';
import { parseHandWritten, placeIn, readText } from './json-file.js';
import { findJsonFault, jsonc } from './json-syntax.js';
import { lazyLibrary } from './load-library.js';
import { packagePath } from './package-root.js';
import { describeSchemaErrors, type SchemaFault } from './schema-errors.js';
import { UserError } from './user-error.js';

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
