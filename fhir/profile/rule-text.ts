import { jsonKindOf } from '../base/model.js';
import { shortName } from '../canonical.js';
import type { Rule } from '../finding.js';
import { capitalise, listOf, quote, times } from '../wording.js';
import type { ProfileElement, ProfileRow } from './compiled.js';
import type { RuleKind } from './definition.js';

/** What to call an element in the middle of a sentence. */
export function subjectOf({ label, id }: ProfileElement): string {
  return label ?? id;
}

export function targetNames({ types = [] }: ProfileElement): string {
  return listOf(
    types.flatMap(({ targets = [] }) => targets.map(shortName)),
    'or',
  );
}

type Text = [demand: string, fix: string];

const texts: Record<RuleKind, (element: ProfileElement, id: string) => Text> = {
  min: ({ min }, id) =>
    min === 1
      ? ['is required', `Add ${id}.`]
      : [`must occur at least ${times(min)}`, `Add to ${id} until there are ${min}.`],
  max: ({ max }, id) =>
    max === 0
      ? ['is not allowed', `Remove ${id}.`]
      : [`may occur at most ${times(max)}`, `Keep at most ${max} of ${id}.`],
  type: ({ types = [] }) => {
    const codes = listOf(
      types.map(({ code }) => code),
      'or',
    );
    return [`must have the type ${codes}`, `Give the value as ${codes}.`];
  },
  fixed: ({ fixed }) => [`must be exactly ${JSON.stringify(fixed)}`, `Set it to ${JSON.stringify(fixed)}.`],
  pattern: ({ pattern }) =>
    typeof pattern === 'object'
      ? [`must include ${JSON.stringify(pattern)}`, `Give it the values ${JSON.stringify(pattern)}.`]
      : [`must be ${quote(pattern)}`, `Set it to ${JSON.stringify(pattern)}.`],
  'max-length': ({ maxLength }) => [
    `may have at most ${maxLength} characters`,
    `Shorten it to ${maxLength} characters.`,
  ],
  binding: ({ binding }) => {
    const name = shortName(binding?.valueSet ?? '');
    return binding?.strength === 'required'
      ? [`must have a code from the value set ${name}`, `Use a code from ${name}, with its system.`]
      : [`should have a code from the value set ${name}`, `Use a code from ${name}, unless none of them fits.`];
  },
  target: (element) => [
    `must refer to ${targetNames(element)}`,
    `Refer to a resource that follows ${targetNames(element)}.`,
  ],
  bundled: () => [
    'must refer to an entry of the same Bundle',
    "Put the resource in the Bundle, and make the reference match that entry's fullUrl.",
  ],
  contained: () => [
    'must refer to a contained resource',
    'Put the resource in "contained", and refer to it by "#" and its id.',
  ],
  closed: ({ slicing }) =>
    slicing?.rules === 'closed'
      ? [
          'may hold only the kinds of value that the profile lists',
          'Change the value to one of the listed kinds, or remove it.',
        ]
      : ['may hold other kinds of value only after the listed ones', 'Move the value to the end of the list.'],
  ordered: () => ["must list its kinds of value in the profile's order", "Sort the list into the profile's order."],
};

function isAdvice(kind: RuleKind, { binding, base }: ProfileElement): boolean {
  // HL7's validator does not count the characters of a number or of markdown.
  if (kind === 'max-length')
    return base?.types.length === 1 && base.types.some((type) => type === 'markdown' || jsonKindOf(type) === 'number');
  return kind === 'binding' && binding?.strength !== 'required';
}

export function structuralRule(
  kind: RuleKind,
  element: ProfileElement,
  { profile, element: { id } }: ProfileRow,
  ownFix?: string,
): Rule {
  const [demand, fix] = texts[kind](element, id);
  return {
    id: `${profile.name}/${id}/${kind}`,
    layer: 'profile',
    severity: isAdvice(kind, element) ? 'warning' : 'error',
    summary: `${capitalise(element.label ?? id)} ${demand}.`,
    fix: ownFix ?? fix,
    source: profile.page,
  };
}
