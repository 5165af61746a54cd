import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { encoders } from '../../test-support/encodings.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { packagePath } from '../package-root.js';
import { describeSchemaErrors, readStored } from './schema.js';

const read = (content) => readStored(join(scratchFolder({ 'a.json': content }), 'a.json'), 'ledger');

describe('readStored', () => {
  const stored = { formatVersion: 1, files: { 'på.json': '0'.repeat(32) } };
  const byHand = `\ufeff// ours\r\n${JSON.stringify(stored).replace(/}$/, ',}')}\r\n`;

  it.each([['UTF-8', Buffer.from], ...Object.entries(encoders)])('reads %s with comments', (_, encode: any) => {
    expect(read(encode(byHand))).toEqual(stored);
  });

  it.each([
    ['', 'a.json is empty.'],
    ['{\n "files": {} "a": 1}', 'a.json:2:14: The JSON is not well-formed: a comma is missing.'],
    [Buffer.from('{"\xc3\xa6\xf8": 1}', 'latin1'), 'a.json:1:4: This is not UTF-8, as the rest is.'],
    ['[]', 'a.json:1:1: the content must be an object.'],
    ['{"formatVersion": 1,\n "files": 3}', 'a.json:2:2: "files" must be an object.'],
    ['{"formatVersion": 1, "fiels": {}}', 'a.json:1:1: the content must have "files". It has "fiels".'],
    ['{"formatVersion": 2}', 'a.json has formatVersion 2, from a newer medcom-testkit. Upgrade the kit to read it.'],
  ])('refuses %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  it('names a file that is not there', () => {
    expect(() => readStored('gone.json', 'ledger')).toThrow('Cannot read gone.json: there is no such file or folder.');
  });
});

describe('a fault against a schema', () => {
  const role = { enum: ['producer', 'receiver'] };
  const one = { type: 'object', properties: { role }, additionalProperties: false };
  const validate = new Ajv({ verbose: true }).compile({ anyOf: [{ type: 'string' }, { type: 'array', items: one }] });

  it.each([
    [3, 'the content must be a string or be a list', ''],
    [[{ rol: 1 }], '"[0].rol" is not a known property', ' Did you mean "role"?'],
    [[{ role: 'reciever' }], '"[0].role" must be one of "producer", "receiver"', ' Did you mean "receiver"?'],
  ])('is put in words for %j', (value, cause, hint) => {
    validate(value);
    expect(describeSchemaErrors(validate.errors!)).toMatchObject({ cause, hint });
  });
});

it.each(readdirSync(packagePath('schemas')))('%s is a sound JSON Schema', (file) => {
  const schema = JSON.parse(readFileSync(packagePath(`schemas/${file}`), 'utf8'));
  expect(new Ajv().validateSchema(schema)).toBe(true);
});
