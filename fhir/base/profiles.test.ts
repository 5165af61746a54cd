import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { expressionCheck } from '../checks/expressions.js';
import { FaultList } from '../faults.js';
import { compileProfile } from '../profile/compile.js';
import { ReferenceIndex } from '../references.js';
import { baseRules } from '../rules.js';
import { terminologyOf } from '../terminology/terminology.js';
import { resourceTypeNames } from './model.js';
import { r4Profile } from './profiles.js';
import { readStoreFile, storeFolder } from './store.js';

it("compiles each of R4's own profiles and extensions", () => {
  const urls = readdirSync(`${storeFolder}/profiles`).map((file) => readStoreFile(`profiles/${file.slice(0, -5)}`).url);
  expect(urls.length).toBeGreaterThan(430);
  expect(urls.map((url) => compileProfile(r4Profile(url)).definition.url)).toEqual(urls);
});

it("can run each of R4's invariants that has no predicate", () => {
  const files = ['datatypes', ...[...resourceTypeNames()].map((name) => `resources/${name}`)];
  const types = files.flatMap((file) => Object.entries(readStoreFile(file)));
  const checks = types.flatMap(([type, { invariants }]) =>
    invariants.filter((key) => !baseRules[key]).map((key) => expressionCheck(type, key)),
  );
  const resource = { resourceType: 'Basic' };
  const faults = new FaultList();
  const around = { resource, faults, references: new ReferenceIndex(resource), terminology: terminologyOf() };
  for (const check of checks) check({ id: 'a' }, around);
  expect(checks.length).toBeGreaterThan(140);
  expect(faults.gaps).toEqual([]);
});
