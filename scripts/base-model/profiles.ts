import { firstString, objects } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { amended } from './invariants.js';
import { readSource } from './source.js';

let source: Resource[] | undefined;

/** R4's extensions, and its profiles on resources and datatypes. */
export function sourceProfiles(): Resource[] {
  return (source ??= readSource('profiles-types', 'profiles-others', 'extension-definitions').filter(
    ({ resourceType, derivation }) => resourceType === 'StructureDefinition' && derivation === 'constraint',
  ));
}

export function profileFileOf({ id }: Resource): string {
  return `profiles/${String(id)}`;
}

/** R4 itself uses these extensions outside their stated contexts, and HL7's validator lets others do so too. */
const furtherContexts: Partial<Record<string, string>> = {
  'structuredefinition-fhir-type': 'ElementDefinition.type',
  regex: 'ElementDefinition.type',
  'structuredefinition-normative-version': 'Element',
  'capabilitystatement-expectation': 'Element',
  'capabilitystatement-prohibited': 'Element',
};

/** The published words allow a Period, but the published expression does not. */
const timeOfVitalSign = "A vital sign's time is a dateTime that gives at least the day.";

const demanding = /^(?:id|min|max|type|slicing|maxLength|isModifier|(?:fixed|pattern|minValue|maxValue)[A-Z]\w+)$/;

/** What an element demands, without its prose and its advice. */
function demandsOf(element: FhirObject): FhirObject {
  const constraint = objects(element, 'constraint')
    .filter(({ severity }) => severity === 'error')
    .map(({ key, human, expression }) => ({
      key,
      human: key === 'vs-1' ? timeOfVitalSign : human,
      expression: amended(String(key), String(expression)),
    }));
  const binding = objects(element, 'binding').find(({ strength }) => strength === 'required');
  return {
    ...Object.fromEntries(Object.entries(element).filter(([name]) => demanding.test(name))),
    constraint,
    binding: binding && { strength: binding.strength, valueSet: binding.valueSet },
  };
}

function trimmed(profile: Resource): Resource {
  const { resourceType, id, url, type, baseDefinition, contextInvariant } = profile;
  const further = furtherContexts[String(id)];
  // That a value has no parts beside it is what ext-1 says.
  const differential = objects(profile, 'differential', 'element')
    .filter((element) => type !== 'Extension' || element.max !== '0' || !String(element.id).endsWith('.extension'))
    .map(demandsOf);
  if (id === 'structuredefinition-fhir-type') {
    differential.push({ id: 'Extension.value[x]', type: [{ code: 'url' }, { code: 'uri' }] });
  }
  // Only a snapshot says that a choice is closed to the types that have slices.
  const choices = objects(profile, 'snapshot', 'element').filter(
    (element) => /\[x\]:[^.]+$/.test(String(element.id)) || firstString(element, 'slicing', 'rules') === 'closed',
  );
  return {
    resourceType,
    id,
    url,
    type,
    baseDefinition,
    context: [...objects(profile, 'context'), ...(further ? [{ type: 'element', expression: further }] : [])],
    contextInvariant,
    differential: { element: differential },
    snapshot: { element: choices.map(demandsOf) },
  };
}

/** The store's files for R4's profiles and extensions, by file name. */
export function profileFiles(): Map<string, unknown> {
  return new Map(sourceProfiles().map((profile) => [profileFileOf(profile), trimmed(profile)]));
}
