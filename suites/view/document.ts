import { firstString } from '../../fhir/select.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { ClinicalDocument, StatedDiagnosis, StatedObservation } from '../../profiles/document/reading.js';
import { words } from '../../reports/words.js';
import {
  attachmentPart,
  conceptLabel,
  namesOf,
  partyPart,
  patientPart,
  personText,
  placesOf,
  type Sketch,
  type SketchFact,
  type SketchPart,
  timeOf,
} from './sketch.js';

const statuses = { current: words('Aktuel', 'Current'), resolved: words('Relevant', 'Resolved') };
const types = { episode: words('Forløb', 'Episode'), encounter: words('Kontakt', 'Encounter') };

/** MedCom has a consumer show neither the note nor a code's display. */
function diagnosisPart({
  node,
  icpc,
  sks,
  otherCodes,
  text,
  status,
  type,
  recorded,
  onset,
  abatement,
}: StatedDiagnosis): SketchPart {
  const facts: SketchFact[] = [
    ['ICPC', icpc?.code],
    ['SKS', sks?.code],
    ...otherCodes.map(({ code }): SketchFact => [words('Kode', 'Code'), code]),
    ['Status', status && statuses[status]],
    ['Type', type && types[type]],
    [words('Registreret', 'Registered'), timeOf(recorded)],
    [words('Debut', 'Onset'), timeOf(onset)],
    [words('Afsluttet', 'Ended'), timeOf(abatement)],
    [
      words('Sted på kroppen', 'Body site'),
      firstString(node.bodySite, 'text') ?? firstString(node.bodySite, 'coding', 'display'),
    ],
  ];
  return {
    heading: text ?? words('Diagnose uden tekst', 'A diagnosis with no text'),
    isBrief: true,
    facts,
    about: placesOf(node),
  };
}

/** A note in HTML is shown as its text, so that none of its markup reaches a page. */
function observationParts(
  { node, time, start, end, attachment, notes }: StatedObservation,
  { note }: ClinicalDocument,
  release: Release | undefined,
): SketchPart[] {
  const isNote = attachment !== undefined && attachment === note?.node;
  const facts: SketchFact[] = [
    [words('Tid', 'Time'), timeOf(time)],
    ['Start', timeOf(start)],
    [words('Slut', 'End'), timeOf(end)],
  ];
  const texts = [...(isNote ? [note.text] : []), ...notes];
  const heading = conceptLabel(node.code, release) ?? 'Observation';
  return [
    { heading, facts, text: texts.length > 0 ? texts.join('\n\n') : undefined, about: placesOf(node) },
    ...(attachment && !isNote ? [attachmentPart(attachment, undefined, placesOf(attachment))] : []),
  ];
}

export function documentSketch(document: ClinicalDocument, release: Release | undefined): Sketch {
  const { composition, patient, sender, author, attester, times, title } = document;
  const people: SketchFact[] = [
    [words('Forfatter', 'Author'), personText(author, release)],
    [words('Godkendt af', 'Attested by'), personText(attester, release)],
  ];
  const facts: SketchFact[] = [
    [words('Senest ændret', 'Last updated'), timeOf(times.updated)],
    [words('Dannet', 'Assembled'), timeOf(times.assembled)],
  ];
  return {
    title: release?.standard ? namesOf(release.standard) : words('Dokument', 'Document'),
    subtitle: title,
    parts: [
      ...(patient ? [patientPart(patient)] : []),
      partyPart(
        words('Organisation', 'Organisation'),
        sender,
        people,
        placesOf(author?.node, author?.practitioner, attester?.node),
      ),
      { heading: words('Dokument', 'Document'), facts, about: placesOf(composition) },
      ...document.diagnoses.map(diagnosisPart),
      ...document.observations.flatMap((observation) => observationParts(observation, document, release)),
    ],
  };
}
