import fc, { type Arbitrary } from 'fast-check';
import { nth } from '../../io/lists.js';
import { UserError } from '../../io/user-error.js';
import { letterUrls } from '../../profiles/carecommunication/codes.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { attachments } from '../arbitraries/attachments.js';
import { digits, either, givenOr, oneOf, optional, record } from '../arbitraries/basics.js';
import { episodesOfCare, parties, party } from '../arbitraries/parties.js';
import { author, careTeamName, patient, professionalModel } from '../arbitraries/people.js';
import { danishText, topic } from '../arbitraries/text.js';
import { attachmentTypes } from '../building/files.js';
import { releaseFacts } from '../building/release-facts.js';
import type { LegacyMessage, Party, Professional, SpecificParty } from '../domain.js';
import { gap, type PlannedMessage, planOf, scene } from '../messaging/plan.js';
import { patientOf } from '../messaging/previous.js';
import { aBoolean, aListOf, among, anIndex } from '../option-checks.js';
import type { ThreadOptions } from '../options.js';
import type { StandardGenerator } from '../standard.js';
import { allowsCopies, allowsCorrections, composeCareCommunication } from './build.js';
import { letterInvariantBreakers } from './invariant-breakers.js';
import type { CareCommunicationOrder } from './order.js';
import { asStory } from './telling.js';
import { codeVariations, letterVariations } from './variations.js';
import { letterRuleBreakers, threadBreakers } from './written-breakers.js';

export interface LetterOptions extends ThreadOptions {
  /** CareCommunication. */
  category?: string;
  /** CareCommunication: the kind of specific sender and recipient. */
  specificParties?: 'careTeam' | 'professional' | 'none';
}

function specificParty(options: LetterOptions, release: Release): Arbitrary<SpecificParty | undefined> {
  const kinds = {
    careTeam: record({ careTeam: careTeamName() }),
    professional: record({ professional: record<Professional>(professionalModel(options, release)) }),
    none: fc.constant(undefined),
  };
  if (options.specificParties) return kinds[options.specificParties];
  return optional(either<SpecificParty>(options, kinds.careTeam, kinds.professional), options, 3);
}

type Action = CareCommunicationOrder['action'];
type Subject = Pick<CareCommunicationOrder, 'category' | 'topic' | 'priority'>;
type Route = { sender: Party; receiver: Party };

/** What one writer enters. The thread decides what of it is used. */
interface Letter extends Pick<
  CareCommunicationOrder,
  'action' | 'text' | 'author' | 'attachments' | 'specificSender' | 'specificRecipient'
> {
  subject: Subject;
  gap: number;
}

function subject(release: Release, options: LetterOptions): Arbitrary<Subject> {
  const categories = releaseFacts(release)
    .codes(letterUrls.categories)
    .filter((code) => options.detail !== 'minimal' || code !== 'other');
  const category = givenOr(
    options.category ?? (options.detail === 'full' ? 'regarding-referral' : undefined),
    oneOf(categories),
  );
  return fc
    .tuple(category, optional(topic(), options), optional(oneOf(['routine', 'asap']), options))
    .map(([code, text, priority]) => ({
      category: code,
      topic: text ?? (code === 'other' ? 'Andet' : undefined),
      priority: code === 'regarding-referral' ? priority : undefined,
    }));
}

/** Mostly short threads, and now and then a long one. */
function letters(release: Release, options: LetterOptions): Arbitrary<Letter[]> {
  const { action, detail, legacy, cc } = options;
  const model = (own: LetterOptions) => ({
    text: danishText(own),
    author: author(own, release),
    attachments: attachments(release, own, true),
    specificSender: specificParty(own, release),
    specificRecipient: specificParty(own, release),
    subject: subject(release, own),
    gap: gap(),
  });
  const earlier = model({ ...options, attachments: undefined });
  const last = options.attachments ? model(options) : earlier;
  const letter = (actions: Action[], parts = earlier) => record<Letter>({ action: oneOf(actions), ...parts });

  const opening = legacy ? 'reply' : 'new';
  const ending = action ?? (legacy || cc || detail === 'minimal' ? opening : detail && 'reply');
  const fixed = options.actions ?? (ending === opening ? [opening] : ending && detail && [opening, ending]);
  if (fixed)
    return fc.tuple(...fixed.map((one, index) => letter([one as Action], index === fixed.length - 1 ? last : earlier)));

  const corrections = allowsCorrections(releaseFacts(release));
  const openings: Action[] = legacy ? ['reply'] : ['new', 'new', 'new', 'new', 'new', 'reply'];
  const followUps: Action[] = ['reply', 'reply', 'forward', ...(corrections ? (['modify'] as const) : [])];
  const between = (maxLength: number) => fc.array(letter(followUps), { maxLength, size: 'max' });
  const endings: Action[] = ending
    ? [ending as Action]
    : [...followUps, ...(corrections ? (['retract'] as const) : [])];
  const middle = fc.oneof(
    { withCrossShrink: true },
    { arbitrary: between(0), weight: 6 },
    { arbitrary: between(2), weight: 3 },
    between(options.style === 'realistic' ? 3 : 12),
  );
  const thread = fc
    .tuple(letter(openings), middle, letter(endings, last))
    .map(([first, rest, final]) => [first, ...rest, final]);
  return ending ? thread : fc.oneof({ withCrossShrink: true }, fc.tuple(letter(openings, last)), thread);
}

/** Worked out backwards, since pins hold for the last message. A forward came from the third party. */
function routesOf(thread: Letter[], last: Route, third: Party): Route[] {
  const everyone = [last.sender, last.receiver, third];
  const routes = [last];
  for (const { action } of thread.slice(1).toReversed()) {
    const { sender, receiver } = nth(routes, 0);
    const other = everyone.find((one) => one !== sender && one !== receiver) as Party;
    if (action === 'reply' || action === 'forward')
      routes.unshift({ sender: action === 'reply' ? receiver : other, receiver: sender });
    else routes.unshift({ sender, receiver });
  }
  return routes;
}

/** A forward must carry every file, and a reply before it would have dropped this letter's. */
function isLostBeforeForward(later: Letter[]): boolean {
  const reply = later.findIndex(({ action }) => action === 'reply');
  return reply >= 0 && later.slice(reply).some(({ action }) => action === 'forward');
}

function plan(release: Release, options: LetterOptions): Arbitrary<PlannedMessage[]> {
  if (options.legacy && (options.actions?.[0] ?? options.action) === 'new') {
    throw new UserError('A thread that answers an EDIFACT or OIOXML letter opens with "reply", not "new".');
  }
  const sometimes = allowsCopies(releaseFacts(release)) && !options.detail && !options.specificParties;
  return record({
    within: scene(options),
    thread: letters(release, options),
    patient: patient(options),
    route: parties(options),
    third: party(options, 3),
    cc: options.cc
      ? fc.tuple(party(options, 4))
      : optional(fc.tuple(party(options, 4)), sometimes && options.cc === undefined ? {} : { detail: 'minimal' }, 4),
    episodes: optional(episodesOfCare(options), options, 3),
    legacy: record({
      format: givenOr(options.legacy, oneOf<LegacyMessage['format']>(['edifact', 'oioxml'])),
      letterId: digits(8),
    }),
  }).map(({ within, thread, patient, route, third, cc, episodes, legacy }) => {
    const routes = routesOf(thread, route, third);
    let seconds = within.start;
    let current: Subject;
    const orders = thread.map(
      ({ subject: own, gap: wait, specificRecipient, attachments: files, ...letter }, index) => {
        const { action } = letter;
        const first = index === 0;
        const { sender, receiver } = nth(routes, index);
        if (first || action === 'forward') current = own;
        const order: CareCommunicationOrder = {
          standard: 'carecommunication',
          ...letter,
          sender,
          receiver,
          patient,
          ...current,
          specificSender: action === 'retract' ? undefined : letter.specificSender,
          specificRecipient: (first && !cc) || action === 'forward' ? specificRecipient : undefined,
          attachments: action === 'retract' || isLostBeforeForward(thread.slice(index + 1)) ? undefined : files,
          episodesOfCare: first ? episodes : undefined,
          cc: first ? cc : undefined,
          previousLegacy: first && action === 'reply' ? { ...legacy, locationNumber: receiver.gln } : undefined,
        };
        return { order, seconds: (seconds += first ? 0 : wait) };
      },
    );
    return planOf(release, within, options.style === 'realistic' ? asStory(orders, within, options) : orders);
  });
}

/** A letter keeps the thread's subject, unless the order gives it another category. */
function inherited(previous: Message, entered: Record<string, unknown>): Partial<CareCommunicationOrder> {
  const { categories: [category] = [], topics: [topic] = [], priority } = previous.content;
  const patient = patientOf(previous);
  if ((entered.category ?? category) !== category) return { patient };
  return { patient, category, topic, priority: priority === 'routine' || priority === 'asap' ? priority : undefined };
}

const anAction = among(['new', 'reply', 'forward', 'modify', 'retract']);

export const careCommunicationGenerator: StandardGenerator<CareCommunicationOrder, LetterOptions> = {
  standard: 'carecommunication',
  compose: composeCareCommunication,
  plan,
  fullVariants: (release) => [
    { action: 'new' },
    { action: 'reply', alternative: 1, patientId: 'x-ecpr' },
    { action: 'forward', patientId: 'd-ecpr' },
    { legacy: 'edifact' },
    ...(allowsCopies(releaseFacts(release)) ? [{ cc: true }] : []),
    ...(allowsCorrections(releaseFacts(release)) ? ([{ action: 'modify' }, { action: 'retract' }] as const) : []),
  ],
  options: (release) => ({
    action: anAction,
    actions: aListOf(anAction),
    category: among(releaseFacts(release).codes(letterUrls.categories)),
    attachments: aListOf(among([...attachmentTypes, 'link'])),
    specificParties: among(['careTeam', 'professional', 'none']),
    legacy: among(['edifact', 'oioxml']),
    cc: aBoolean,
    alternative: anIndex,
  }),
  inherited,
  breakers: [...letterInvariantBreakers, ...letterRuleBreakers, ...threadBreakers],
  variations: (release) => [...letterVariations, ...codeVariations(release)],
};
