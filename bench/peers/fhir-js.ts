import { Fhir } from 'fhir';
import { select } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { AdapterReply, ValidateRequest } from '../../suites/protocol.js';
import type { PublishedElement, PublishedProfile } from '../../test-support/published-definitions.js';
import { claimsOf, definitionsIn } from './profiles.js';

/** The package takes a target profile's id for a type of resource, and would reject every reference to one. */
function withoutTargets(element: PublishedElement): PublishedElement {
  return { ...element, type: element.type?.map(({ code }) => ({ code })) };
}

let loaded: { ig: string; validator: Fhir } | undefined;

/** The package knows a definition by its id and knows no slices, so each profile is filed under its URL, without them. */
function validatorFor(ig: string): Fhir {
  if (loaded?.ig === ig) return loaded.validator;
  const validator = new Fhir();
  const profiles = definitionsIn<PublishedProfile>(ig, 'StructureDefinition').map((profile) => ({
    ...profile,
    id: profile.url,
    snapshot: { element: profile.snapshot.element.filter(({ id }) => !id.includes(':')).map(withoutTargets) },
  }));
  // It runs no filters, and would reject the codes that they select.
  const valueSets = definitionsIn<Resource>(ig, 'ValueSet').filter(
    (valueSet) => select(valueSet, 'compose', 'include', 'filter').length === 0,
  );
  const resources = [...definitionsIn(ig, 'CodeSystem'), ...valueSets, ...profiles];
  validator.parser.parseBundle({ entry: resources.map((resource) => ({ resource })) });
  loaded = { ig, validator };
  return validator;
}

/** The `fhir` npm package: base R4 first, and then each profile as if it were a type of resource. */
export function askFhirJs(request: ValidateRequest): AdapterReply<ValidateRequest> {
  const { ig, format, content } = request;
  const validator = validatorFor(ig);
  try {
    const root = (format === 'xml' ? JSON.parse(validator.xmlToJson(content)) : JSON.parse(content)) as Resource;
    const profiled = claimsOf(root, request)
      .filter(([, url]) => url in validator.parser.parsedStructureDefinitions)
      .map(([resource, url]) => validator.validate({ ...resource, resourceType: url }));
    const results = [validator.validate(root, { errorOnUnexpected: true }), ...profiled];
    return { valid: results.every(({ valid }) => valid), issues: results.flatMap(({ messages }) => messages) };
  } catch (error) {
    return { valid: false, issues: [String(error)] };
  }
}
