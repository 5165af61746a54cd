// The program of a thread that checks files for `inThreads`. Its first, empty answer says that it is ready.
import { parentPort, workerData } from 'node:worker_threads';
import type { InputFile } from '../../io/inputs/files.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { draftsOf } from './drafts.js';
import type { ThreadSetup } from './threads.js';

const { ig, profile, strict }: ThreadSetup = workerData;
const release = ig === undefined ? undefined : selectRelease(ig);

// As text, since parsing it is quicker than Node's own copying.
parentPort?.on('message', (files: InputFile[]) =>
  parentPort?.postMessage(JSON.stringify(draftsOf(files, { release, profile, strict }))),
);
parentPort?.postMessage('');
