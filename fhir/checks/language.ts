import { quote } from '../wording.js';
import type { Problem } from './scope.js';

/** Language, script, region, variants and extensions, in the case that BCP 47 recommends. */
const tag = /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2}|-\d{3})?(?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*(?:-[a-z\d]-[\w-]+)?$/;
const tagInAnyCase = new RegExp(tag, 'i');

/** BCP 47 has three letters only for a language that has no code of two. */
function isLanguage(code: string): boolean {
  // Node's list takes milliseconds to load.
  if (code === 'da' || code === 'en') return true;
  if (code.length === 3) return new Intl.Locale(code).language.length === 3;
  return new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code) !== undefined;
}

export function checkLanguage(text: string): Problem | undefined {
  if (text.length < 100 && tagInAnyCase.test(text) && isLanguage(text.toLowerCase().replace(/-.*/, '')))
    return undefined;
  return { rule: 'fhir/language', message: `${quote(text)} is not the tag of a language.` };
}

/** HL7's validator also demands the recommended case of a resource's own language. */
export function checkResourceLanguage(text: string): Problem | undefined {
  const problem = checkLanguage(text);
  if (problem || tag.test(text)) return problem;
  return { rule: 'fhir/language', message: `${quote(text)} has letters in the wrong case.` };
}
