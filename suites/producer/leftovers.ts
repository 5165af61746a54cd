import { firstString } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { AnyOrder } from '../../generators/order.js';
import { Comparer, type Differences, sameInstant, textsIn } from '../messaging/compare.js';
import { orderRules } from '../messaging/rules.js';

/** The fields of an order that a user types, or that name someone. Codes are left out, since any system has them. */
const ownFields = new Set(
  'cpr value family given lines phone sor gln name careTeam id letterId text topic comment note title data url'.split(
    ' ',
  ),
);
/** A shorter value could turn up by chance. */
const shortest = 8;
const timeFields = new Set(['start', 'end', 'created', 'time']);

function* valuesIn(value: FhirValue | undefined, field: string = ''): Generator<[field: string, value: string]> {
  if (Array.isArray(value)) for (const item of value) yield* valuesIn(item, field);
  else if (isObject(value)) {
    for (const [name, child] of Object.entries(value))
      if (name !== 'previous' && name !== 'role') yield* valuesIn(child, name);
  } else if (typeof value === 'string') yield [field, value];
}

/** What the system may remember of a patient or an organisation that is in this order too is no leftover. */
function withoutKnown(earlier: FhirObject, order: FhirObject): FhirObject {
  const identityOf = (part: FhirValue | undefined): string | undefined =>
    firstString(part, 'cpr') ?? firstString(part, 'ecpr', 'value') ?? firstString(part, 'sor');
  const known = Object.values(order).flatMap((part) => identityOf(part) ?? []);
  const isKnown = (part: FhirValue | undefined): boolean => known.includes(identityOf(part) ?? '');
  const patients = isKnown(earlier.patient) ? ['episodesOfCare', 'stay'] : [];
  return Object.fromEntries(
    Object.entries(earlier).filter(([name, part]) => !isKnown(part) && !patients.includes(name)),
  );
}

type Whole = { bundle: Resource };

/** Finds in a message or document what only the orders of other threads have said. */
export function* checkLeftovers(
  { order, message, previous }: { order: AnyOrder; message: Whole; previous?: Whole },
  others: AnyOrder[],
): Differences {
  const [own, ...earlier] = [order, ...others].flatMap((one) => (isObject(one) ? [one] : []));
  if (!own || earlier.length === 0) return;
  const given = [...valuesIn([own, previous?.bundle ?? null])].map(([, value]) => value);
  const texts = [...textsIn(message.bundle)];
  const places = new Set<FhirObject>();
  for (const [field, value] of valuesIn(earlier.map((one) => withoutKnown(one, own)))) {
    if (value.length < shortest || !(ownFields.has(field) || timeFields.has(field))) continue;
    const holds = (text: string): boolean => (timeFields.has(field) ? sameInstant(value, text) : text.includes(value));
    const at = given.some(holds) ? undefined : texts.find(([text]) => holds(text))?.[1];
    if (!at || places.has(at.node)) continue;
    places.add(at.node);
    yield new Comparer(orderRules.leftover, at.node, at.child).fault(
      `${quote(value)} is from an earlier order, and has no place in this message.`,
    );
  }
}
