import { type Check, type Clues, type Layer, newErrors } from '../result.js';

/** The most harmful first. */
export const harms = ['data', 'refused', 'written', 'unanswered', 'accepted', 'other'] as const;

export type Harm = (typeof harms)[number];

/** A suspect for as long as nothing has passed in the case's format. */
export const anyCase = 'any case';

/** One way in which a check went wrong. */
export interface Symptom {
  name: string;
  harm: Harm;
  /** It does not say where the fault lies, as a refusal or a crash does not. */
  vague: boolean;
}

/** All that a failure is grouped by. */
export interface Signs extends Required<Pick<Clues, 'breaks' | 'variations' | 'suspects'>> {
  symptoms: Symptom[];
  layer?: Layer;
  /** The gist of the system's own reason for a refusal. */
  said?: string;
}

/** The first that matches holds. Any other rule is one of validity. */
const harmOfRules: [RegExp, Harm][] = [
  [/^(?:order\/supported|answer\/given)$/, 'refused'],
  [/^(?:order\/format|answer\/|resend\/|script\/|protocol\/)/, 'other'],
  [/^(?:understood|order|thread)\//, 'data'],
];

function symptomOfRule(name: string): Symptom {
  const harm = harmOfRules.find(([pattern]) => pattern.test(name))?.[1] ?? 'written';
  return { name, harm, vague: harm === 'refused' };
}

/** A message's start, without the values that differ from case to case. */
function gistOf(message: string): string {
  const [sentence = ''] = message.slice(0, 400).split(/(?<=\.) /);
  return sentence.replace(/"[^"]*"|'[^']*'|\S*[\d/\\]\S*/g, (value) => (/^[45]\d\d\W?$/.test(value) ? value : '…'));
}

/** A result of version 0.1.0 has no clues, but its wording holds the main ones. */
function cluesInWords(check: Check): Clues {
  const { title = '', message = '', group = '' } = check;
  const said = [message, ...newErrors(check).map((finding) => finding.message)].join('\n');
  const refused = /^False alarm:|, but should be "ok"\.$/m.test(said) && !said.includes('The code is');
  const accepted = /^Missed:| is "ok", but should be "fatal-error"\.$/m.test(said);
  const needed = /(?:does not fail so without|The case has) (variation\/.*)/.exec(message)?.[1];
  return {
    mistake: accepted ? 'accepted' : refused ? 'refused' : undefined,
    breaks: / that breaks (?!only )(\S+)/.exec(`${title} ${said}`)?.slice(1),
    layer: (['fhir', 'profile', 'written'] as const).find((layer) => group.includes(` ${layer} layer`)),
    variations: needed?.match(/variation\/\S*[^\s,.]/g) ?? undefined,
  };
}

function symptomsOf(check: Check, { mistake }: Clues): Symptom[] {
  const { status, message = '' } = check;
  if (status === 'error') return [{ name: gistOf(message), harm: 'unanswered', vague: true }];
  const errors = newErrors(check);
  const invalid = errors.filter(({ rule }) => symptomOfRule(rule).harm === 'written');
  // A value that is invalid also differs from what was entered, which is no second symptom.
  const telling = errors.filter(
    (error) =>
      invalid.includes(error) || !invalid.some(({ path }) => path.startsWith(`${error.path}.`) || path === error.path),
  );
  const rules = [...new Set(telling.map(({ rule }) => rule))];
  const wrongVerdict = mistake ? [{ name: mistake, harm: mistake, vague: true }] : [];
  const others = rules.filter((rule) => !mistake || rule !== 'answer/code').map(symptomOfRule);
  const symptoms = [...wrongVerdict, ...others];
  return symptoms.length > 0 ? symptoms : [{ name: gistOf(message), harm: 'other', vague: true }];
}

export function signsOf(check: Check): Signs {
  const clues = check.clues ?? cluesInWords(check);
  const { breaks = [], layer, variations = [], suspects = [] } = clues;
  const words = clues.mistake === 'refused' && check.evidence?.find(({ label }) => label.endsWith(' said'))?.text;
  const said = words ? gistOf(words) : undefined;
  return { symptoms: symptomsOf(check, clues), breaks, layer, variations, suspects, said };
}
