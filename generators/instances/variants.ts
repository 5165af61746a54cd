import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import type { Release } from '../../profiles/release.js';
import { allowsCopies, allowsCorrections } from '../messages/care-communication.js';
import { guideOf } from '../messages/guide.js';
import type { MessageOptions } from '../options.js';
import { isMessagePart, isPlainMessagePart } from './kinds.js';

function messageVariants(release: Release): MessageOptions[] {
  switch (release.message?.standard) {
    case 'carecommunication':
      return [
        { action: 'new' },
        { action: 'reply', alternative: 1, patientId: 'x-ecpr' },
        { action: 'forward', patientId: 'd-ecpr' },
        { legacy: 'edifact' },
        ...(allowsCopies(guideOf(release)) ? [{ cc: true }] : []),
        ...(allowsCorrections(guideOf(release)) ? ([{ action: 'modify' }, { action: 'retract' }] as const) : []),
      ];
    case 'hospitalnotification':
      return [
        { event: 'admission' },
        { event: 'leave-start' },
        { event: 'leave-end' },
        { event: 'discharge', stay: 'emergency' },
        { event: 'death' },
        { event: 'admission', action: 'retract' },
      ];
    case 'homecareobservation':
      return [
        {},
        { action: 'modify', alternative: 1, patientId: 'x-ecpr' },
        { action: 'retract', patientId: 'd-ecpr' },
      ];
    default:
      return [{ code: 'fatal-error' }, { code: 'transient-error' }];
  }
}

/** The choices that a full instance cannot make all at once. */
export function fullVariants(release: Release, profile: ProfileDefinition): MessageOptions[] {
  if (isPlainMessagePart(profile)) return [{}, { legacy: 'edifact' }, { legacy: 'oioxml', cc: false }];
  if (isMessagePart(profile)) return messageVariants(release);
  if (profile.type === 'Patient' || profile.type === 'RelatedPerson')
    return [{}, { patientId: 'x-ecpr' }, { patientId: 'd-ecpr' }];
  const hasAlternatives =
    ['PractitionerRole', 'Observation'].includes(profile.type) || profile.name === 'MedComRequesterOrganization';
  return hasAlternatives ? [{}, { alternative: 1 }] : [{}];
}
