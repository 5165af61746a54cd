import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { validateContent } from '../../profiles/validate.js';
import type { AdapterReply, ValidateRequest } from '../../suites/protocol.js';

export function validate({ ig, profile, content }: ValidateRequest): AdapterReply<ValidateRequest> {
  const release = builtInRelease(ig);
  if (ig && !release) return { unsupported: true };
  const { valid, findings } = validateContent(content, { release, profile });
  return { valid, issues: findings.map(({ severity, path, message }) => ({ severity, location: path, message })) };
}
