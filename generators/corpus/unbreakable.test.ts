import { describe, expect, it } from 'vitest';
import { builtInRelease, builtInReleases } from '../../profiles/catalogue/releases.js';
import { routesOf } from '../../profiles/catalogue/rule-routes.js';
import { rulesOf } from '../../profiles/catalogue/rules.js';
import { whyUnbreakable } from '../../profiles/catalogue/unbreakable.js';
import { wantedFor } from './corpus.js';
import { Hosts } from './hosts.js';
import { findCase } from './make-case.js';

describe('a rule that is said to be unbreakable', () => {
  it('is not broken by any of our breakers', () => {
    const tried = new Set();
    const broken = builtInReleases.flatMap((release) => {
      const byProfile = new Map(release.profiles().map((profile) => [profile, new Hosts(release, { profile })]));
      return rulesOf(release).flatMap((rule) => {
        const reason = whyUnbreakable(rule, release);
        if (reason === undefined) return [];
        const [shortest] = routesOf(release, rule.id).toSorted((a, b) => a.steps.length - b.steps.length);
        // Releases share most of their profiles, and what matters here is how they slice.
        const key = JSON.stringify([rule.id, reason, shortest?.steps.map(({ slicing }) => slicing)]);
        if (tried.has(key) && shortest?.kind) return [];
        tried.add(key);
        const hosts = byProfile.get(shortest?.profile ?? release.profiles()[0]);
        return wantedFor(rule, hosts, ['json']).flatMap((wanted) => findCase(hosts, wanted)?.made.id ?? []);
      });
    });
    expect(tried.size).toBeGreaterThan(100);
    expect(broken).toEqual([]);
  });

  it.each([
    ['carecommunication@5.0.2', 'DkCoreCprIdentifier/Identifier.system/min', /picks the slice/],
    ['carecommunication@5.0.2', 'MedComCoreDateTimeExtension/Extension.url/fixed', /picks the slice or extension/],
    ['carecommunication@2.1.0', 'medcom-careCommunication-3', /selects nothing/],
    ['core@2.3.0', 'MedComCoreDiagnosticReport/DiagnosticReport.status/binding', /do not define/],
    ['acknowledgement@2.0.3', 'MedComCorePatient/Patient.identifier:ecpr/max', /cannot be told/],
    ['carecommunication@5.0.2', 'medcom-careCommunication-3', /^none$/],
    ['carecommunication@5.0.2', 'DkCoreCprIdentifier/Identifier.use/fixed', /^none$/],
    ['carecommunication@5.0.2', 'release/draft-urls', /^none$/],
  ])('in %s, %s has the reason %s', (ig, id, reason) => {
    const release = builtInRelease(ig);
    const rule = rulesOf(release).find((own) => own.id === id);
    expect(whyUnbreakable(rule, release) ?? 'none').toMatch(reason);
  });
});
