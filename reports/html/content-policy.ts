import { createHash } from 'node:crypto';

/** How a Content-Security-Policy allows one inline script or style. */
export function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}
