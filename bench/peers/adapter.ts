// Puts a JavaScript peer behind the adapter protocol: `tsx bench/peers/adapter.ts medplum|fhir`.
import { Argument, program } from 'commander';
import { serveLines } from '../../adapters/hosts.js';

const peers = {
  medplum: async () => (await import('./medplum.js')).askMedplum,
  fhir: async () => (await import('./fhir-js.js')).askFhirJs,
};

const [name] = program.addArgument(new Argument('<peer>').choices(Object.keys(peers))).parse().args;
const ask = await peers[name as keyof typeof peers]();
// `fhir` logs while it reads profiles, and standard output is for replies alone.
console.log = console.error;
await serveLines((request) => (request.op === 'validate' ? ask(request) : { unsupported: true }));
