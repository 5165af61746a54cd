import fc, { type Arbitrary } from 'fast-check';
import { type Format, writeResource } from '../fhir/document.js';
import type { Resource } from '../fhir/value.js';
import { UserError } from '../io/user-error.js';
import { type Release, wholeOf } from '../profiles/catalogue/release.js';
import { findProfile, newestRelease } from '../profiles/catalogue/releases.js';
import { selectRelease } from '../profiles/loading/load-release.js';
import * as people from './arbitraries/people.js';
import * as text from './arbitraries/text.js';
import { brokenCase } from './corpus/arbitrary.js';
import type { Case } from './corpus/case.js';
import { documentOrders } from './document/orders.js';
import type { Patient } from './domain.js';
import { canGenerate, instance } from './instances/arbitrary.js';
import * as messages from './messaging/threads.js';
import { aText } from './option-checks.js';
import type { InstanceOptions, Pins } from './options.js';
import type { DocumentOrder, Order } from './order.js';
import { checkOptions, instanceChecks, messageChecks, personChecks, pinChecks, targetChecks } from './refusals.js';
import type { MessageOptions } from './standards.js';

export type { Case } from './corpus/case.js';
export type * from './domain.js';
export type { Detail, Pins, ReferenceStyle, Style } from './options.js';
export type * from './order.js';

interface Target {
  /** A release as `guide@version`, or a package file or folder. */
  ig?: string;
  /** JSON by default. */
  format?: Format;
}

export interface GeneratorOptions extends MessageOptions, Target {}

export interface BrokenOptions extends Pins, Target {
  /** The rule to break. By default it varies among those whose breach is an error. */
  rule?: string;
}

/** A generated file. */
export interface Fixture {
  ig: string;
  /** The URL of the profile that the root resource is held to; absent for a `collection` Bundle. */
  profile?: string;
  format: Format;
  content: string;
  /** The same data in FHIR's JSON shape. */
  resource: Resource;
}

/** Checked first, since `ig` decides which other options there are. */
function askedRelease(options: Target): Release | undefined {
  if (typeof options !== 'object' || options === null)
    throw new UserError(`Give the options as an object, such as { ig: '${newestRelease().guide}' }.`);
  const { ig } = options;
  const fault = ig !== undefined && aText(ig);
  if (fault) throw new UserError(`The option ig ${fault}`);
  return ig === undefined ? undefined : selectRelease(ig);
}

function messageRelease(options: GeneratorOptions): Release {
  const release = askedRelease(options) ?? newestRelease();
  checkOptions(options, messageChecks(release), release.id);
  return release;
}

function fixture(release: Release, profile: string | undefined, resource: Resource, format: Format = 'json'): Fixture {
  const content = writeResource(resource, format);
  // A failing property then prints the file once, and not its data twice.
  return Object.defineProperty({ ig: release.id, profile, format, content, resource }, fc.toStringMethod, {
    value: () => content,
  });
}

/** Valid messages or documents; of the default release unless `ig` says otherwise. */
export function validMessage(options: GeneratorOptions = {}): Arbitrary<Fixture> {
  const release = messageRelease(options);
  return messages
    .message(release, options)
    .map((one) => fixture(release, wholeOf(release)?.profile, one, options.format));
}

/** The valid messages of one thread, oldest first. */
export function validThread(options: GeneratorOptions = {}): Arbitrary<Fixture[]> {
  const release = messageRelease(options);
  return messages
    .exchanges(release, options)
    .map((all) =>
      all.map((exchange) =>
        fixture(exchange.release, wholeOf(exchange.release)?.profile, exchange.message, options.format),
      ),
    );
}

/** Valid instances of a profile, given by name, id or URL; of the newest release that has it unless `ig` says otherwise. */
export function validInstance(profileName: string, options: GeneratorOptions = {}): Arbitrary<Fixture> {
  const { release, profile } = findProfile(profileName, askedRelease(options));
  checkOptions(options, instanceChecks(release, profile), profile.name);
  if (!canGenerate(release, profile))
    throw new UserError(`The kit cannot make a valid ${profile.name} of ${release.id}.`);
  return instance(release, profile, options).map((one) => fixture(release, one.profile, one.resource, options.format));
}

/** Messages with one deliberate fault, each with the rule that it breaks. */
export function brokenMessage(options: BrokenOptions = {}): Arbitrary<Case> {
  const release = askedRelease(options) ?? newestRelease();
  checkOptions(options, { ...targetChecks, ...pinChecks, rule: aText }, 'brokenMessage');
  return brokenCase(release, { ...options, format: options.format ?? 'json', toBeRejected: true });
}

/** What a user would enter to send a message, as a producer adapter receives it. */
export function order(options: GeneratorOptions = {}): Arbitrary<Order> {
  const release = messageRelease(options);
  if (release.document) throw new UserError(`${release.id} defines a document, whose orders documentOrder() gives.`);
  return messages.order(release, options);
}

/** The same for the document that `ig` defines. */
export function documentOrder(options: GeneratorOptions & { ig: string }): Arbitrary<DocumentOrder> {
  return documentOrders(messageRelease(options), options);
}

/** A patient who does not exist, with a CPR number or an eCPR. */
export function patient(
  options: Pick<InstanceOptions, 'style' | 'detail' | 'patientId' | 'patient'> = {},
): Arbitrary<Patient> {
  checkOptions(options, personChecks, 'patient');
  return people.patient(options);
}

/** Text with æøå, line breaks and characters that are often escaped wrongly. */
export function danishText(): Arbitrary<string> {
  return text.danishText();
}
