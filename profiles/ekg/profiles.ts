import {
  bundled,
  called,
  fixed,
  inNarrative,
  maxLength,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  refersTo,
  slicedBy,
} from '../catalogue/table.js';
import { systems } from '../codes/urls.js';
import { documentBundle, documentComposition } from '../document/composition.js';
import { timeWithZone } from '../document/invariants.js';
import { documentObservation, documentOrganization, documentPractitioner, documentRole } from '../document/parties.js';
import { carrierRows, compositionEntryRows, type FixedCoding, reportRows } from '../document/rows.js';

export const ekgType: FixedCoding = { system: systems.loinc, code: '11524-6', display: 'EKG study' };
export const ekgTitle = 'Elektrokardiogram-12-aflednings';
export const longestRemark = 1024;

export const ekgObservation: ProfileTable = {
  guide: 'ekg',
  id: 'medcom-ekg-recording-observation',
  name: 'MedComEkgRecordingObservation',
  type: 'Observation',
  parent: documentObservation,
  rows: () => {
    const time = [mustSupport, inNarrative, timeWithZone()];
    return {
      ...carrierRows('the recording', 'application/pdf', 'LOINC', ekgType),
      'extension:valueAttachment.value[x].title': [
        '1..',
        pattern(ekgTitle),
        mustSupport,
        inNarrative,
        called("the recording's title"),
      ],
      'effective[x]': [
        '1..',
        { types: [{ code: 'dateTime' }, { code: 'Period' }] },
        slicedBy('type', '$this', { rules: 'closed' }),
        mustSupport,
        called('the time of the recording', {
          min: 'Add effectivePeriod, or effectiveDateTime if the start is not known.',
        }),
      ],
      'effective[x]:effectiveDateTime': ['0..1', ofType('dateTime'), ...time],
      'effective[x]:effectivePeriod': ['0..1', ofType('Period'), mustSupport],
      'effective[x]:effectivePeriod.start': ['1..', ...time, called('the start of the recording')],
      'effective[x]:effectivePeriod.end': time,
      performer: ['..1', refersTo(documentOrganization)],
      note: ['..1', mustSupport, called('the note on the recording')],
      'note.text': [maxLength(longestRemark), mustSupport, inNarrative, called('the text of the note')],
    };
  },
};

export const ekgComposition: ProfileTable = {
  guide: 'ekg',
  id: 'medcom-ekg-recording-composition',
  name: 'MedComEkgRecordingComposition',
  type: 'Composition',
  parent: documentComposition,
  rows: (version) => ({
    ...reportRows(version, ekgType),
    author: [bundled(documentOrganization, documentPractitioner, documentRole)],
    'author:institution': [bundled(documentOrganization)],
    title: [fixed(ekgTitle)],
    'section.entry': ['1..', refersTo(ekgObservation)],
  }),
};

export const ekgBundle: ProfileTable = {
  guide: 'ekg',
  id: 'medcom-ekg-recording-bundle',
  name: 'MedComEkgRecordingBundle',
  type: 'Bundle',
  parent: documentBundle,
  rows: () => compositionEntryRows(ekgComposition),
};
