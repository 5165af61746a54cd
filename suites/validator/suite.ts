import fc from 'fast-check';
import { bundleProfile } from '../../fhir/canonical.js';
import { type Format, writeResource } from '../../fhir/document.js';
import { brokenCase } from '../../generators/corpus/arbitrary.js';
import type { Case } from '../../generators/corpus/case.js';
import { corpusCases } from '../../generators/corpus/corpus.js';
import { message } from '../../generators/messaging/threads.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { validateContent } from '../../profiles/validate.js';
import { counted } from '../../reports/text.js';
import type { Settings } from '../live/settings.js';
import { type FixedCheck, needsCorpus, type PlannedCheck, randomChecks, type Suite } from '../live/suite.js';
import type { ValidatorTrial } from '../live/trial.js';
import { Scorecard } from './tallies.js';

type Sample = Pick<Case, 'ig' | 'profile' | 'format' | 'content' | 'valid' | 'description'>;

function trialOf({ ig, profile = bundleProfile, format, content, valid, description }: Sample): ValidatorTrial {
  const request = { op: 'validate', ig, profile, format, content: String(content) } as const;
  return { suite: 'validator', request, valid, what: description };
}

/** A request holds the text of one FHIR file. */
function fitsRequest({ content, envelope, earlier }: Case): boolean {
  return typeof content === 'string' && !envelope && !earlier?.length;
}

function corpusCheck(found: Case, release: Release, { strict }: Settings, scorecard: Scorecard): FixedCheck {
  const { id, rule, layer, content, profile } = found;
  const valid = strict && found.valid ? validateContent(content, { release, profile, strict }).valid : found.valid;
  const kind = rule ? `a case that breaks ${valid ? 'only ' : ''}${rule}` : `a valid ${found.subject}`;
  return {
    id,
    title: `${valid ? 'Accepts' : 'Rejects'} ${kind} (${found.format.toUpperCase()})`,
    group: layer ? `Cases of the ${layer} layer` : 'Valid cases',
    release,
    trial: () => trialOf({ ...found, valid }),
    onStatus: (status) => scorecard.record({ rule, layer }, valid, status),
  };
}

function randomTrials(release: Release, format: Format, { pins }: Settings): fc.Arbitrary<ValidatorTrial> {
  const facts = { ig: release.id, profile: release.message?.profile, format, valid: true };
  const valid = message(release, pins).map((resource) => ({
    ...facts,
    content: writeResource(resource, format),
    description: 'It is a random valid message.',
  }));
  return fc.oneof(valid, brokenCase(release, { ...pins, format, messagesOnly: true })).map(trialOf);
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

  function* checks(): Generator<PlannedCheck> {
    for (const release of needsCorpus(settings, random) ? releases : []) {
      for (const found of corpusCases(release, { ...pins, formats })) {
        if (fitsRequest(found)) yield corpusCheck(found, release, settings, scorecard);
        else leftOut++;
      }
    }
    yield* random;
  }

  return {
    checks: checks(),
    conclude() {
      const note = `Not sent: ${counted(leftOut, 'case')} of envelopes, threads or encodings, which a request cannot hold.`;
      return { checks: scorecard.oneSidedness(), tallies: scorecard.tallies(), notes: leftOut > 0 ? [note] : [] };
    },
  };
}
