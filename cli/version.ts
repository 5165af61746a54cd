import { readFileSync } from 'node:fs';
import { packagePath } from '../io/package-root.js';

export function kitVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
