import { boundTo, called, type Fact, inNarrative, mustSupport, type Rows } from '../catalogue/table.js';
import { except, only, since, type Versioned, type VersionRange } from '../catalogue/versions.js';
import { formerTerminologyBase, medcomBase } from '../codes/urls.js';
import { uuidValue } from '../invariants/identifiers.js';

/** Core 2.0.1 and 2.1.0 lack what was later moved here from a standard. 2.0.0 was rebuilt after the move. */
export const withSharedExtensions: VersionRange[] = ['2.0.0', '2.2.0..'];

/** What Core says of every resource's id and narrative, from the version `first` on. */
export function idAndNarrativeRows(first: string): Rows {
  return {
    id: [
      since(first, mustSupport, inNarrative),
      since('4.0.0', '1..', called("the resource's id", { min: 'Give the resource an id, such as a new UUID.' })),
    ],
    text: [
      since(first, mustSupport),
      since(
        '4.0.0',
        '1..',
        called("the resource's narrative", { min: 'Add "text", with a status and a div that shows the content.' }),
      ),
    ],
    'text.status': [since(first, mustSupport)],
    'text.div': [since(first, mustSupport)],
  };
}

/** Core 4.0.0 moves the obligations of an identifier or coding to its parts. */
export function shownParts(id: string, ...parts: string[]): Rows {
  return Object.fromEntries(parts.map((part) => [`${id}.${part}`, [since('4.0.0', mustSupport, inNarrative)]]));
}

/** Core 3.0.1 alone gives a report and an observation a UUID. */
export function uuidIdentifierRows(whose: string): Rows {
  const fixes = { min: 'Add an identifier whose value is "urn:uuid:" and a new UUID.' };
  return {
    identifier: [only('3.0.1', '1..1', mustSupport, called(`${whose} identifier`, fixes))],
    'identifier.value': [
      only('3.0.1', '1..', mustSupport, uuidValue, called(`the value of ${whose} identifier`, fixes)),
    ],
  };
}

/** Core 2.0.1 binds to value sets under a base that the terminology had left. */
export function boundInCore(valueSet: string): Versioned<Fact>[] {
  const former = valueSet.replace(`${medcomBase}terminology/`, formerTerminologyBase);
  return [except('2.0.1', boundTo(valueSet)), only('2.0.1', boundTo(former))];
}
