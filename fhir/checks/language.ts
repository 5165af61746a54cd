import { quote } from '../wording.js';
import type { Problem } from './scope.js';

/** Language, script, region, variants and extensions, in the case that BCP 47 recommends. */
const tag = /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2}|-\d{3})?(?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*(?:-[a-z\d]-[\w-]+)?$/;
const tagInAnyCase = new RegExp(tag, 'i');

function isKnown(text: string): boolean {
  // Node's list takes milliseconds to load.
  if (/^(?:da|en)(?:-DK|-GB|-US)?$/.test(text)) return true;
  const withoutExtensions = text.replace(/-\w-.*/, '');
  try {
    // BCP 47 has three letters only for a language that has no code of two.
    if (/^\w{3}\b/.test(text) && new Intl.Locale(withoutExtensions).language.length === 2) return false;
    // Node has no name for most languages of three letters.
    const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
    return names.of(withoutExtensions.replace(/^\w{3}\b/, 'da')) !== undefined;
  } catch {
    return false;
  }
}

export function checkLanguage(text: string): Problem | undefined {
  if (text.length < 100 && tagInAnyCase.test(text) && isKnown(text)) return undefined;
  return { rule: 'fhir/language', message: `${quote(text)} is not the tag of a language.` };
}

/** HL7's validator also demands the recommended case of a resource's own language. */
export function checkResourceLanguage(text: string): Problem | undefined {
  const problem = checkLanguage(text);
  if (problem || tag.test(text)) return problem;
  return { rule: 'fhir/language', message: `${quote(text)} has letters in the wrong case.` };
}
