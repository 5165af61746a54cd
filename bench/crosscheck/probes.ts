import { type Format, writeResource } from '../../fhir/document.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { corpusCases } from '../../generators/corpus/corpus.js';
import { message } from '../../generators/messaging/threads.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { bugReportCases } from '../../test-support/bug-reports.js';
import { publishedMessages, publishedXmlExamples } from '../../test-support/published-files.js';
import type { Probe } from './probe.js';

/** What a run asks for of one release. */
export interface Scope {
  release: Release;
  formats: Format[];
  /** One for each random message. */
  seeds: number[];
}

/** Random messages take the formats in turn. */
export function formatFor(position: number, formats: Format[]): Format {
  return formats[position % formats.length] as Format;
}

/** A release's example messages, and for the release that MedCom certifies today, its test protocol's. */
export function* exampleProbes({ release, formats }: Scope): Generator<Probe> {
  const { id: ig } = release;
  const protocol = ig === 'carecommunication@5.0.2' ? publishedMessages('carecommunicationtestscripts@5.0.0') : [];
  const files = {
    json: [...publishedMessages(ig), ...protocol],
    xml: publishedXmlExamples(ig).filter(({ text }) => text.includes('<type value="message"/>')),
  };
  for (const format of formats) {
    for (const { name, text } of files[format])
      yield { id: `${ig}/${name}`, ig, detect: true, format, content: text, valid: true };
  }
}

export function* bugReportProbes({ release, formats }: Scope): Generator<Probe> {
  for (const { ig, description, valid, build } of bugReportCases.filter(({ ig }) => ig === release.id)) {
    const resource = build();
    for (const format of formats) {
      const content = writeResource(resource, format);
      yield { id: `${ig}/${description}/${format}`, ig, profile: release.message?.profile, format, content, valid };
    }
  }
}

/** All but envelopes and wrong encodings, which the text of a FHIR file cannot hold. */
export function* corpusProbes({ release, formats }: Scope): Generator<Probe> {
  for (const { id, ig, profile, format, content, envelope, valid, rule, path } of corpusCases(release, { formats })) {
    if (typeof content !== 'string' || envelope) continue;
    const broken = valid || rule === undefined ? undefined : { rule, path: path ?? '' };
    yield { id, ig, profile, format, content, valid, broken };
  }
}

export function* freshProbes({ release, formats, seeds }: Scope): Generator<Probe> {
  const { id: ig, message: standard } = release;
  const messages = message(release);
  for (const [position, seed] of seeds.entries()) {
    const format = formatFor(position, formats);
    const content = writeResource(sample(messages, seed), format);
    yield { id: `${ig}/seed-${seed}/${format}`, ig, profile: standard?.profile, format, content, valid: true };
  }
}
