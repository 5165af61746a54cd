import { createHash } from 'node:crypto';
import { writeResource } from '../../fhir/document.js';
import type { Finding } from '../../fhir/finding.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { validateContent } from '../../profiles/validate.js';
import type { Site } from '../breakers/breaker.js';
import type { Instance } from '../instances/arbitrary.js';

/** An instance with what one validation shows of it, so that any number of breakers can start from it. */
export interface Host extends Instance {
  release: Release;
  /** The name of the profile that it was made for. */
  subject: string;
  /** It is a whole message of the release's standard. */
  message: boolean;
  valid: boolean;
  /** What the validator says of it before any change. */
  findings: Finding[];
  digest: string;
  sites: Map<ProfileElement, Site[]>;
}

export function surveyHost(instance: Instance, release: Release, subject: string): Host {
  const sites = new Map<ProfileElement, Site[]>();
  const slicedElements = new Map<ProfileElement, ProfileElement>();
  const text = writeResource(instance.resource, 'json');
  const { valid, findings, resource, profile } = validateContent(text, {
    release,
    profile: instance.profile,
    observe(element, values, holder, _, owner) {
      for (const slice of element.slices) slicedElements.set(slice, element);
      const site = { element, sliced: slicedElements.get(element), values, holder, resource: owner };
      if (!sites.get(element)?.push(site)) sites.set(element, [site]);
    },
  });
  const root = resource as Resource;
  const message = profile !== undefined && profile === release.message?.profile;
  const digest = createHash('sha256').update(text).digest('hex');
  return { ...instance, resource: root, release, subject, message, valid, findings, digest, sites };
}
