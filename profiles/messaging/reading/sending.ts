import { firstObject, firstString, objects } from '../../../fhir/select.js';
import { type FhirObject, isObject, type Resource } from '../../../fhir/value.js';
import { idInReference, type Resolve } from './values.js';

/** The entity by which a Provenance names the message before its own. */
interface Predecessor {
  entity: FhirObject;
  /** The id of a FHIR message's header. */
  headerId?: string;
  /** The identifier of an EDIFACT or OIOXML letter. */
  letter?: FhirObject;
}

/** What one Provenance says of one sending. */
export interface Sending {
  provenance: Resource;
  headerId?: string;
  activity?: string;
  previous?: Predecessor;
  /** The identifiers of the segments that it added. */
  segments: FhirObject[];
}

export function readSending(provenance: Resource, resolve: Resolve): Sending {
  const headerIdOf = (reference: FhirObject | undefined): string | undefined => {
    if (typeof reference?.reference !== 'string') return undefined;
    const id = resolve(reference, provenance)?.id;
    return typeof id === 'string' ? id : idInReference(reference.reference);
  };
  const segments: FhirObject[] = [];
  let previous: Predecessor | undefined;
  for (const entity of objects(provenance.entity)) {
    const what = firstObject(entity.what);
    const identifier = isObject(what?.identifier) ? what.identifier : undefined;
    if (entity.role === 'source' && identifier) {
      segments.push(identifier);
    } else {
      const headerId = headerIdOf(what);
      previous ??= { entity, headerId, letter: headerId === undefined ? identifier : undefined };
    }
  }
  // MedCom's code systems ignore case.
  const activity = firstString(provenance.activity, 'coding', 'code')?.toLowerCase();
  return { provenance, headerId: headerIdOf(firstObject(provenance.target)), activity, previous, segments };
}
