import { objects } from '../../fhir/select.js';
import { since, upTo } from '../catalogue/versions.js';
import { categoryBinding, reportRules, underSecond } from '../document/guide.js';
import { bytesOf } from '../document/reading.js';
import { documentManualRules, eventPeriod } from '../document/written-rules.js';
import type { Standard } from '../standard.js';
import { generalManualRules, type ManualRule, onlySenderKnows } from '../written/manual.js';
import { documentRule, guidePages } from '../written/rule.js';
import { ekgBundle, ekgComposition, ekgObservation, ekgType } from './profiles.js';

const source = `${guidePages}/ekg/index.html`;

const isPdf = documentRule({
  name: 'recording-pdf',
  summary: 'The recording is a PDF file.',
  fix: "Encode the PDF's bytes as base64, once.",
  source,
  check({ attachments }, report) {
    for (const node of attachments) {
      // Readers look for the header in the first kilobyte.
      if (bytesOf(node)?.subarray(0, 1024).includes('%PDF-') === false)
        report({ node, child: 'data' }, 'The data does not start as a PDF file does.');
    }
  },
});

const unusedElements = documentRule({
  name: 'unused-elements',
  summary: 'An EKG has no attester, and its event has neither a code nor a detail.',
  fix: 'Leave the element out.',
  source,
  check({ composition }, report) {
    const inEvents = objects(composition.event).flatMap((node) => ['code', 'detail'].map((child) => ({ node, child })));
    for (const place of [{ node: composition, child: 'attester' }, ...inEvents])
      if (place.node[place.child] !== undefined) report(place, `The standard does not use "${place.child}".`);
  },
});

const archivable: ManualRule = {
  id: 'manual/pdf-a',
  summary: 'The recording is a PDF/A file.',
  reason: 'The kit looks only at how the file starts.',
  source,
};

const knownStart: ManualRule = {
  id: 'manual/recording-start',
  summary: 'A recording has effectiveDateTime only when its start is not known.',
  reason: onlySenderKnows,
  source,
};

export const ekgGuide: Standard = {
  name: 'ekg',
  title: 'EKG Recording',
  danishTitle: 'EKG-optagelse',
  versions: {
    '2.0.0-trial-use-2026-04-28': [{ document: '2.0.2', ...underSecond }, '2026-04-29'],
    '1.0.2': [{ document: '2.0.0', ...underSecond }, '2026-01-28'],
  },
  profiles: [ekgBundle, ekgComposition, ekgObservation],
  unmeetable: [categoryBinding],
  writtenRules: [...reportRules, eventPeriod(source), isPdf, since('2.0.0', unusedElements)],
  manualRules: [...generalManualRules, ...documentManualRules, knownStart, upTo('1.0.2', archivable)],
  document: { bundle: ekgBundle, composition: ekgComposition, type: ekgType, format: 'ekg' },
};
