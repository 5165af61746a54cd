import { ancestorPaths, Paths } from '../../fhir/paths.js';
import { entryResources } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readClinicalDocument } from '../../profiles/document/reading.js';
import { readPatient } from '../../profiles/messaging/reading/content.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import type { ContentValidation } from '../../profiles/validate.js';
import { maskCpr } from '../../reports/mask.js';
import { counted, shortened } from '../../reports/text.js';
import type { View, ViewPart } from '../../reports/view/view.js';
import { inLanguage, type Language, type Phrase, words } from '../../reports/words.js';
import { documentSketch } from './document.js';
import { messageSketch } from './message.js';
import { patientPart, type Sketch, type SketchPart } from './sketch.js';

export interface ViewOptions {
  language: Language;
  /** `false` shows CPR and eCPR numbers in full. */
  mask?: boolean;
  /** Takes the attachments' content along. */
  withFiles?: boolean;
}

const mostParts = 300;
const mostFindings = 100;
const longestText = 100_000;
const longestValue = 500;
/** In base64, for all the files of one view. */
const mostFileCharacters = 15_000_000;

function sketchOf(resource: Resource | undefined, release: Release | undefined): Sketch {
  if (!resource) return { title: words('Filen kan ikke læses', 'The file cannot be read'), parts: [] };
  const message = readMessage(resource, { lenient: true });
  if (message) return messageSketch(message, release);
  const document = readClinicalDocument(resource);
  if (document) return documentSketch(document, release);
  const patient = resource.resourceType === 'Patient' ? resource : entryResources(resource, 'Patient')[0];
  const subtitle = words(
    'Dette er hverken en meddelelse eller et dokument.',
    'This is neither a message nor a document.',
  );
  return { title: String(resource.resourceType), subtitle, parts: patient ? [patientPart(readPatient(patient))] : [] };
}

function withinLimit(parts: SketchPart[]): SketchPart[] {
  const left = parts.length - mostParts;
  const rest = { heading: words(`${left} dele mere er ikke vist`, `${left} more parts are not shown`), about: [] };
  return left > 0 ? [...parts.slice(0, mostParts), rest] : parts;
}

/** The index of the part that a path lies in, or nearest in. */
function partFinder(parts: SketchPart[], resource: Resource | undefined): (path: string) => number | undefined {
  const paths = resource && new Paths(resource);
  const byPath = new Map<string, number>();
  for (const [index, { about }] of parts.entries()) {
    for (const place of about) {
      const path = place && paths?.of(place);
      if (path && !byPath.has(path)) byPath.set(path, index);
    }
  }
  return (path) => [path, ...ancestorPaths(path)].map((one) => byPath.get(one)).find((index) => index !== undefined);
}

/** Any file as a clinician reads it, with each finding beside what it concerns. */
export function viewOf(
  { resource, release, findings }: Pick<ContentValidation, 'resource' | 'release' | 'findings'>,
  { language, mask, withFiles }: ViewOptions,
): View {
  const say = (phrase: Phrase = '', longest: number = longestValue): string => {
    // Masked first, since half a number would not be known for one.
    const text = inLanguage(phrase, language).slice(0, longest + 20);
    return shortened(mask === false ? text : maskCpr(text), longest);
  };
  const sketch = sketchOf(resource, release);
  const sketched = withinLimit(sketch.parts);
  let room = withFiles ? mostFileCharacters : 0;
  const parts = sketched.map(({ heading, isBrief, facts = [], text, file }): ViewPart => {
    const fits = file && file.base64.length <= room;
    if (fits) room -= file.base64.length;
    return {
      heading: say(heading),
      isBrief,
      facts: facts.flatMap(([label, value]): ViewPart['facts'] =>
        value && say(value) ? [[say(label), say(value)]] : [],
      ),
      text: text === undefined ? undefined : say(text, longestText),
      file: fits ? { ...file, name: say(file.name), base64: file.base64.replace(/[^A-Za-z0-9+/=]/g, '') } : undefined,
      findings: [],
    };
  });

  const view: View = { language, title: say(sketch.title), subtitle: say(sketch.subtitle), parts, findings: [] };
  const partAt = findings.length > 0 ? partFinder(sketched, resource) : undefined;
  const ranked = findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  for (const { severity, rule, message, line, path } of ranked.slice(0, mostFindings))
    (parts[partAt?.(path) ?? -1] ?? view).findings.push({ severity, rule, message: say(message, 2000), line });
  const left = findings.length - mostFindings;
  if (left > 0)
    view.findings.push({
      severity: 'information',
      rule: 'fhir/limit',
      message: `There are ${counted(left, 'more finding')}.`,
    });
  return view;
}
