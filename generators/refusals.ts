import type { ProfileDefinition } from '../fhir/profile/definition.js';
import { listOf } from '../fhir/wording.js';
import { didYouMean } from '../io/suggest.js';
import { UserError } from '../io/user-error.js';
import type { Release } from '../profiles/catalogue/release.js';
import { newestRelease } from '../profiles/catalogue/releases.js';
import type { Author, Party, Patient } from './domain.js';
import { isBuilt, isPlainMessagePart } from './instances/arbitrary.js';
import { activities } from './messaging/frame.js';
import { aBoolean, aListOf, among, anIndex, anObjectOf, aText, type OptionChecks } from './option-checks.js';
import { generatorOf, type MessageOptions, standardGenerators } from './standards.js';

// What a user gives is checked here. The suites give each standard the same options, and so go around it.

const aParty = anObjectOf({
  sor: aText,
  gln: aText,
  name: aText,
  producerId: aText,
  providerNumber: aText,
  requesterInitials: aText,
} satisfies Record<keyof Party, unknown>);

const aPatient = anObjectOf({
  family: aText,
  given: aListOf(aText),
  cpr: aText,
  ecpr: anObjectOf({ type: among(['x-ecpr', 'd-ecpr']), value: aText, system: aText }, ['type', 'value']),
  phone: aText,
  address: anObjectOf({ lines: aListOf(aText), postalCode: aText, city: aText }, ['lines', 'postalCode', 'city']),
  deceased: aBoolean,
} satisfies Record<keyof Patient, unknown>);

export const personChecks: OptionChecks = {
  style: among(['realistic', 'stress']),
  detail: among(['minimal', 'full']),
  patientId: among(['cpr', 'x-ecpr', 'd-ecpr']),
  patient: aPatient,
};

const anAuthor = anObjectOf({
  family: aText,
  given: aListOf(aText),
  phone: aText,
  role: anObjectOf({ code: aText, system: aText, text: aText }),
} satisfies Record<keyof Author, unknown>);

export const pinChecks: OptionChecks = { patient: aPatient, sender: aParty, receiver: aParty, author: anAuthor };

export const targetChecks: OptionChecks = { ig: aText, format: among(['json', 'xml']) };

const sharedChecks: OptionChecks = {
  ...targetChecks,
  ...personChecks,
  ...pinChecks,
  references: among(['relative', 'absolute', 'uuid']),
};

export function messageChecks(release: Release): OptionChecks {
  const patientId = release.document && { patientId: among(['cpr']) };
  return { ...sharedChecks, ...patientId, ...generatorOf(release)?.options(release) };
}

export function instanceChecks(release: Release, profile: ProfileDefinition): OptionChecks {
  if (!isBuilt(release, profile)) return { ...sharedChecks, alternative: anIndex };
  if (!isPlainMessagePart(profile)) return messageChecks(release);
  const action = among(Object.keys(activities));
  return { ...sharedChecks, action, legacy: among(['edifact', 'oioxml']), cc: aBoolean };
}

/** How the user writes an option's name. */
type Spelling = (name: string) => string;

function whyNotTaken(name: string, checks: OptionChecks, subject: string, spell: Spelling): string {
  const homes = standardGenerators.map(({ standard }) => newestRelease(standard)).filter(({ message }) => message);
  const takers = homes.filter((home) => Object.hasOwn(messageChecks(home), name));
  if (takers.length === 0) {
    const known = new Set([checks, ...homes.map(messageChecks)].flatMap((own) => Object.keys(own)));
    const hint = didYouMean(name, known) || ` ${subject} takes ${listOf(Object.keys(checks), 'and')}.`;
    return `There is no option "${name}".${hint}`;
  }
  const titles = takers.map(({ standard, id }) => standard?.title ?? id);
  const hint = takers.length < homes.length ? ` It is for ${listOf(titles, 'and')} messages.` : '';
  return `The option ${spell(name)} does not apply to ${subject}.${hint}`;
}

/** Of two options that disagree, a generator would follow one in silence. */
function conflictIn(options: MessageOptions, spell: Spelling): string | undefined {
  const { action, actions, patient, patientId } = options;
  if (action && actions && actions.at(-1) !== action)
    return `The option ${spell('action')} is "${action}", but ${spell('actions')} does not end in it.`;
  const pinned = patient?.ecpr?.type ?? (patient?.cpr === undefined ? undefined : 'cpr');
  if (patientId && pinned && pinned !== patientId)
    return `The option ${spell('patientId')} is "${patientId}", but the pinned patient's number is "${pinned}".`;
  return standardGenerators.map((generator) => generator.conflictIn?.(options, spell)).find(Boolean);
}

/** Refuses an option that is misspelt, has a wrong value, or does not apply to `subject`. */
export function checkOptions(
  options: MessageOptions,
  checks: OptionChecks,
  subject: string,
  spell: Spelling = String,
): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(checks, name)) throw new UserError(whyNotTaken(name, checks, subject, spell));
    const fault = checks[name]?.(value);
    if (fault) throw new UserError(`The option ${spell(name)} ${fault}`);
  }
  const conflict = conflictIn(options, spell);
  if (conflict) throw new UserError(conflict);
}
