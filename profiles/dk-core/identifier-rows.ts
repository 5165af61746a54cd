import { called, type Fact, fixed, type Rows } from '../table.js';
import type { Versioned } from '../versions.js';

/** What DK Core says of each of its identifiers: one use and one system. */
export function identifierRows(name: string, use: 'official' | 'temp' | undefined, ...system: Versioned<Fact>[]): Rows {
  const useRow = use && [fixed(use), called(`the use of ${name}`, { fixed: `Set it to "${use}", or leave it out.` })];
  return { use: useRow ?? [], system: ['1..', called(`the system of ${name}`), ...system] };
}
