import { baseType } from '../../../fhir/base/model.js';
import type { Occurrence } from '../../../fhir/profile/occurrences.js';
import { firstString, objects, strings } from '../../../fhir/select.js';
import { terminologyOf } from '../../../fhir/terminology/terminology.js';
import { Decimal, type FhirObject, type FhirValue, isObject, type Resource } from '../../../fhir/value.js';
import { idInReference, withoutUuidPrefix } from '../../messaging/reading/values.js';
import type { CheckedContent } from '../rule.js';
import type { NarrativeText } from './text.js';

interface NarrativeSearch {
  subject: CheckedContent;
  resource: Resource;
  narrative: NarrativeText;
  /** Only the governance of obligations says how codes and references are shown. Elsewhere any wording will do. */
  obliged: boolean;
}

function missingCode(
  code: string,
  coding: FhirObject | undefined,
  { narrative, subject }: NarrativeSearch,
): string | undefined {
  if (narrative.hasInAnyCase(code) || (code.includes('-') && narrative.hasInAnyCase(code.replaceAll('-', ' '))))
    return undefined;
  const codeSystem = terminologyOf(subject.release.definitions).codeSystem(firstString(coding, 'system') ?? '');
  const displays = [
    firstString(coding, 'display'),
    codeSystem?.codes.get(code),
    ...(codeSystem?.designations?.get(code) ?? []),
  ];
  return displays.some((display) => display && narrative.hasInAnyCase(display)) ? undefined : code;
}

function missingConcept(codings: FhirObject[], text: string | undefined, search: NarrativeSearch): string | undefined {
  if (text !== undefined && search.narrative.hasInAnyLayout(text)) return undefined;
  const missing = codings.map((coding) =>
    typeof coding.code === 'string' ? missingCode(coding.code, coding, search) : undefined,
  );
  return missing.includes(undefined) ? undefined : (missing[0] ?? text);
}

function missingTarget(
  reference: FhirValue | undefined,
  { subject, resource, narrative }: NarrativeSearch,
): string | undefined {
  if (typeof reference !== 'string' || reference.startsWith('#')) return undefined;
  const id = idInReference(reference);
  if (narrative.hasExactly(id)) return undefined;
  const targetId = firstString(subject.resolve(reference, resource), 'id');
  return targetId !== undefined && narrative.hasExactly(targetId) ? undefined : (targetId ?? id);
}

function missingText(texts: string[], { narrative }: NarrativeSearch): string | undefined {
  return texts.map(withoutUuidPrefix).find((text) => !narrative.hasInAnyLayout(text));
}

function missingNumber(value: FhirValue | undefined, { narrative }: NarrativeSearch): string | undefined {
  if (typeof value !== 'number' && !(value instanceof Decimal)) return undefined;
  return narrative.hasInAnyLayout(String(Number(value))) || narrative.hasInAnyLayout(String(value))
    ? undefined
    : String(value);
}

function missingFromPrimitive(
  { type, name, holder }: Occurrence,
  value: string,
  search: NarrativeSearch,
): string | undefined {
  if (type === 'date' || type === 'dateTime' || type === 'instant')
    return search.narrative.hasDate(value) ? undefined : value;
  if (name === 'reference') return search.obliged ? missingTarget(value, search) : undefined;
  // A system may be shown by a name, such as "CPR", and a display stands or falls with its code.
  if (name === 'system' || name === 'display' || type === 'base64Binary') return undefined;
  if (type === 'code')
    return search.obliged ? missingCode(value, name === 'code' ? holder : undefined, search) : undefined;
  if (name === 'id') return search.narrative.hasInAnyCase(value) ? undefined : value;
  return missingText([value], search);
}

function missingFromExtension(holder: FhirObject, search: NarrativeSearch): string | undefined {
  const name = Object.keys(holder).find((key) => key.startsWith('value')) ?? '';
  const type = baseType('Extension')?.properties.get(name)?.type;
  return type && missingFrom({ value: holder[name], type, holder, name, index: undefined, extras: undefined }, search);
}

/** The part of a value that the narrative does not show, if any. */
export function missingFrom(occurrence: Occurrence, search: NarrativeSearch): string | undefined {
  const { value, type } = occurrence;
  if (typeof value === 'string') return missingFromPrimitive(occurrence, value, search);
  if (!isObject(value)) return missingNumber(value, search);
  switch (type) {
    case 'Reference':
      return search.obliged ? missingTarget(value.reference, search) : undefined;
    case 'Coding':
      return search.obliged ? missingConcept([value], undefined, search) : undefined;
    case 'CodeableConcept':
      return search.obliged ? missingConcept(objects(value.coding), firstString(value.text), search) : undefined;
    case 'Identifier':
    case 'ContactPoint':
      return missingText(strings(value.value), search);
    case 'HumanName':
      return missingText(strings([value.family ?? null, value.given ?? null]), search);
    case 'Quantity':
      return missingNumber(value.value, search);
    case 'Extension':
      return missingFromExtension(value, search);
    default:
      // The parts of any other element have duties of their own.
      return undefined;
  }
}
