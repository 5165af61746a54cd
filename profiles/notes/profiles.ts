import {
  bundled,
  called,
  inNarrative,
  mustSupport,
  ofType,
  type ProfileTable,
  refersTo,
  slicedBy,
} from '../catalogue/table.js';
import { systems } from '../codes/urls.js';
import { documentBundle, documentComposition } from '../document/composition.js';
import { timeWithZone } from '../document/invariants.js';
import { documentObservation, documentOrganization, documentPractitioner, documentRole } from '../document/parties.js';
import { carrierRows, compositionEntryRows, type FixedCoding, reportRows } from '../document/rows.js';

export const noteType: FixedCoding = { system: systems.snomed, code: '866144008', display: 'Encounter note' };

/** The patient's CPR number follows it. */
export const noteTitle = 'Journalnotat for';

export const notesObservation: ProfileTable = {
  guide: 'notes',
  id: 'medcom-notes-observation',
  name: 'MedComNotesObservation',
  type: 'Observation',
  parent: documentObservation,
  rows: () => ({
    ...carrierRows('the note', 'text/html', 'SNOMEDCT', noteType),
    'effective[x]': [
      '1..',
      ofType('dateTime'),
      timeWithZone(),
      mustSupport,
      inNarrative,
      called("the note's time of creation"),
    ],
    performer: [
      '..3',
      slicedBy('type', '$this.resolve()', { rules: 'closed' }),
      refersTo(documentOrganization, documentRole, documentPractitioner),
    ],
    'performer:practitionerRole': [
      '0..1',
      refersTo(documentRole),
      mustSupport,
      inNarrative,
      called("the role of the note's author"),
    ],
    'performer:organization': [
      '1..1',
      refersTo(documentOrganization),
      mustSupport,
      inNarrative,
      called("the note's organisation"),
    ],
    'performer:practitioner': [
      '0..1',
      refersTo(documentPractitioner),
      mustSupport,
      inNarrative,
      called("the note's author"),
    ],
  }),
};

export const notesComposition: ProfileTable = {
  guide: 'notes',
  id: 'medcom-notes-composition',
  name: 'MedComNotesComposition',
  type: 'Composition',
  parent: documentComposition,
  rows: (version) => ({
    ...reportRows(version, noteType),
    author: [bundled(documentOrganization, documentPractitioner)],
    'author:institution': [bundled(documentOrganization)],
    'author:person': ['0..1', bundled(documentPractitioner), mustSupport, inNarrative, called('the authoring person')],
    section: ['..1'],
    'section.entry': ['1..1', refersTo(notesObservation)],
  }),
};

export const notesBundle: ProfileTable = {
  guide: 'notes',
  id: 'medcom-notes-bundle',
  name: 'MedComNotesBundle',
  type: 'Bundle',
  parent: documentBundle,
  rows: () => compositionEntryRows(notesComposition),
};
