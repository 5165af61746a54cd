import type { ClinicalDocument } from '../../profiles/document/reading.js';
import { patientIn, personIn } from '../messaging/understanding.js';
import { documentSuiteOf } from '../standards.js';

/** All that a document of a standard says. Through `JSON.stringify`, it is what a consumer that loses nothing would reply. */
export function documentUnderstanding(
  document: ClinicalDocument,
  standard: string | undefined,
): Record<string, unknown> {
  const { patient, sender, times } = document;
  return {
    standard,
    title: document.title,
    patient: patient && { ...patientIn(patient), gender: patient.gender, birthDate: patient.birthDate },
    sender: { sor: sender.sor, name: sender.name, gln: sender.gln, providerNumber: sender.providerNumber },
    author: personIn(document.author),
    attester: personIn(document.attester),
    updated: times.updated,
    ...documentSuiteOf(standard)?.understanding(document),
  };
}
