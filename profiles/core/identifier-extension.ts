import { called, extensionTable, follows, mustSupport, ofType, type ProfileTable, type Rows } from '../table.js';
import { assignedIdentifier } from './assigned-identifier.js';
import { withSharedExtensions } from './resource-rows.js';

export function identifierValueRows(identifier: ProfileTable): Rows {
  return {
    'value[x]': ['1..', ofType('Identifier'), called("the value of a segment's identifier")],
    'value[x]:valueIdentifier': [follows(identifier), mustSupport],
  };
}

export const identifierExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-identifier-extension',
  name: 'MedComCoreIdentifierExtension',
  versions: withSharedExtensions,
  rows: () => identifierValueRows(assignedIdentifier),
});
