import { isUtf8 } from 'node:buffer';
import { listOf } from '../../fhir/wording.js';
import { categoryBinding, reportRules, underSecond } from '../document/guide.js';
import { tagsIn } from '../document/html.js';
import { bytesOf } from '../document/reading.js';
import { documentManualRules, eventPeriod, titleWithCpr } from '../document/written-rules.js';
import type { Standard } from '../standard.js';
import { generalManualRules } from '../written/manual.js';
import { documentRule, guidePages } from '../written/rule.js';
import { notesBundle, notesComposition, notesObservation, noteTitle, noteType } from './profiles.js';

const source = `${guidePages}/notes/1.0.0/index.html`;

/** Those that give one of the five kinds of formatting, or only hold text. */
const plainTags = /^(?:html|head|meta|title|body|div|span|font|p|br|b|strong|i|em|u|ins|tt|code|pre|samp|kbd)$/;

const noteMarkup = documentRule({
  name: 'note-markup',
  summary: 'The note is HTML with no other formatting than line breaks, bold, italics, underline and monospace.',
  fix: 'Write it in UTF-8 with p, br, b, i, u and tt, and escape each < and & in the text.',
  source,
  check({ note }, report) {
    if (!note) return;
    const at = { node: note.node, child: 'data' };
    const others = tagsIn(note.html).filter((tag) => !plainTags.test(tag));
    if (!isUtf8(bytesOf(note.node) ?? Buffer.of()) && !/<meta[^<>]*charset/i.test(note.html))
      report(at, 'The note is not in UTF-8, and names no other encoding.');
    else if (others.length > 0)
      report(
        at,
        `The note uses ${listOf(
          others.slice(0, 5).map((tag) => `<${tag}>`),
          'and',
        )}.`,
      );
  },
});

export const notesGuide: Standard = {
  name: 'notes',
  title: 'Shared Notes',
  danishTitle: 'Journalnotat',
  versions: { '1.0.0': [{ document: '2.0.2', ...underSecond }, '2026-05-13'] },
  profiles: [notesBundle, notesComposition, notesObservation],
  unmeetable: [categoryBinding],
  writtenRules: [...reportRules, titleWithCpr(noteTitle, source), eventPeriod(source), noteMarkup],
  manualRules: [...generalManualRules, ...documentManualRules],
  document: { bundle: notesBundle, composition: notesComposition, type: noteType, format: 'ecn' },
};
