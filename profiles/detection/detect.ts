import { withoutVersion } from '../../fhir/canonical.js';
import { findingOf } from '../../fhir/finding.js';
import { Paths } from '../../fhir/paths.js';
import { objects } from '../../fhir/select.js';
import { isResource, type Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { urlOf } from '../catalogue/table.js';
import { guides } from '../standards.js';
import { detectionRules } from './rules.js';
import { type Specimen, specimenOf } from './signs.js';
import { eventCodeOf, guideOfMessage } from './standard.js';
import { type Detection, detectVersion } from './version.js';

function detectMessage(specimen: Specimen): Detection {
  const found = guideOfMessage(specimen);
  if (found) return detectVersion(found.guide, specimen, found.evidence);
  const { root, header } = specimen;
  const code = eventCodeOf(specimen);
  const event =
    code === undefined ? 'The message has no event code' : `The event ${quote(code)} is not one that the kit knows`;
  const reason = `${event}, and nothing else in it names a MedCom standard.`;
  const path = new Paths(root).of(header ? { node: header, child: 'eventCoding' } : { node: root });
  return { reason, findings: [findingOf(detectionRules.unknownStandard, path, reason)] };
}

/** By the declared profile whose guide builds on the most, since that guide's releases hold the other profiles too. */
function detectDeclared(specimen: Specimen): Detection {
  for (const guide of guides) {
    for (const { canonical, resource } of specimen.declared) {
      const url = withoutVersion(canonical);
      const table = guide.profiles.find((candidate) => urlOf(candidate) === url);
      if (!table) continue;
      const detection = detectVersion(guide.name, specimen, `the ${resource.resourceType} declares ${table.name}`, url);
      return resource === specimen.root ? detection : { ...detection, profile: undefined };
    }
  }
  return { reason: 'It is no message, and declares no profile that is built in.' };
}

/** Some clients save the body of a `$process-message` call, which has the message in a Parameters. */
function messageParameter(resource: Resource): Resource | undefined {
  if (resource.resourceType !== 'Parameters') return undefined;
  return objects(resource, 'parameter', 'resource')
    .filter(isResource)
    .find(({ resourceType, type }) => resourceType === 'Bundle' && type === 'message');
}

/** Which built-in release a resource follows, and why. Nothing about the resource's shape is trusted. */
export function detectRelease(resource: Resource): Detection {
  const message = messageParameter(resource);
  if (message) return detectMessage({ ...specimenOf(message), root: resource });
  const specimen = specimenOf(resource);
  const { resourceType, type } = resource;
  const isMessage = resourceType === 'Bundle' && (type === 'message' || (type !== 'collection' && specimen.header));
  return isMessage ? detectMessage(specimen) : detectDeclared(specimen);
}
