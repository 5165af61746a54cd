/** A number whose digits a JavaScript number would change, such as `37.0` or `1e2`. */
export class Decimal {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  valueOf(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }

  toJSON(): number {
    return this.valueOf();
  }
}

/** FHIR data in its JSON shape, whichever format it was read from. Nothing about its shape is trusted. */
export type FhirValue = string | number | boolean | null | Decimal | FhirObject | FhirValue[];

export interface FhirObject {
  [name: string]: FhirValue | undefined;
}

export interface Resource extends FhirObject {
  resourceType: string;
}

export function isObject(value: unknown): value is FhirObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Decimal);
}

export function isResource(value: unknown): value is Resource {
  return isObject(value) && typeof value.resourceType === 'string';
}

/** A deep copy that keeps decimals' digits, which `structuredClone` would lose. */
export function clone<T extends FhirValue | undefined>(value: T): T {
  if (Array.isArray(value)) return value.map(clone) as T;
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, child]) => [name, clone(child)])) as T;
}
