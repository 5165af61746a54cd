import { firstObject, firstString, has, objects } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { titleWithCpr } from '../document/written-rules.js';
import { withoutUuidPrefix } from '../messaging/reading/values.js';
import { type ManualRule, onScreen } from '../written/manual.js';
import { documentRule, type FileRule } from '../written/rule.js';
import { listTitle } from './profiles.js';

/** Where the test protocols are, which demand more than the guide. */
const source = 'https://medcomdk.github.io/dk-medcom-conditionlist/';

const version4 = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;

export const listRules: FileRule[] = [
  titleWithCpr(listTitle, source),
  documentRule({
    name: 'document-identifier',
    summary: "The Bundle's identifier is a version 4 UUID, and not the same as the Bundle's id.",
    fix: 'Make one random UUID for the id, and another for the identifier.',
    source,
    check({ bundle, identifier }, report) {
      const [node, uuid] = [firstObject(bundle.identifier), withoutUuidPrefix(identifier ?? '').toLowerCase()];
      if (!node || identifier === undefined) return;
      if (!version4.test(uuid)) report({ node, child: 'value' }, `${quote(identifier)} is not a version 4 UUID.`);
      else if (uuid === firstString(bundle.id)?.toLowerCase())
        report({ node, child: 'value' }, "The identifier is the same UUID as the Bundle's id.");
    },
  }),
  documentRule({
    name: 'diagnosis-listed',
    summary: "The Composition's sections list each diagnosis once.",
    fix: 'Give each Condition one reference in section.entry.',
    source,
    check({ composition, sections, resolve, ofType }, report) {
      const listed = new Set<Resource | undefined>();
      for (const node of sections.flatMap((section) => objects(section.node.entry))) {
        const target = resolve(node, composition);
        if (target && listed.has(target)) report({ node }, 'The diagnosis is listed twice.');
        listed.add(target);
      }
      for (const node of ofType('Condition'))
        if (!listed.has(node)) report({ node }, 'No section lists the diagnosis.');
    },
  }),
  documentRule({
    name: 'diagnosis-text',
    summary: "A diagnosis's text is the display of its SKS code or, failing that, of its ICPC code.",
    fix: 'Copy that display to code.text.',
    source,
    check({ diagnoses }, report) {
      for (const { node, sks, icpc, text } of diagnoses) {
        const expected = sks?.display ?? icpc?.display;
        if (expected === undefined || text === expected) continue;
        const found = text === undefined ? 'The diagnosis has no text' : `The text is ${quote(text)}`;
        report({ node, child: 'code.text' }, `${found}, but the display is ${quote(expected)}.`);
      }
    },
  }),
  documentRule({
    name: 'diagnosis-clinical-status',
    summary: 'A diagnosis with an abatement, or of the category "problem-list-item", has a clinicalStatus.',
    fix: 'Add clinicalStatus. MedCom recommends "resolved".',
    source,
    check({ diagnoses }, report) {
      for (const { node, type, abatement } of diagnoses) {
        if (has(node, 'clinicalStatus') || (type !== 'episode' && abatement === undefined)) continue;
        report({ node, child: 'clinicalStatus' }, 'The diagnosis has no clinicalStatus.');
      }
    },
  }),
  documentRule({
    name: 'diagnosis-note',
    summary:
      'The note on a diagnosis (tillægstekst) is not shared. The test protocol forbids it, whatever the guide says.',
    fix: 'Leave Condition.note out, and keep its text out of the narratives.',
    source,
    check({ ofType }, report) {
      for (const node of ofType('Condition'))
        if (has(node, 'note')) report({ node, child: 'note' }, 'The diagnosis has a note.');
    },
  }),
];

export const listManualRules: ManualRule[] = [
  {
    id: 'manual/diagnoses-shown',
    summary:
      "A consumer shows the patient, the clinic, the last update, each diagnosis and the narratives, but no note, no code's display, and nothing of an invalid document.",
    reason: onScreen,
    source,
  },
];
