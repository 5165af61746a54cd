import type { Release, Standard } from '../release.js';
import { inRange } from '../versions.js';

export type Scope = (release: Release) => boolean;

/** The releases of one standard, or those of them in a range of versions. */
export function standard(name: Standard, range?: string): Scope {
  return (release) => release.message?.standard === name && (range === undefined || inRange(release.version, range));
}

export function either(...scopes: Scope[]): Scope {
  return (release) => scopes.some((scope) => scope(release));
}

export const anyMedCom: Scope = ({ pins }) => pins.core !== undefined || pins.messaging !== undefined;
export const anyMessage: Scope = ({ pins }) => pins.messaging !== undefined;

/** MedCom's Core or Messaging guide on its own, or a guide whose message the kit does not know. */
export const noStandard: Scope = (release) => anyMedCom(release) && release.message?.standard === undefined;

export const acknowledgement: Scope = standard('acknowledgement');
export const careCommunication: Scope = standard('carecommunication');
export const hospitalNotification: Scope = standard('hospitalnotification');
export const homeCare: Scope = standard('homecareobservation');

/** The releases of CareCommunication in which threads and segments have identifiers. */
export const threads: Scope = standard('carecommunication', '4.0.0..');
export const careCommunication5: Scope = standard('carecommunication', '5.0.0..');
