import type { Guide } from '../guide.js';
import { authorizationIdentifier } from './authorization-identifier.js';
import { cprIdentifier } from './cpr-identifier.js';
import { cvrIdentifier } from './cvr-identifier.js';
import { dEcprIdentifier } from './d-ecpr-identifier.js';
import { glnIdentifier } from './gln-identifier.js';
import { kombitIdentifier } from './kombit-identifier.js';
import { dkCoreLocation } from './location.js';
import { municipalityExtension } from './municipality-extension.js';
import { dkCoreObservation } from './observation.js';
import { dkCoreOrganization } from './organization.js';
import { otherExtensions } from './other-extensions.js';
import { dkCorePatient } from './patient.js';
import { dkCorePractitionerRole } from './practitioner-role.js';
import { dkCorePractitioner } from './practitioner.js';
import { producerIdentifier } from './producer-identifier.js';
import { regionExtension } from './region-extension.js';
import { dkCoreRelatedPerson } from './related-person.js';
import { sorIdentifier } from './sor-identifier.js';
import { xEcprIdentifier } from './x-ecpr-identifier.js';

/** RelatedPerson, what MedCom's profiles build on, and every extension. */
export const dkCoreGuide: Guide = {
  name: 'dk-core',
  versions: { '3.5.0': {}, '3.4.0': {}, '3.2.0': {}, '2.2.0': {}, '2.0.0': {} },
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
