import { called, extensionTable, ofType, type ProfileTable } from '../table.js';

export const valueAttachmentExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-observation-value-attachment-extension',
  name: 'MedComObservationValueAttachmentExtension',
  versions: ['4.0.0..'],
  contexts: ['Observation', 'Observation.extension'],
  rows: () => ({ 'value[x]': [ofType('Attachment'), called("the value of an observation's attachment")] }),
});
