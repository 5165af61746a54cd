import type { StoredInvariant } from '../../fhir/base/store.js';
import type { SourceElement, SourceStructure } from './source.js';

/** Where a published expression does not say what its words do, and HL7's validator goes by the words. */
const amendments: Partial<Record<string, (expression: string) => string>> = {
  'eld-19': (expression) => expression.replace("matches('", "matches('^").replace(/'\)$/, "$$')"),
  'opd-3': (expression) => `(${expression}) or type.memberOf('http://hl7.org/fhir/ValueSet/resource-types')`,
  'que-7': (expression) => expression.replace('Boolean', 'boolean'),
  'que-12': (expression) => expression.replace('> 2', '> 1'),
  'ras-2': (expression) => `probability.empty() or (${expression})`,
};

export function amended(key: string, expression: string): string {
  return amendments[key]?.(expression) ?? expression;
}

function invariantsOn({ path, type, constraint = [] }: SourceElement): [string, StoredInvariant][] {
  const dot = path.lastIndexOf('.');
  // An element that has no type of its own name is checked from the type that holds it.
  const isType = dot === -1 || ['BackboneElement', 'Element'].includes(type?.[0]?.code ?? '');
  const child = path.slice(dot + 1).replace('[x]', '');
  return constraint
    .filter(({ severity }) => severity === 'error')
    .map(({ key, human, expression }) => [
      `${isType ? path : path.slice(0, dot)} ${key}`,
      { human, expression: isType ? amended(key, expression) : `\`${child}\`.all(${amended(key, expression)})` },
    ]);
}

export function invariantsOf(structures: SourceStructure[]): Record<string, StoredInvariant> {
  return Object.fromEntries(structures.flatMap(({ differential }) => differential.element).flatMap(invariantsOn));
}
