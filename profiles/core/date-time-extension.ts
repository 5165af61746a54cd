import { called, extensionTable, ofType, type ProfileTable } from '../table.js';
import { withSharedExtensions } from './resource-rows.js';

export const dateTimeExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-datetime-extension',
  name: 'MedComCoreDateTimeExtension',
  versions: withSharedExtensions,
  rows: () => ({ 'value[x]': ['1..', ofType('dateTime'), called("the value of a segment's time")] }),
});
