import fc from 'fast-check';
import { bundleProfile } from '../../fhir/canonical.js';
import { type Format, writeResource } from '../../fhir/document.js';
import type { Layer } from '../../fhir/finding.js';
import { brokenCase } from '../../generators/corpus/arbitrary.js';
import type { Case, CaseFacts } from '../../generators/corpus/case.js';
import { corpusCases } from '../../generators/corpus/corpus.js';
import { message } from '../../generators/messaging/threads.js';
import { type Release, wholeOf } from '../../profiles/catalogue/release.js';
import { validateContent } from '../../profiles/validate.js';
import type { Check, Status, Tallies, Tally } from '../../reports/result.js';
import { counted } from '../../reports/text.js';
import { corpusPhase, inPhases } from '../live/phases.js';
import type { Settings } from '../live/settings.js';
import { type FixedCheck, isAskedFor, needsCorpus, randomChecks, type Suite } from '../live/suite.js';
import type { ValidatorTrial } from '../live/trial.js';

const layers = ['none', 'fhir', 'profile', 'written'] as const;

function tallyIn<Heading>(rows: Map<string, Heading & Tally>, key: string, heading: NoInfer<Heading>): Tally {
  const row = rows.get(key) ?? { ...heading, caught: 0, missed: 0, accepted: 0, falseAlarms: 0 };
  rows.set(key, row);
  return row;
}

/** Counts faults caught and missed, and false alarms. */
export class Scorecard {
  private readonly byLayer = new Map<string, Tally & { layer: Layer | 'none' }>();
  private readonly byRule = new Map<string, Tally & { rule: string; layer: Layer }>();
  private readonly skipped = new Set<boolean>();
  private readonly judged = new Set<boolean>();

  record({ rule, layer }: Pick<CaseFacts, 'rule' | 'layer'>, valid: boolean, status: Status): void {
    if (status === 'skip') this.skipped.add(valid);
    if (status === 'skip' || status === 'error') return;
    this.judged.add(valid);
    const [right, wrong] = valid ? (['accepted', 'falseAlarms'] as const) : (['caught', 'missed'] as const);
    const column = status === 'pass' ? right : wrong;
    tallyIn(this.byLayer, layer ?? 'none', { layer: layer ?? 'none' })[column]++;
    if (rule && layer) tallyIn(this.byRule, rule, { rule, layer })[column]++;
  }

  tallies(): Tallies | undefined {
    if (this.byLayer.size === 0) return undefined;
    return { byLayer: layers.flatMap((layer) => this.byLayer.get(layer) ?? []), byRule: [...this.byRule.values()] };
  }

  /** Skipping every valid case, or every invalid one, would let a validator with one fixed verdict pass. */
  oneSidedness(): Check[] {
    const avoided = [...this.skipped].find((valid) => !this.judged.has(valid));
    if (avoided === undefined || this.judged.size === 0) return [];
    const title = 'The validator judges both valid and invalid cases';
    const message = `It answered "unsupported" to every ${avoided ? 'valid' : 'invalid'} case.`;
    return [{ id: 'judges-both-kinds', title, group: 'The whole run', status: 'fail', message }];
  }
}

type Sample = Pick<Case, 'ig' | 'profile' | 'format' | 'content' | 'valid' | 'description'>;

function trialOf({ ig, profile = bundleProfile, format, content, valid, description }: Sample): ValidatorTrial {
  const request = { op: 'validate', ig, profile, format, content: String(content) } as const;
  return { suite: 'validator', request, valid, what: description };
}

/** A request holds the text of one FHIR file. */
function fitsRequest({ content, envelope, earlier }: Case): boolean {
  return typeof content === 'string' && !envelope && !earlier?.length;
}

function corpusCheck(found: Case, release: Release, { strict }: Settings, scorecard?: Scorecard): FixedCheck {
  const { id, rule, layer, content, profile } = found;
  const valid = strict && found.valid ? validateContent(content, { release, profile, strict }).valid : found.valid;
  const kind = rule ? `a case that breaks ${valid ? 'only ' : ''}${rule}` : `a valid ${found.subject}`;
  return {
    id,
    title: `${valid ? 'Accepts' : 'Rejects'} ${kind} (${found.format.toUpperCase()})`,
    group: layer ? `Cases of the ${layer} layer` : 'Valid cases',
    release,
    trial: () => trialOf({ ...found, valid }),
    onStatus: (status) => scorecard?.record({ rule, layer }, valid, status),
  };
}

/** The check of the corpus's first valid case, and a message if the release has one. */
export function controlCheck(settings: Settings, scorecard?: Scorecard): FixedCheck | undefined {
  const { releases, formats, pins } = settings;
  for (const release of releases) {
    const subject = release.definitions.profile(release.message?.profile ?? '')?.name;
    const start = `${release.id}/valid/${subject ? `${subject}/` : ''}`;
    for (const found of corpusCases(release, { ...pins, formats, wants: (id) => id.startsWith(start) })) {
      if (!found.id.startsWith(start) || !fitsRequest(found)) continue;
      const onStatus = (status: Status): void => (status === 'fail' ? scorecard?.record({}, true, status) : undefined);
      return { ...corpusCheck(found, release, settings), onStatus };
    }
  }
  return undefined;
}

function randomTrials(release: Release, format: Format, { pins }: Settings): fc.Arbitrary<ValidatorTrial> {
  const facts = { ig: release.id, profile: wholeOf(release)?.profile, format, valid: true };
  const valid = message(release, pins).map((resource) => ({
    ...facts,
    content: writeResource(resource, format),
    description: 'It is a random valid message.',
  }));
  return fc.oneof(valid, brokenCase(release, { ...pins, format, toBeRejected: true })).map(trialOf);
}

/** The corpus, and then random messages, valid and broken. */
export function validatorSuite(settings: Settings): Suite {
  const { releases, formats, pins } = settings;
  const scorecard = new Scorecard();
  const random = releases
    .filter((release) => release.standard)
    .flatMap((release) => {
      const heading = { release, id: 'random', title: 'Gives random messages, valid and broken, the right verdict' };
      return randomChecks(heading, settings, (format) => randomTrials(release, format, settings));
    });
  let leftOut = 0;

  const corpus = (needsCorpus(settings, random) ? releases : []).map((release) =>
    corpusPhase(release, { ...pins, formats, wants: (id) => isAskedFor(id, settings) }, (found) => {
      if (fitsRequest(found)) return corpusCheck(found, release, settings, scorecard);
      leftOut++;
      return undefined;
    }),
  );

  return {
    checks: inPhases([...corpus, random]),
    control: () => controlCheck(settings, scorecard),
    notSent: () =>
      leftOut > 0
        ? [`Not sent: ${counted(leftOut, 'case')} of envelopes, threads or encodings, which a request cannot hold.`]
        : [],
    conclude: () => ({ checks: scorecard.oneSidedness(), tallies: scorecard.tallies() }),
  };
}
