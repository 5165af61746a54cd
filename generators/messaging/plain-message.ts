import fc, { type Arbitrary } from 'fast-check';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { digits, givenOr, oneOf, optional, record } from '../arbitraries/basics.js';
import { parties, party } from '../arbitraries/parties.js';
import { Composer, narrate } from '../building/composer.js';
import { addOrganization } from '../building/resources.js';
import { timeText } from '../building/stamp.js';
import type { ThreadOptions } from '../options.js';
import { activities, closeMessage, legacyReference, predecessor, provenanceContent } from './frame.js';
import { scene, stampAfter } from './plan.js';

const provenanceProfile = 'MedComMessagingProvenance';

type Action = keyof typeof activities;

function action({ action: given, legacy, detail }: ThreadOptions): Arbitrary<Action> {
  if (given && given !== 'acknowledge' && given in activities) return fc.constant(given);
  if (legacy || detail) return fc.constant(legacy || detail === 'full' ? 'reply' : 'new');
  return oneOf(['new', 'reply', 'forward', 'modify', 'retract']);
}

/** A message of no standard, which has only what Messaging itself defines: a header, its parties and Provenances. */
export function plainMessage(release: Release, options: ThreadOptions): Arbitrary<Resource> {
  const copy = fc.tuple(party(options, 3));
  return record({
    within: scene(options),
    route: parties(options),
    action: action(options),
    cc: options.cc === undefined ? optional(copy, options) : options.cc ? copy : fc.constant(undefined),
    answersLegacy: givenOr(options.legacy ? true : options.detail && false, fc.boolean()),
    letterId: digits(8),
    definition: optional(fc.constant('https://journal.test/fhir/MessageDefinition/empty-message'), options),
  }).map(({ within, ...plan }) => {
    const { route, action: kind } = plan;
    const composer = new Composer(release, stampAfter(undefined, [release.id, plan], within.start, within));
    const legacy = kind === 'reply' && plan.answersLegacy;
    const earlier = kind === 'new' || legacy ? undefined : composer.reference('MessageHeader', composer.uuid());
    if (earlier) {
      const time = timeText(within.start - 3600, within.timeStyle);
      const sender = addOrganization(composer, kind === 'reply' ? route.receiver : route.sender);
      composer.add(
        provenanceProfile,
        provenanceContent({ target: earlier, occurred: time, recorded: time, activity: activities.new, sender }),
      );
    }
    const letter = { locationNumber: route.receiver.gln, letterId: plan.letterId };
    return narrate(
      closeMessage(composer, {
        isPlain: true,
        ...route,
        cc: plan.cc,
        header: { definition: plan.definition },
        activity: activities[kind],
        entities: predecessor(kind, legacy ? legacyReference(letter) : earlier),
      }),
    );
  });
}
