import { quote } from '../../fhir/wording.js';
import { sharedDiagnoses } from '../../generators/conditionlist/build.js';
import type { ConditionListOrder, Diagnosis } from '../../generators/conditionlist/order.js';
import { wholeName } from '../../generators/document/build.js';
import type { StatedDiagnosis } from '../../profiles/document/reading.js';
import type { DocumentComparison } from '../document/standard.js';
import { Comparer, type Differences, pairUp, sameText, sameTime, textsIn } from '../messaging/compare.js';
import { demand, orderRules } from '../messaging/rules.js';

export const listRules = {
  diagnoses: demand(
    'order/diagnoses',
    'Each diagnosis on the card is shared once, with its codes, displays, status, type and times, however incomplete it is.',
    'Send the codes and displays as they stand in your system, and look none up.',
  ),
  withheld: demand(
    'order/withheld',
    "A diagnosis that is private, is not on the card or is on another clinic's is not shared, and neither is the note on a diagnosis.",
    'Leave it out of the entries and out of every narrative.',
  ),
};

export function labelOf({ sks, icpc, recorded }: Pick<StatedDiagnosis, 'sks' | 'icpc' | 'recorded'>): string {
  const name = sks?.code ?? icpc?.code ?? sks?.display ?? icpc?.display;
  return name === undefined ? `without a code, registered ${recorded}` : quote(name);
}

function* checkDiagnosis(ordered: Diagnosis, found: StatedDiagnosis, mayNotBackdate: boolean | undefined): Differences {
  const at = (child: string): Comparer => new Comparer(listRules.diagnoses, found.node, child);
  for (const system of ['sks', 'icpc'] as const) {
    const [name, wanted, given] = [system.toUpperCase(), ordered[system], found[system]];
    yield* at('code').equal(`The ${name} code`, wanted?.code || undefined, given?.code);
    // The guide lets a display be left out, since the text repeats it.
    if (given?.display !== undefined)
      yield* at('code').equal(`The ${name} display`, wanted?.display || undefined, given.display);
  }
  yield* at('code').equal(
    "The diagnosis's text",
    ordered.sks?.display || ordered.icpc?.display || undefined,
    found.text,
  );
  yield* at('category').equal('The status', ordered.status, found.status);
  yield* at('category').among('The type', ordered.type, [found.type]);
  const sameOrNow = mayNotBackdate ? (): boolean => true : sameTime;
  yield* at('recordedDate').equal('The time of registration', ordered.recorded, found.recorded, sameOrNow);
  yield* at('abatementDateTime').equal('The abatement', ordered.abatement, found.abatement, sameOrNow);
  // Some systems let the onset default to the time of registration.
  if (ordered.onset !== undefined && ordered.onset !== ordered.recorded)
    yield* at('onsetDateTime').equal('The onset', ordered.onset, found.onset, sameTime);
  else if (found.onset !== undefined)
    yield* at('onsetDateTime').among(
      'The onset',
      found.onset,
      [found.recorded, ordered.recorded],
      (a, b) => sameTime(a, b) || sameTime(b, a),
    );
}

/** A shorter text could turn up by chance. */
const shortest = 5;

function wordsOf({ sks, icpc }: Diagnosis): string[] {
  return [sks?.code, sks?.display, icpc?.display].filter((word) => word !== undefined);
}

/** Looks for what is withheld in every text of the document, its narratives too. */
function* checkLeaks({ order, document }: DocumentComparison<ConditionListOrder>): Differences {
  const shared = sharedDiagnoses(order).map((diagnosis) => ({ ...diagnosis, note: undefined }));
  const allowed = JSON.stringify({ ...order, diagnoses: shared }).toLowerCase();
  const secrets = order.diagnoses.flatMap((one) => [
    ...(one.withheld ? wordsOf(one) : []),
    ...(one.note?.split('\n') ?? []),
  ]);
  const texts = [...textsIn(document.bundle)];
  for (const secret of secrets.filter((one) => one.length >= shortest && !allowed.includes(one.toLowerCase()))) {
    const word = new RegExp(`(?<![\\p{L}\\d])${secret.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}(?![\\p{L}\\d])`, 'u');
    const [, at] = texts.find(([text]) => word.test(text)) ?? [];
    if (at)
      return yield new Comparer(listRules.withheld, at.node, at.child).fault(
        `The document holds ${quote(secret)}, which is not to be shared.`,
      );
  }
}

export function* checkList(comparison: DocumentComparison<ConditionListOrder>): Differences {
  const { order, document, mayNotBackdate } = comparison;
  const { faults, missing, extra } = pairUp(sharedDiagnoses(order), document.diagnoses, (one, found) =>
    checkDiagnosis(one, found, mayNotBackdate),
  );
  yield* faults;
  const listed = new Comparer(listRules.diagnoses, document.composition, 'section');
  for (const one of missing) yield listed.fault(`The diagnosis ${labelOf(one)} is missing.`);
  const reasons = {
    private: 'is private',
    'off-card': 'is not on the card',
    'other-clinic': "is on another clinic's card",
  };
  for (const found of extra) {
    const why = order.diagnoses.find((one) => one.withheld && sameText(labelOf(one), labelOf(found)))?.withheld;
    const place = new Comparer(why ? listRules.withheld : listRules.diagnoses, found.node);
    yield place.fault(
      `The diagnosis ${labelOf(found)} ${why ? reasons[why] : 'was not ordered, or has been deleted'}.`,
    );
  }
  if (extra.length === 0) yield* checkLeaks(comparison);
  // A system need not support attesters.
  const { attester } = document;
  if (order.attester && attester)
    yield* new Comparer(orderRules.author, attester.node).name('The attester', wholeName(order.attester), attester);
}
