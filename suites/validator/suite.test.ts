import { expect, it } from 'vitest';
import { checksOfRun } from '../../adapters/faulty/index.js';
import { validate } from '../../adapters/reference.js';
import { bundleProfile } from '../../fhir/canonical.js';

it("names a profile in every request, R4's own for a collection, and the kit's validator takes it", async () => {
  const profiles = new Set();
  const adapter = (request: any) => (profiles.add(request.profile), validate(request));
  const checks = await checksOfRun('validator', { adapter }, { ig: 'acknowledgement', format: 'json', runs: 0 });
  expect(checks.filter(({ status }) => status !== 'pass')).toEqual([]);
  expect(profiles).toContain(bundleProfile);
  expect(profiles).not.toContain(undefined);
});
