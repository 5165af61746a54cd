import { placeOf } from '../../../fhir/profile/occurrences.js';
import { strings } from '../../../fhir/select.js';
import { type FhirObject, isObject, type Resource } from '../../../fhir/value.js';
import { listOf, quote } from '../../../fhir/wording.js';
import { inRange } from '../../catalogue/versions.js';
import { type CheckedContent, type FileRule, resourceRule, sources } from '../rule.js';
import { missingFrom } from './shown.js';
import { NarrativeText } from './text.js';

const mostListed = 4;
/** So few are each searched for. With more, the narrative is read once, which keeps the cost linear. */
const fewAttachments = 20;

/** Up to 200 characters of each run: enough not to be the opening that all files of a type share. */
const base64Runs = /(?<![\w+/])[\w+/]{24}[\w+/=]{0,176}/g;

type Narrated = Resource & { text: FhirObject & { div: string } };

function isNarrated(resource: Resource): resource is Narrated {
  return isObject(resource.text) && typeof resource.text.div === 'string';
}

function notShown(resource: Narrated, subject: CheckedContent): string[] {
  const { obliged, elements } = subject.duties.of(resource);
  const search = { subject, resource, obliged, narrative: new NarrativeText(resource.text.div) };
  const missing = new Map<string, string>();
  for (const { values } of elements) {
    for (const occurrence of values) {
      const value = missingFrom(occurrence, search);
      if (value === undefined || missing.has(value) || subject.isFaulty(placeOf(occurrence))) continue;
      if (missing.size === mostListed) return [...missing.values(), 'more'];
      const path = subject.pathOf(placeOf(occurrence)).slice(subject.pathOf({ node: resource }).length + 1);
      missing.set(value, `${quote(value)} (${path})`);
    }
  }
  return [...missing.values()];
}

function holdsData({ text: { div }, payload, content, extension }: Narrated): boolean {
  const allData = [
    ...strings(extension, 'valueAttachment', 'data'),
    ...strings(payload, 'contentAttachment', 'data'),
    ...strings(content, 'data'),
  ];
  const openings = allData.map((data) => data.slice(0, 200).replace(/\s.*/s, '')).filter(({ length }) => length >= 24);
  if (openings.length <= fewAttachments) return openings.some((opening) => div.includes(opening));
  const runs = new Set(div.match(base64Runs));
  return openings.some((opening) => runs.has(opening));
}

const hasNarrative = resourceRule({
  name: 'narrative',
  summary: 'Every resource but the Bundle has a narrative.',
  fix: 'Add "text", with the status "generated" and a "div" that shows the resource to a person.',
  source: sources.general,
  check({ resources }, report) {
    for (const resource of resources) {
      if (resource.text !== undefined || resource.resourceType === 'Bundle' || resource.resourceType === 'Binary')
        continue;
      report({ node: resource, child: 'text' }, `The ${resource.resourceType} has no narrative.`);
    }
  },
});

export const narrativeRules: FileRule[] = [
  // From Core 4.0.0 on, that guide's own profiles demand it.
  { ...hasNarrative, appliesTo: ({ guide, version }) => guide !== 'core' || !inRange(version, '4.0.0..') },
  resourceRule({
    name: 'narrative-status',
    summary: 'A narrative has the status "generated" or "extensions".',
    fix: 'Generate the narrative from the data. Use "extensions" if it shows any extension, and "generated" if not.',
    source: sources.general,
    check({ resources }, report) {
      for (const { text } of resources) {
        if (!isObject(text) || (text.status !== 'empty' && text.status !== 'additional')) continue;
        report({ node: text, child: 'status' }, `The narrative's status is ${quote(text.status)}.`);
      }
    },
  }),
  resourceRule({
    name: 'narrative-content',
    summary:
      'A narrative shows the elements with the obligation SHALL:in-narrative or, in older profiles, those that are both must-support and summary.',
    fix: "Add them to the narrative: a reference as its target's id, and a code as the code or its display.",
    source: sources.general,
    check(subject, report) {
      for (const resource of subject.resources) {
        if (!isNarrated(resource) || resource.text.status === 'empty') continue;
        const missing = notShown(resource, subject);
        if (missing.length === 0) continue;
        const message = `The ${resource.resourceType}'s narrative does not show ${listOf(missing, 'and')}.`;
        report({ node: resource.text, child: 'div' }, message);
      }
    },
  }),
];

export const narrativeAttachment: FileRule = resourceRule({
  name: 'narrative-attachment',
  summary: "A narrative does not hold an attachment's base64 data.",
  fix: "Show the attachment's title and type, and leave its data out.",
  source: sources.general,
  check({ ofType, document }, report) {
    const carriers = document ? ['Observation'] : ['Communication', 'Media'];
    for (const resource of carriers.flatMap(ofType).filter(isNarrated)) {
      if (!holdsData(resource)) continue;
      report({ node: resource.text, child: 'div' }, "The narrative holds an attachment's base64 data.");
    }
  },
});
