import { type Finding, findingOf } from '../../fhir/finding.js';
import type { AnyOrder, DocumentOrder } from '../../generators/order.js';
import { isDocumentOrder } from '../../generators/standards.js';
import { once } from '../../io/once.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { inRange } from '../../profiles/catalogue/versions.js';
import type { ClinicalDocument } from '../../profiles/document/reading.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { joined, type Words, words } from '../../reports/words.js';
import type { DocumentInspection } from '../document/check.js';
import {
  envelopeOf,
  type FetchMove,
  type Move,
  type MoveOutcome,
  outcomeOfPost,
  type Past,
  type ProtocolCase,
  type RoundStep,
  type SendMove,
  type StepVerdict,
} from '../dry-run/case.js';
import { type CaseIds, inspectOwn, inspectOwnDocument, SpentIds } from '../dry-run/own-details.js';
import type { ProtocolOptions } from '../dry-run/scenario-cases.js';
import type { UsedIds } from '../live/trial.js';
import { errorsIn, type Inspection } from '../messaging/inspect.js';
import { orderRules, stepRule } from '../messaging/rules.js';
import {
  answerHeading,
  answerOrder,
  answerRelease,
  carriedOrder,
  documentSuiteOf,
  inspectAnswer,
  inspectUnordered,
  suiteOfStandard,
  wrongAnswerRule,
} from '../standards.js';
import { namesOf } from '../view/sketch.js';
import { caveatOf, type ExampleFile, examplesFor, sharedIdCaveat, sharesHeaderId } from './examples.js';
import {
  type Act,
  answerAt,
  type Give,
  type NumberedStep,
  type Protocol,
  type ProtocolSection,
  type Side,
} from './protocol.js';
import { Rehearsal, type RehearsalOptions } from './rehearsal.js';

export interface CertificationOptions extends ProtocolOptions {
  side: Side;
  examples?: ExampleFile[];
}

export function protocolOf({ standard, version }: Release, side: Side): Protocol | undefined {
  const protocol = (suiteOfStandard(standard?.name) ?? documentSuiteOf(standard?.name))?.protocols?.[side];
  return protocol && (protocol.releases === undefined || inRange(version, protocol.releases)) ? protocol : undefined;
}

/** The Test Bed asserts it of every message that is certified. */
const testBedRule = 'written/source-endpoint';

function claims({ rules = [] }: Pick<NumberedStep, 'rules'>, { rule, path }: Finding): boolean {
  return rules.some((claim) => {
    const [start = '', part = ''] = claim.split('@');
    return (/^$|-$/.test(start) ? rule.startsWith(start) : rule === start) && path.includes(part);
  });
}

/** A step that names the place outranks one that names only the rule. What none claims fails the step of the sending. */
function ownersOf(finding: Finding, steps: NumberedStep[], sending: string): string[] {
  const exact = steps.filter(({ rules = [] }) =>
    claims({ rules: rules.filter((claim) => claim.includes('@')) }, finding),
  );
  const owners = exact.length > 0 ? exact : steps.filter((step) => claims(step, finding));
  return owners.length > 0 ? owners.map(({ number }) => number) : [sending];
}

/** The positions of the messages from the system that a step is about. */
function movesOf({ number, by, on }: NumberedStep, acts: Act[]): number[] {
  const sent = acts.flatMap((act, index) => ('give' in act ? [] : { step: act.step, index }));
  const about = [on ?? number, sent.at(-1)?.step].find((wanted) => sent.some(({ step }) => step === wanted));
  return by === 'person' ? [] : sent.flatMap(({ step, index }) => (step === about ? index : []));
}

function excusing<Inspected extends Inspection>(inspection: Inspected, rules: string[] = []): Inspected {
  return { ...inspection, findings: inspection.findings.filter(({ rule }) => !rules.includes(rule)) };
}

/** One go at a section: its messages, and which step each fault belongs to. */
class SectionRound {
  readonly steps: RoundStep[];
  readonly #acts: Act[];
  readonly #setting: Omit<RehearsalOptions, 'format'>;
  readonly #options: CertificationOptions;
  readonly #examples: Map<Act, ExampleFile>;
  readonly #ids: CaseIds;

  constructor(
    section: ProtocolSection,
    setting: Omit<RehearsalOptions, 'format'>,
    options: CertificationOptions,
    ids: CaseIds,
  ) {
    const { acts = [], steps } = section;
    this.steps = steps.map((step) => ({ ...step, moves: movesOf(step, acts) }));
    this.#acts = acts;
    this.#setting = setting;
    this.#options = options;
    this.#examples = examplesFor(section, options.examples ?? []);
    this.#ids = ids;
  }

  get moves(): Move[] {
    return this.#acts.map((act, index) => ('give' in act ? this.#fetchMove(act, index) : this.#sendMove(act, index)));
  }

  /** A receiver must read both formats, so they take turns. */
  #rehearsal(past: Past, { format, step }: Pick<Give, 'format' | 'step'>): Rehearsal {
    const sum = step.split('.').reduce((total, part) => total + Number(part), 0);
    return new Rehearsal({ ...this.#setting, format: format ?? (sum % 2 === 0 ? 'xml' : 'json') }, past);
  }

  #sharesId(act: Act | undefined): boolean {
    const example = act && this.#examples.get(act);
    return example !== undefined && sharesHeaderId(example, this.#options.examples ?? [], [...this.#examples.values()]);
  }

  #caveats(index: number): Words[] {
    const act = this.#acts[index];
    const example = act && this.#examples.get(act);
    const caveat = example && caveatOf(example.file, answerAt(this.#acts, index));
    return [...(caveat ? [caveat] : []), ...(this.#sharesId(act) ? [sharedIdCaveat] : [])];
  }

  #fetchMove(act: Give, index: number): FetchMove {
    const example = this.#examples.get(act);
    return {
      kind: 'fetch',
      step: act.step,
      heading: this.#setting.release.document
        ? words('Indlæs dokumentet', 'Load the document')
        : words('Indlæs meddelelsen', 'Load the message'),
      isDelivered: this.#options.side === 'receive' || isAnswer(this.#setting.release),
      isToBeRefused: answerAt(this.#acts, index) === 'fatal-error',
      caveats: once(() => this.#caveats(index)),
      write: (past) => {
        const rehearsal = this.#rehearsal(past, act);
        if (!example) return { file: act.give(rehearsal) };
        const { format, content } = example.file;
        return { file: { format, content: act.adapt?.(content, rehearsal) ?? content }, example: example.name };
      },
    };
  }

  #sendMove(act: Exclude<Act, Give>, index: number): SendMove {
    const { release, carrier } = this.#setting;
    const common = {
      kind: 'send',
      step: act.step,
      judge: (...given) => this.#judge(act, index, ...given),
    } satisfies Partial<SendMove>;
    if ('order' in act) {
      const order: SendMove['order'] = (past) => act.order(this.#rehearsal(past, act));
      return { ...common, heading: words('Send meddelelsen', 'Send the message'), order, free: act.free };
    }
    if ('provide' in act)
      return {
        ...common,
        heading: words('Dan dokumentet', 'Make the document'),
        order: (past) => act.provide(this.#rehearsal(past, act)),
      };
    if ('answer' in act) {
      const order: SendMove['order'] = (past) => answerOrder(this.#rehearsal(past, act).given, act.answer);
      return {
        ...common,
        heading: answerHeading(act.answer),
        order,
        release: answerRelease(release),
        isUnordered: 'answer',
      };
    }
    const heading =
      act.sends === 'any'
        ? words('Send en vilkårlig meddelelse', 'Send any message')
        : words('Lad systemet sende den igen', 'Let the system send it again');
    return {
      ...common,
      heading,
      order: (past) => carriedOrder(this.#rehearsal(past, act)),
      release: carrier,
      isUnordered: act.sends,
    };
  }

  #inspect(
    act: Exclude<Act, Give>,
    index: number,
    content: Uint8Array,
    order: AnyOrder,
    rehearsal: Rehearsal,
    usedIds: UsedIds,
    time: number,
  ): Inspection & { document?: ClinicalDocument } {
    const { release, pins, past } = rehearsal;
    const { strict } = this.#options;
    if (isDocumentOrder(order)) return this.#inspectDocument(index, content, order, rehearsal, { usedIds, time });
    if ('sends' in act)
      return inspectUnordered(content, act.sends === 'again' ? rehearsal.last?.message : undefined, {
        strict,
        usedIds,
      });
    if ('answer' in act) {
      const { message, example } = rehearsal.given;
      const isRepeat =
        example !== undefined || past.filter((one) => one.message.headerId === message.headerId).length > 1;
      const options = {
        release: answerRelease(release),
        strict,
        usedIds,
        isRepeat,
        mayBeOfTwin: this.#sharesId(this.#acts[index - 1]),
      };
      return inspectAnswer(content, message, act.answer, options);
    }
    const ordered = 'order' in act ? act : undefined;
    const answersKit = past.some(({ byKit, file }) => byKit && file.content === order.previous?.content);
    const inspection = inspectOwn(content, order, {
      release,
      strict,
      pins,
      usedIds,
      answersKit,
      adopt: ordered?.adopt,
    });
    return excusing(inspection, inspection.message && ordered?.excuses?.(inspection.message));
  }

  #inspectDocument(
    index: number,
    content: Uint8Array,
    order: DocumentOrder,
    { release, pins, documents }: Rehearsal,
    more: { usedIds: UsedIds; time: number },
  ): DocumentInspection {
    const [before, act] = [index - 1, index]
      .map((position) => this.#acts[position])
      .map((one) => (one && 'provide' in one ? one : undefined));
    const earlier = before?.isOfOtherSender ? undefined : documents.at(-1);
    const own = act?.isOfOtherSender ? { patient: pins.patient } : pins;
    const inspection = inspectOwnDocument(content, order, {
      ...more,
      release,
      strict: this.#options.strict,
      earlier,
      pins: own,
    });
    return excusing(inspection, inspection.document && act?.excuses?.(inspection.document));
  }

  #judge(
    act: Exclude<Act, Give>,
    index: number,
    content: Uint8Array,
    order: AnyOrder,
    past: Past,
    time: number,
  ): MoveOutcome {
    const rehearsal = this.#rehearsal(past, act);
    const attempt = this.#ids.attempt();
    const inspection = this.#inspect(act, index, content, order, rehearsal, attempt, time);
    const { message, document, format, text } = inspection;
    const steps = this.steps.filter(({ moves }) => moves.includes(index));
    const named = steps.flatMap(({ rules = [] }) => rules.filter((claim) => !claim.startsWith('@')));
    const demanded = this.#options.side === 'send' ? [...named, testBedRule] : named;
    const findings = inspection.findings.map((finding): Finding =>
      finding.layer === 'written' && claims({ rules: demanded }, finding) ? { ...finding, severity: 'error' } : finding,
    );
    const errors = errorsIn(findings);

    // Of a message of another standard, the steps' own checks would say nonsense.
    const isFit = message && !errors.some(({ rule }) => rule === orderRules.standard.id);
    const seen = isFit && {
      message,
      file: { format, content: text },
      byKit: false,
      time,
      envelope: envelopeOf(content),
      rehearsal,
    };
    const verdicts = steps.map((step): [string, StepVerdict] => {
      const isShown = !seen || !step.when || Boolean(step.when(seen));
      const own = document
        ? step.checkDocument?.(document, rehearsal.documents.at(-1)?.document)
        : seen && isShown && step.check?.(seen);
      if (own) findings.push(findingOf(stepRule, 'Bundle', `Step ${step.number}: ${own}`));
      const claimed = errors.filter((error) => ownersOf(error, steps, act.step).includes(step.number));
      return [step.number, { faults: [...claimed.map((error) => error.message), ...(own ? [own] : [])], isShown }];
    });

    const outcome = outcomeOfPost(content, { ...inspection, findings, resource: readUnwrapped(content).resource });
    if (outcome.passed) attempt.keep();
    // No change to the system is owed for a fault in MedCom's file, so the section goes on.
    const beyondMending =
      'answer' in act &&
      errors.length > 0 &&
      errors.every(({ rule }) => rule === wrongAnswerRule) &&
      this.#caveats(index - 1).length > 0;
    return { ...outcome, steps: new Map(verdicts), beyondMending };
  }
}

const sideWords: Record<Side, Words> = {
  send: words('afsendelse', 'sending'),
  receive: words('modtagelse', 'receiving'),
};

export function protocolTitle({ standard, id }: Release, side: Side): Words {
  return joined([standard ? namesOf(standard) : id, sideWords[side]], ': ');
}

/** The sections of MedCom's protocols for one side, in their order. */
export function protocolCases(releases: Release[], options: CertificationOptions): ProtocolCase[] {
  const { side, pins = {} } = options;
  const carrier = releases.find((release) => release.message && !isAnswer(release)) ?? newestRelease();
  const spent = new SpentIds();
  return releases.flatMap((release) => {
    const protocol = protocolOf(release, side);
    return (protocol?.sections ?? []).map((section): ProtocolCase => {
      const id = `${release.id}/${side}-${section.number}`;
      return {
        id,
        title: joined([section.number, section.title]),
        group: joined([protocolTitle(release, side), `(${release.version})`]),
        release,
        section: protocol && { ...section, side, protocol },
        start(salt) {
          const round = new SectionRound(section, { release, carrier, pins, salt }, options, spent.startedBy(id));
          return {
            moves: round.moves,
            steps: round.steps,
            optional: section.isOptional ? [section.title.en.replace(/^./, (first) => first.toLowerCase())] : [],
          };
        },
      };
    });
  });
}
