import { listOf, quote } from '../fhir/wording.js';
import { didYouMean } from '../io/suggest.js';

/** What is wrong with an option's value, as the rest of a sentence that starts with its name. */
export type OptionCheck = (value: unknown) => string | undefined;

/** The options that something takes. */
export type OptionChecks = Record<string, OptionCheck>;

function shown(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'string') return quote(value);
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function must(demand: string, holds: (value: unknown) => boolean): OptionCheck {
  return (value) => (holds(value) ? undefined : `is ${shown(value)}, but must be ${demand}.`);
}

export const aText: OptionCheck = must('a string', (value) => typeof value === 'string');
export const aBoolean: OptionCheck = must('true or false', (value) => typeof value === 'boolean');
export const anIndex: OptionCheck = must(
  'a whole number from 0',
  (value) => Number.isInteger(value) && Number(value) >= 0,
);

export function among(allowed: readonly string[]): OptionCheck {
  const check = must(listOf(allowed.map(quote), 'or'), (value) => allowed.some((one) => one === value));
  return (value) => {
    const fault = check(value);
    return fault && fault + (typeof value === 'string' ? didYouMean(value, allowed) : '');
  };
}

export function aListOf(check: OptionCheck): OptionCheck {
  return (value) => {
    if (!Array.isArray(value)) return `is ${shown(value)}, but must be a list.`;
    const fault = value.map(check).find(Boolean);
    return fault && `has an item that ${fault}`;
  };
}

export function anObjectOf(fields: OptionChecks, required: string[] = []): OptionCheck {
  return (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return `is ${shown(value)}, but must be an object.`;
    const given = new Map(Object.entries(value).filter(([, own]) => own !== undefined));
    for (const [name, own] of given) {
      if (!Object.hasOwn(fields, name))
        return `has the unknown field "${name}".${didYouMean(name, Object.keys(fields))}`;
      const fault = fields[name]?.(own);
      if (fault) return `has a field "${name}" that ${fault}`;
    }
    const missing = required.find((name) => !given.has(name));
    return missing && `lacks the field "${missing}".`;
  };
}
