import type { Guide } from '../standard.js';
import { municipalityExtension, otherExtensions, regionExtension } from './extensions.js';
import {
  authorizationIdentifier,
  cvrIdentifier,
  glnIdentifier,
  kombitIdentifier,
  producerIdentifier,
  sorIdentifier,
} from './identifiers.js';
import { dkCoreObservation } from './observation.js';
import { dkCoreLocation, dkCoreOrganization } from './organization.js';
import { dkCorePatient, dkCorePractitioner, dkCorePractitionerRole, dkCoreRelatedPerson } from './people.js';
import { cprIdentifier, dEcprIdentifier, xEcprIdentifier } from './person-numbers.js';

/** RelatedPerson, what MedCom's profiles build on, and every extension. */
export const dkCoreGuide: Guide = {
  name: 'dk-core',
  versions: { '3.5.0': [{}], '3.4.0': [{}, '2025-02-01'], '3.2.0': [{}], '2.2.0': [{}], '2.0.0': [{}] },
  profiles: [
    dkCoreRelatedPerson,
    dkCorePatient,
    dkCoreOrganization,
    dkCorePractitioner,
    dkCorePractitionerRole,
    dkCoreLocation,
    dkCoreObservation,
    cprIdentifier,
    xEcprIdentifier,
    dEcprIdentifier,
    authorizationIdentifier,
    cvrIdentifier,
    glnIdentifier,
    kombitIdentifier,
    sorIdentifier,
    producerIdentifier,
    municipalityExtension,
    regionExtension,
    ...otherExtensions,
  ],
};
