import { expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { builtInRelease, messageReleases } from '../../profiles/catalogue/releases.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import { shownOf } from '../../reports/verdict/verdict.js';
import { sampleThread } from '../../test-support/messages.js';
import { Coverage } from './coverage.js';

const MOST_THREADS = 300;

it.each(messageReleases.map(({ id }) => id))('asks nothing of %s that valid messages cannot show', (ig) => {
  const coverage = new Coverage();
  const missing = () => coverage.groups().flatMap((group) => (group.ig === ig ? shownOf(group.items).missing : []));
  const addThread = (seed) => {
    for (const message of sampleThread(ig, {}, seed)) {
      const { valid, resource, release } = validateContent(writeResource(message, 'json'), {
        release: readMessage(message).standard.name === ig.split('@')[0] ? builtInRelease(ig) : undefined,
        watch: coverage.watch,
      });
      expect(valid).toBe(true);
      coverage.add(resource, release);
    }
  };
  addThread(1);
  expect(missing()).not.toEqual([]);
  for (let seed = 2; seed <= MOST_THREADS && missing().length > 0; seed++) addThread(seed);
  expect(missing()).toEqual([]);
});
