import { objects } from '../../fhir/select.js';
import { systems } from '../codes/urls.js';
import { identifierIn, isEcpr } from '../messaging/reading/values.js';
import { plainPhoneNumber, uuidVersion4 } from '../written/patterns.js';
import { type FileRule, resourceRule, sources } from '../written/rule.js';

export const patientRules: FileRule[] = [
  resourceRule({
    name: 'patient-identifier',
    summary: 'A patient is identified by a CPR number or, failing that, by an eCPR number.',
    fix: `Add the CPR number with the system ${systems.cpr}, or an eCPR number if the patient has none.`,
    source: sources.patient,
    check({ ofType }, report) {
      for (const patient of ofType('Patient')) {
        const identifiers = objects(patient.identifier);
        if (identifiers.some((identifier) => identifier.system === systems.cpr || isEcpr(identifier))) continue;
        report({ node: patient, child: 'identifier' }, 'The patient has neither a CPR number nor an eCPR number.');
      }
    },
  }),
  resourceRule({
    name: 'ecpr-with-cpr',
    summary: 'An eCPR number is used only for a patient who has no CPR number, unless it came with the message before.',
    fix: 'Send the CPR number alone.',
    source: sources.patient,
    check({ ofType, message }, report) {
      // The send protocol has a reply keep every number that it received.
      if (message?.own?.previous) return;
      for (const patient of ofType('Patient')) {
        const ecpr = objects(patient.identifier).find(isEcpr);
        if (!ecpr || identifierIn(patient, systems.cpr) === undefined) continue;
        report({ node: ecpr }, 'The patient has an eCPR number beside a CPR number.');
      }
    },
  }),
];

export const coreRules: FileRule[] = [...patientRules, uuidVersion4, plainPhoneNumber()];
