#!/usr/bin/env node
// Starts the bundled command with V8's compiled code from an earlier run, which is a third of a cold start.
// Node has this built in only from version 22.
import { closeSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** Set by the build. Each holds a digest of its bundle, so that no other bundle's code is ever taken for it. */
declare const COMMAND_BUNDLE: string, VALIDATE_BUNDLE: string;

/** It must be instant, so it has a bundle of its own, without the HTML report's drawings. Only its code is kept. */
const isValidate = process.argv[2] === 'validate' && !process.argv.some((word) => /(?:^|=)html(?:=|$)/.test(word));
const bundle = join(__dirname, isValidate ? VALIDATE_BUNDLE : COMMAND_BUNDLE);
const cache = `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;

/**
 * V8 runs damaged code unchecked, so the file holds the code twice, and the two must agree. That takes a fraction of
 * the time that zlib or crypto would take to load for a checksum.
 */
function readCache(): Buffer | undefined {
  try {
    const bytes = readFileSync(cache);
    const code = bytes.subarray(0, bytes.length >> 1);
    return code.length > 0 && code.equals(bytes.subarray(code.length)) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** Runs that share an install may share a process id too, as in containers, so the draft has a name of its own. */
function writeCache(script: Script): void {
  const draft = `${cache}.${Math.random().toString(36).slice(2)}`;
  try {
    // Opened first, so that a read-only install does not pay for code that it cannot keep.
    const descriptor = openSync(draft, 'wx');
    try {
      const code = script.createCachedData();
      writeFileSync(descriptor, Buffer.concat([code, code]));
      closeSync(descriptor);
      renameSync(draft, cache);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // It only starts more slowly.
  }
}

const cachedData = isValidate ? readCache() : undefined;
const script = new Script(readFileSync(bundle, 'latin1'), { filename: bundle, cachedData });
// At the end, since only what has run is compiled, and for that reason not after the help.
const isHelp = process.argv.includes('--help') || process.argv.includes('-h');
if (isValidate && !isHelp && (!cachedData || script.cachedDataRejected)) {
  process.once('exit', (code) => code < 2 && writeCache(script));
}
script.runInThisContext()(require, bundle);
