import { guardStandardStreams } from '../io/output.js';
import { runCommandLine } from './program.js';

guardStandardStreams();
void runCommandLine(process.argv.slice(2));
