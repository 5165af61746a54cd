import type { Resource } from '../../fhir/value.js';
import { systems } from '../../profiles/codes/urls.js';
import { listTitle, listType } from '../../profiles/conditionlist/profiles.js';
import { diagnosisStatuses, diagnosisTypes, documentSystems } from '../../profiles/document/codes.js';
import type { Composer, Reference } from '../building/composer.js';
import { addParticipants, addPractitioner, closeDocument, refuse } from '../document/build.js';
import type { ConditionListOrder, Diagnosis } from './order.js';

export function sharedDiagnoses({ diagnoses }: ConditionListOrder): Diagnosis[] {
  return diagnoses.filter(({ withheld }) => !withheld);
}

function addDiagnosis(composer: Composer, diagnosis: Diagnosis, subject: Reference): Reference {
  const { sks, icpc, status, type, abatement } = diagnosis;
  const coded = (system: string, code: string | undefined) => ({
    coding: code === undefined ? [] : [{ system, code }],
  });
  const clinicalStatus = abatement !== undefined || status === 'resolved' ? 'resolved' : 'active';
  const codings = [
    { system: documentSystems.sksDiagnosis, ...sks },
    { system: documentSystems.icpc, ...icpc },
  ];
  return composer.add('MedComConditionListCondition', {
    clinicalStatus: coded(
      documentSystems.clinicalStatus,
      abatement !== undefined || type === 'episode' ? clinicalStatus : undefined,
    ),
    category: [
      coded(documentSystems.conditionCategory, type && diagnosisTypes[type]),
      coded(systems.snomed, diagnosisStatuses[status]),
    ],
    code: { coding: codings.filter(({ code, display }) => code || display), text: sks?.display || icpc?.display },
    subject,
    onsetDateTime: diagnosis.onset,
    abatementDateTime: abatement,
    recordedDate: diagnosis.recorded,
  });
}

export function composeConditionList(composer: Composer, order: ConditionListOrder): Resource {
  const shared = sharedDiagnoses(order);
  if (shared.length === 0) refuse(composer, 'with no diagnosis to share, there is no document');
  if (order.author?.role) refuse(composer, 'its author has no role');
  const { patient, institution, practitioner } = addParticipants(composer, order, 'MedComConditionListOrganization');
  return closeDocument(composer, {
    type: listType,
    title: `${listTitle} ${order.patient.cpr}`,
    subject: patient,
    authors: [institution, practitioner],
    updated: order.updated,
    attester: order.attester && addPractitioner(composer, order.attester, order.sender),
    entries: shared.map((diagnosis) => addDiagnosis(composer, diagnosis, patient)),
  });
}
