#!/usr/bin/env node
// Starts the bundled command with V8's compiled code from an earlier run, which is a third of a cold start.
// Node has this built in only from version 22.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** Set by the build. It holds a digest of the bundle, so that no other bundle's code is ever taken for it. */
declare const BUNDLE_NAME: string;

const bundle = join(__dirname, BUNDLE_NAME);
const cache = `${bundle}.${process.version}.cache`;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    return undefined;
  }
}

function writeCache(script: Script): void {
  try {
    writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
    renameSync(`${cache}.${process.pid}`, cache);
  } catch {
    // A read-only install only starts more slowly.
  }
}

const cachedData = readCache();
const script = new Script(readFileSync(bundle, 'latin1'), { filename: bundle, cachedData });
// Only what has run is compiled, and `validate` is the command that must be instant.
if ((!cachedData || script.cachedDataRejected) && process.argv[2] === 'validate') {
  process.once('exit', (code) => code < 2 && writeCache(script));
}
script.runInThisContext()(require, bundle);
