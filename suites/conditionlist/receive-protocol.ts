import { entryResources } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { retell } from '../../generators/breakers/written.js';
import type { Diagnosis } from '../../generators/conditionlist/order.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { type Words, words } from '../../reports/words.js';
import { type Give, person, type Protocol, type ProtocolSection } from '../certification/protocol.js';
import { cards, incomplete, listOrder } from './send-protocol.js';

/** A consumer must show the extra element in the narrative, and never the note. */
function withNoteAndSite(document: Resource): void {
  for (const condition of entryResources(document, 'Condition').slice(-1))
    condition.bodySite = [{ text: 'Højre side' }];
  retell(entryResources(document));
  for (const condition of entryResources(document, 'Condition').slice(0, 1))
    condition.note = [{ text: 'Denne tillægstekst må ikke vises.' }];
}

function handed(
  step: string,
  example: string,
  diagnoses: Diagnosis[],
  edit: (document: Resource) => void = withNoteAndSite,
): Give {
  return {
    step,
    example: `TestExample_${example}`,
    format: 'json',
    give(rehearsal) {
      const document = buildMessage(rehearsal.release, listOrder(rehearsal, diagnoses), rehearsal.stamp());
      edit(document);
      return rehearsal.fileOf(document);
    },
  };
}

const looks = {
  load: words('Indlæs diagnoseoversigten.', 'Load the document.'),
  validates: words(
    'Hvis systemet kan: vis, at dokumentet valideres.',
    'If the system can: show that the document is validated.',
  ),
  access: words('Åbn patientens diagnoseoversigt.', "Open the patient's list of diagnoses."),
  patient: words('Vis, at det er den rette patient.', 'Show that it is the right patient.'),
  source: words('Vis klinikken og tiden for den seneste ændring.', 'Show the clinic, and the time of the last change.'),
  fields: words(
    'Vis hver diagnoses koder, tekst, status, type og tre tider, men ikke kodernes egne tekster.',
    "Show each diagnosis's codes, text, status, type and three times, but not the displays of its codes.",
  ),
  note: words('Vis, at tillægsteksten ikke kan ses.', 'Show that the note cannot be seen.'),
  extra: words(
    'Forklar, hvad systemet gør med et element uden for standarden, som bodySite.',
    'Explain what the system does with an element beyond the standard, such as bodySite.',
  ),
  deleted: words('Vis, at én diagnose fra 3.2.4 er væk.', 'Show that one diagnosis of 3.2.4 is gone.'),
  hidden: words(
    'Vis, at intet fra det ugyldige dokument kan ses.',
    'Show that nothing of the invalid document can be seen.',
  ),
  json: words('Vis, at et dokument i JSON indlæses.', 'Show that a document in JSON is loaded.'),
  incomplete: words(
    'Vis hver diagnoses koder og tekst, som de er sendt.',
    "Show each diagnosis's codes and text, as they were sent.",
  ),
  narratives: words(
    'Vis, at brugeren kan læse al narrativ tekst, også om bodySite.',
    'Show that the user can read every narrative, also of bodySite.',
  ),
  save: words('Gem de relevante skærmbilleder.', 'Save the screenshots that matter.'),
};

/** The steps are numbered in their order, and the first is the loading. */
function viewing(
  number: string,
  title: Words,
  give: (step: string) => Give,
  ...steps: (keyof typeof looks)[]
): ProtocolSection {
  return {
    number,
    title,
    acts: [give(`${number}.1`)],
    steps: steps.map((name, index) =>
      person(`${number}.${index + 1}`, looks[name], { isOptional: name === 'validates' }),
    ),
  };
}

const shown = ['access', 'patient', 'source', 'fields'] as const;
const several = (step: string): Give => handed(step, 'R1(2)', cards.three);

function withoutStatus(document: Resource): void {
  for (const condition of entryResources(document, 'Condition')) delete condition.category;
}

export const listReceiving: Protocol = {
  version: '1.0',
  sections: [
    viewing(
      '3.2.1',
      words('Én diagnose', 'One diagnosis'),
      (step) => handed(step, 'R1(1)', cards.one),
      'load',
      'validates',
      ...shown,
      'note',
      'save',
    ),
    viewing('3.2.2', words('Flere diagnoser', 'Several diagnoses'), several, 'load', ...shown, 'extra', 'save'),
    viewing(
      '3.2.3',
      words('Én diagnose er ændret', 'One diagnosis has changed'),
      (step) => handed(step, 'R1(3)', cards.updated),
      'load',
      ...shown,
      'save',
    ),
    viewing(
      '3.2.4',
      words('Flere diagnoser er ændret', 'Several diagnoses have changed'),
      (step) => handed(step, 'R1(4)', cards.five),
      'load',
      ...shown,
      'save',
    ),
    viewing(
      '3.2.5',
      words('Én diagnose er slettet', 'One diagnosis is deleted'),
      (step) => handed(step, 'R1(5)', cards.four),
      'load',
      'access',
      'deleted',
      'save',
    ),
    {
      number: '3.2.6',
      title: words('Ingen diagnoser', 'No diagnoses'),
      steps: [
        person(
          '3.2.6.1',
          words('Åbn en patient, som ikke har et diagnosekort.', 'Open a patient who has no diagnosis card.'),
        ),
        person(
          '3.2.6.2',
          words(
            'Vis, at der ikke er nogen diagnoseoversigt at åbne.',
            'Show that there is no list of diagnoses to open.',
          ),
        ),
      ],
    },
    viewing(
      '3.3.1',
      words('Et ugyldigt dokument', 'An invalid document'),
      (step) => ({ ...handed(step, 'invalid', cards.one, withoutStatus), isToBeRefused: true }),
      'load',
      'hidden',
    ),
    viewing('3.3.2', words('JSON', 'JSON'), several, 'json'),
    viewing(
      '3.3.3',
      words('Mangelfulde diagnoser', 'Incomplete diagnoses'),
      (step) => handed(step, 'MissingContent', incomplete),
      'load',
      'incomplete',
      'save',
    ),
    viewing('3.3.4', words('Narrativ tekst', 'Narratives'), several, 'load', 'narratives', 'save'),
  ],
};
