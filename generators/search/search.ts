import { withoutVersion } from '../../fhir/canonical.js';
import { checkExpression } from '../../fhir/fhirpath/invariant.js';
import type { InvariantContext } from '../../fhir/profile/definition.js';
import { actualType, type Occurrence } from '../../fhir/profile/occurrences.js';
import { ReferenceIndex } from '../../fhir/references.js';
import { select } from '../../fhir/select.js';
import { isMember, terminologyOf } from '../../fhir/terminology/terminology.js';
import { validateResource } from '../../fhir/validate.js';
import type { Resource } from '../../fhir/value.js';
import { cluesOf } from './clues.js';
import { applyEdits, type Edit, Edits, type Ground } from './edits.js';

/** One value that an invariant stands on. */
export interface Subject {
  expression: string;
  /** The id of its element. */
  label: string;
  occurrence: Occurrence;
  resource: Resource;
}

/** Whether each expression holds of the subject as it is now. This only steers: the validator has the last word. */
function verdicts(expressions: string[], { occurrence, resource }: Subject, { release, root }: Ground): unknown[] {
  const { definitions } = release;
  const { holder, name, index } = occurrence;
  let references: ReferenceIndex | undefined;
  const context: InvariantContext = {
    resource,
    rootResource: resource,
    holder: holder && { node: holder, name, index },
    type: actualType(occurrence),
    bundle: root.resourceType === 'Bundle' ? root : undefined,
    resolve: (reference, from = resource) => (references ??= new ReferenceIndex(root)).resolveLoosely(reference, from),
    memberOf: (value, url) => isMember(terminologyOf(definitions), value, url),
    conformsTo(target, url) {
      const profile = definitions.profile(withoutVersion(url));
      if (profile?.type !== target.resourceType) return false;
      const { findings } = validateResource(target, { definitions, profiles: [profile] });
      return findings.every(({ severity }) => severity !== 'error');
    },
  };
  const value = holder ? select(holder, name)[index ?? 0] : occurrence.value;
  return expressions.map((expression) => checkExpression(expression, value, context));
}

export function fails(subject: Subject, ground: Ground): boolean {
  return verdicts([subject.expression], subject, ground)[0] === false;
}

const triesWhenQuick = 1500;
/** Each try of `conformsTo()` is a whole validation. */
const triesWhenSlow = 100;
const mostSteps = 4;
const enough = 16;
/** So that the ways differ, and are not all values of one element. */
const enoughOfOne = 6;

/**
 * The shortest series of edits after which an invariant has the wanted verdict. The instance is left as it was.
 * A series is continued only where it has brought the invariant's conditions into a new state.
 */
export function search(subject: Subject, wanted: boolean, ground: Ground): Edit[][] {
  const { expression, occurrence, label, resource } = subject;
  const clues = cluesOf(expression);
  const asked = [expression, ...(clues.conditions.length > 1 ? clues.conditions : [])];
  const states = new Set([verdicts(asked, subject, ground).join()]);
  const queue: Edit[][] = [[]];
  const found: Edit[][] = [];
  const mostTries = clues.names.has('conformsTo') ? triesWhenSlow : triesWhenQuick;
  let tries = 0;
  for (const series of queue) {
    const undoSeries = applyEdits(series);
    for (const edit of new Edits(ground, clues).of(occurrence, label, resource)) {
      if (found.filter((own) => own.at(-1)?.at.child === edit.at.child).length >= enoughOfOne) continue;
      const undo = applyEdits([edit]);
      const state = verdicts(asked, subject, ground);
      undo();
      if (state[0] === wanted) found.push([...series, edit]);
      else if (!states.has(state.join()) && series.length + 1 < mostSteps) queue.push([...series, edit]);
      states.add(state.join());
      if (++tries >= mostTries || found.length === enough) break;
    }
    undoSeries();
    if (tries >= mostTries || found.length > 0) break;
  }
  return found;
}
