import type { Format } from '../../fhir/document.js';
import { type Finding, findingOf } from '../../fhir/finding.js';
import { firstString } from '../../fhir/select.js';
import { wholeName } from '../../generators/document/build.js';
import type { DocumentOrder } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { type ClinicalDocument, readClinicalDocument } from '../../profiles/document/reading.js';
import { validateContent } from '../../profiles/validate.js';
import type { UsedIds } from '../live/trial.js';
import { Comparer, type Differences, sameInstant } from '../messaging/compare.js';
import { claimId, errorsIn, type Inspection, withDifferences } from '../messaging/inspect.js';
import { checkPatient } from '../messaging/order-checks.js';
import { orderRules } from '../messaging/rules.js';
import { checkLeftovers } from '../producer/leftovers.js';
import { documentSuiteOf } from '../standards.js';
import { providerRules } from './rules.js';
import type { DocumentComparison } from './standard.js';

export interface DocumentOptions extends Pick<DocumentComparison, 'clock' | 'mayNotBackdate'> {
  release: Release;
  strict?: boolean;
  /** The format that was asked for, if any was. */
  format?: Format;
  usedIds?: UsedIds;
  /** The patient's document from before the change that the order makes. */
  earlier?: ClinicalDocument;
  /** What the system was asked to write about other patients. */
  others?: DocumentOrder[];
}

export interface DocumentInspection extends Omit<Inspection, 'message'> {
  document?: ClinicalDocument;
}

/** The written rules of every document that a provider fails on even without `--strict`. */
const demanded = [
  'narrative',
  'document-profile',
  'document-patient',
  'document-title',
  'event-period',
  'resource-identifier',
];

function* checkPeople({ order: { sender, patient, author }, document }: DocumentComparison): Differences {
  const { composition, patient: subject, sender: found } = document;
  yield* checkPatient({ ...patient, ...wholeName(patient) }, document);
  if (subject) {
    yield* new Comparer(orderRules.patient, subject.node, 'gender').among("The patient's gender", patient.gender, [
      subject.gender,
    ]);
    const born = new Comparer(orderRules.patient, subject.node, 'birthDate');
    yield* born.among("The patient's date of birth", patient.birthDate, [subject.birthDate]);
  }
  const at = (child: string): Comparer =>
    new Comparer(orderRules.parties, found.node ?? composition, found.node ? child : 'author');
  yield* at('identifier').among("The organisation's SOR id", sender.sor, [found.sor]);
  // A system may leave out a number that it need not send, and take the name from SOR.
  if (found.providerNumber)
    yield* at('identifier').among('The provider number', sender.providerNumber, [found.providerNumber]);
  yield* at('name').intact("The organisation's name", sender.name, [found.name]);

  // Every standard leaves it to the provider whether to name a person.
  const person = document.author;
  if (!author || !person) return;
  const by = new Comparer(orderRules.author, person.node);
  yield* by.name('The author', wholeName(author), person);
  if (person.roles.length > 0)
    yield* by.among("The author's role", author.role?.code ?? author.role?.text, person.roles);
}

function* checkTimes(comparison: DocumentComparison, earlier: ClinicalDocument | undefined): Differences {
  const { order, document, clock, mayNotBackdate } = comparison;
  const { bundle, composition, times } = document;
  const [updated, assembled] = [
    new Comparer(providerRules.times, composition, 'date'),
    new Comparer(providerRules.times, bundle, 'timestamp'),
  ];
  yield* new Comparer(orderRules.clock, bundle, 'timestamp').now('Bundle.timestamp', times.assembled, {
    clock,
    order: {},
  });
  if (order.updated === undefined) yield* updated.now('The last update', times.updated, { clock, order: {} });
  else if (!mayNotBackdate) yield* updated.equal('The last update', order.updated, times.updated, sameInstant);
  for (const [place, what, name] of [
    [updated, 'last update', 'updated'],
    [assembled, 'time of assembly', 'assembled'],
  ] as const) {
    const [before, after] = [earlier?.times[name] ?? '', times[name] ?? ''];
    // Orders that no person enters may come within one tick of the system's clock.
    const isStale =
      Date.parse(after) < Date.parse(before) || (!clock && after.includes('T') && sameInstant(before, after));
    if (isStale)
      yield place.fault(`The ${what} is ${after}, and has not moved on from the earlier document's ${before}.`);
  }
}

function* checkIds(
  document: ClinicalDocument,
  { usedIds = { claim: () => true }, earlier }: DocumentOptions,
): Differences {
  const place = new Comparer(providerRules.newIds, document.bundle, 'identifier');
  if (earlier) void [...claimId(usedIds, 'document', earlier.identifier, place)];
  if (earlier?.identifier !== undefined && earlier.identifier === document.identifier)
    yield place.fault('The Bundle has the identifier of the earlier document.');
  else yield* claimId(usedIds, 'document', document.identifier, place);

  const [now, before] = [document.author, earlier?.author];
  if (!now || !before || now.name !== before.name || now.roles.join() !== before.roles.join()) return;
  for (const part of ['node', 'practitioner'] as const) {
    const [node, kept] = [now[part], firstString(before[part], 'identifier', 'value')];
    if (!node || node.resourceType !== before[part]?.resourceType) continue;
    const at = new Comparer(providerRules.keptIds, node, 'identifier');
    yield* at.among(`The ${node.resourceType}'s identifier`, kept, [firstString(node.identifier, 'value')]);
  }
}

/** Whether a document is valid, says what was ordered, and follows rightly on the one before. */
export function inspectDocument(
  content: string | Uint8Array,
  order: DocumentOrder,
  options: DocumentOptions,
): DocumentInspection {
  const { release, strict, format, clock, mayNotBackdate, earlier, others = [] } = options;
  const suite = documentSuiteOf(order.standard);
  const validation = validateContent(content, { release, strict, profile: release.document?.profile });
  const errors = new Set([...demanded, ...(suite?.demanded ?? [])].map((name) => `written/${name}`));
  const findings = validation.findings.map((one): Finding =>
    errors.has(one.rule) ? { ...one, severity: 'error' } : one,
  );
  const document = readClinicalDocument(validation.resource);
  if (!document && errorsIn(findings).length === 0)
    findings.push(findingOf(orderRules.standard, '', 'The answer holds no document.'));

  function* check(comparison: DocumentComparison): Differences {
    const { bundle } = comparison.document;
    if (format) yield* new Comparer(orderRules.format, bundle).equal('The format', format, validation.format);
    if (suite?.givesNone?.(order))
      return yield new Comparer(providerRules.given, bundle).fault(
        'There is nothing to share, so there should be no document.',
      );
    yield* checkPeople(comparison);
    yield* checkTimes(comparison, earlier);
    yield* checkIds(comparison.document, options);
    yield* suite?.check(comparison) ?? [];
    yield* checkLeftovers({ order, message: comparison.document }, others);
  }
  const faults = document ? [...check({ order, document, clock, mayNotBackdate })] : [];
  const { text, notChecked } = validation;
  return {
    findings: withDifferences(findings, faults, validation),
    notChecked,
    text,
    format: validation.format,
    document,
  };
}
