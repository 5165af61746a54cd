import fc, { type Arbitrary } from 'fast-check';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { either, oneOf, optional, record, withoutUnset } from '../arbitraries/basics.js';
import { overlay, parties, providerNumber } from '../arbitraries/parties.js';
import { patient, professionalModel } from '../arbitraries/people.js';
import { inventedTowns } from '../arbitraries/realistic/workplaces.js';
import { demographicsOf } from '../building/person-number.js';
import { releaseFacts } from '../building/release-facts.js';
import { timeText } from '../building/stamp.js';
import type { Role } from '../domain.js';
import { type PlannedMessage, planOf, scene } from '../messaging/plan.js';
import type { InstanceOptions } from '../options.js';
import type { DocumentOrder } from '../order.js';
import type { DocumentAuthor, DocumentOrderBase, DocumentPatient, Institution } from './order.js';

/** The patient with the gender and date of birth that the number gives. */
export function withDemographics(person: DocumentPatient): DocumentPatient {
  return { ...person, ...demographicsOf({ cpr: person.cpr }, '9999') };
}

function subject(options: InstanceOptions): Arbitrary<DocumentPatient> {
  if (options.patient?.ecpr) throw new UserError('A document is only for a patient with a CPR number, not an eCPR.');
  // A given name is required, so even the plainest patient has one.
  const named = patient({ ...options, patientId: 'cpr', detail: 'full' });
  return fc
    .tuple(named, optional(fc.constant(true), options, 3))
    .map(([{ cpr = '', family, given, phone, address }, isDetailed]) =>
      withDemographics(
        overlay<DocumentPatient>({ cpr, family, given, ...(isDetailed && { phone, address }) }, options.patient ?? {}),
      ),
    );
}

function institution(options: InstanceOptions): Arbitrary<Institution> {
  const isRealistic = options.style === 'realistic';
  const { sender: pin = {} } = options;
  return record({
    party: parties(options).map(({ sender }) => sender),
    town: oneOf(inventedTowns),
    number: optional(providerNumber(), options),
    hasGln: optional(fc.constant(true), options, 4),
  }).map(({ party, town, number, hasGln }) =>
    withoutUnset({
      sor: party.sor,
      name: pin.name ?? (isRealistic ? undefined : party.name) ?? `Lægehuset i ${town}`,
      gln: hasGln ? party.gln : pin.gln,
      providerNumber: pin.providerNumber ?? number,
    }),
  );
}

function writer(release: Release, options: InstanceOptions): Arbitrary<DocumentAuthor | undefined> {
  const { given, family, role: anyRole } = professionalModel(options, release);
  const coded =
    options.style === 'realistic'
      ? oneOf<Role>([{ code: 'laege' }, { code: 'sygeplejerske' }])
      : anyRole.map(({ code }) => ({ code }));
  const role = either<Role | undefined>(
    options,
    coded,
    oneOf([{ text: 'Praksisreservelæge' }]),
    fc.constant(undefined),
  );
  const hasRoles = releaseFacts(release).has('MedComDocumentPractitionerRole');
  const pinned = options.author?.role;
  const person = record<DocumentAuthor>({
    given,
    family,
    role: hasRoles ? (pinned ? fc.constant(pinned) : role) : fc.constant(undefined),
  });
  return options.author ? person : optional(person, options);
}

/** Writes the time that lies so many seconds before the last update. */
export type Before = (seconds: number) => string;

type Content<Kind extends DocumentOrder> = Kind extends DocumentOrder ? Omit<Kind, keyof DocumentOrderBase> : never;

/** Random documents, each as a thread of one order. `content` is what the standard's order adds. */
export function documentPlan<Kind extends DocumentOrder>(
  release: Release,
  options: InstanceOptions,
  content: Arbitrary<(before: Before) => Content<Kind>>,
): Arbitrary<PlannedMessage[]> {
  return record({
    within: scene(options),
    sender: institution(options),
    patient: subject(options),
    author: writer(release, options),
    wait: fc.nat(3600),
    contentAt: content,
  }).map(({ within, wait, contentAt, ...base }) => {
    const before: Before = (seconds) => timeText(within.start - seconds, within.timeStyle);
    const own: Content<DocumentOrder> = contentAt(before);
    return planOf(release, within, [{ order: { ...own, ...base, updated: before(0) }, seconds: within.start + wait }]);
  });
}
