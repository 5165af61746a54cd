import type { Invariant } from '../../fhir/profile/definition.js';
import { quote } from '../../fhir/wording.js';
import { matchesToEnd, onObject, onText, violation } from '../invariants/predicate.js';

// Functions, so that a run without documents makes none of them.

const strictUuid = '[\\da-f]{8}-[\\da-f]{4}-[45][\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}';

function uuidAfter(prefix: string, key: string, what: string): Invariant {
  const expected = new RegExp(`^${prefix}${strictUuid}$`, 'i');
  const form = `${prefix && `"${prefix}" and `}a UUID of version 4 or 5`;
  return onText(
    {
      key,
      summary: `${what} is ${form}.`,
      fix: `Write ${prefix && `"${prefix}" and `}a random UUID, and nothing more.`,
    },
    (text) => !matchesToEnd(expected, text) && `${quote(text)} is not ${form}.`,
  );
}

export function uuidId(): Invariant {
  return uuidAfter('', 'medcom-document-bundle-id-uuid', "The Bundle's id");
}

export function uuidUrn(): Invariant {
  return uuidAfter('urn:uuid:', 'medcom-uuid', 'The identifier');
}

export function uuidPrefix(): Invariant {
  return onText(
    { key: 'mhd-startswithuuid', summary: 'An entryUUID starts with "urn:uuid:".', fix: 'Put "urn:uuid:" in front.' },
    (text) => !text.startsWith('urn:uuid:') && `${quote(text)} does not start with "urn:uuid:".`,
  );
}

/** As published, a UUID anywhere in the value will do. */
export function holdsUuid(): Invariant {
  return onObject(
    {
      key: 'uuid',
      summary: 'The identifier holds a UUID in lower case.',
      fix: 'Write "urn:uuid:" and a UUID in lower case.',
    },
    (identifier) =>
      (typeof identifier.value === 'string' && /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/.test(identifier.value)) ||
      violation('The identifier holds no UUID in lower case.', identifier, 'value'),
  );
}

export function timeWithZone(): Invariant {
  const day = /\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/.source;
  const expected = new RegExp(`^${day}T(?:[01]\\d|2[0-3])(?::[0-5]\\d){2}(?:\\.\\d+)?(?:Z|[+-]\\d\\d:\\d\\d)$`);
  return onText(
    {
      key: 'medcom-datetime-has-time-offset-zulu',
      summary: 'The time has a date, a time of day and a zone.',
      fix: 'Write it as 2026-01-14T10:15:00+01:00.',
    },
    (text) => !matchesToEnd(expected, text) && `${quote(text)} is not a whole time with its zone.`,
  );
}

export function versionedCanonical(): Invariant {
  const labels = '[\\dA-Za-z-]+(?:\\.[\\dA-Za-z-]+)*';
  const expected = new RegExp(`\\|\\d+\\.\\d+(?:\\.\\d+)?(?:-${labels})?(?:\\+${labels})?$`);
  return onText(
    {
      key: 'medcom-canonical-semver',
      summary: "The Composition's profile ends in a version.",
      fix: 'Add "|" and the major and minor version of the standard, such as "|2.0".',
    },
    (text) => !matchesToEnd(expected, text) && `${quote(text.slice(text.lastIndexOf('/') + 1))} ends in no version.`,
  );
}

export function ofMajorVersion(major: number): Invariant {
  return onText(
    {
      key: 'medcom-canonical-fixed-major',
      summary: `The Composition's profile has the major version ${major}.`,
      fix: `Let it end in "|${major}.0".`,
    },
    (text) =>
      !text.includes(`|${major}.`) && `${quote(text.slice(text.lastIndexOf('/') + 1))} has no version ${major}.x.`,
  );
}
