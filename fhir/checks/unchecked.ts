import type { TypeCheck } from './surroundings.js';

function gap(reason: string): TypeCheck {
  return (node, { faults }) => faults.notChecked('fhir/invariant', { node }, reason);
}

const ownLogic = gap("HL7's validator also checks that such a definition makes sense, which the kit does not.");

/** What R4 demands in prose of some types, and the kit does not check. */
export const uncheckedParts: Partial<Record<string, TypeCheck>> = {
  'Bundle.entry.request': gap("A request's method and url are not held to its resource."),
  Signature: gap('A signature is not verified.'),
  QuestionnaireResponse: gap('The answers are not held to their Questionnaire.'),
  MeasureReport: gap('The report is not held to its Measure.'),
  CapabilityStatement: ownLogic,
  CodeSystem: ownLogic,
  ConceptMap: ownLogic,
  ImplementationGuide: ownLogic,
  Measure: ownLogic,
  OperationDefinition: ownLogic,
  Questionnaire: ownLogic,
  SearchParameter: ownLogic,
  StructureDefinition: ownLogic,
  StructureMap: ownLogic,
  ValueSet: ownLogic,
};
