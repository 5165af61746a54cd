// Prints the closing line of a CI run. A step that failed outside any test counts as one failure.
import { readFileSync } from 'node:fs';

const [resultsFile, testStatus, failedSteps] = process.argv.slice(2);
const { numPassedTests = 0, numFailedTests = 0 } = JSON.parse(readFileSync(resultsFile, 'utf8') || '{}');
const failed = Math.max(numFailedTests, testStatus === '0' ? 0 : 1) + Number(failedSteps);

console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed > 0 || numPassedTests === 0 ? 1 : 0;
