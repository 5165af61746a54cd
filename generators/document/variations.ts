import { firstObject, firstString, has, objects } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { xhtmlNamespace } from '../../fhir/xml/text.js';
import { systems } from '../../profiles/codes/urls.js';
import type { ClinicalDocument } from '../../profiles/document/reading.js';
import { documentPage } from '../../profiles/document/written-rules.js';
import { sorId } from '../arbitraries/parties.js';
import { addFirst, entriesAs } from '../variations/entries.js';
import { type Copy, family, r4Page, type Variation } from '../variations/variation.js';

const source = r4Page('documents.html');
const hint = "Only the Composition's place is fixed. Find everything else by following references from it.";
const order = family({ kind: 'order', source, hint });
const company = family<ClinicalDocument>({ kind: 'company', source, hint });

function otherClinic(): Resource {
  return {
    resourceType: 'Organization',
    identifier: [{ system: systems.sor, value: sorId('9999999') }],
    name: 'Arkivet ved Åen',
  };
}

function addTo(holder: FhirObject | undefined, name: string, make: () => FhirObject | FhirObject[]): void {
  if (holder && !has(holder, name)) holder[name] = make();
}

function inVersion(name: string, summary: string, suffix: string): Variation<ClinicalDocument> {
  function change({ message: { composition, profile } }: Copy<ClinicalDocument>): void {
    if (profile?.includes('|'))
      composition.meta = { ...firstObject(composition.meta), profile: [profile.replace(/(\|\d+)\..*/, `$1${suffix}`)] };
  }
  const hint = "Take any minor version of the standard's major version.";
  return { name, kind: 'form', summary, hint, source: documentPage, change };
}

export const documentVariations: Variation<ClinicalDocument>[] = [
  order(
    'entry-order',
    'The entries after the Composition stand in reverse order.',
    entriesAs((entries) => entries.toReversed()),
  ),
  company('other-organization', 'The first Organization is the custodian, and not the author.', {
    change: (copy) => addTo(copy.message.composition, 'custodian', () => addFirst(copy, otherClinic())),
  }),
  company('other-practitioner', "The first Practitioner is the patient's doctor, and no author.", {
    change: (copy) =>
      addTo(copy.message.patient?.node, 'generalPractitioner', () => [
        addFirst(copy, {
          resourceType: 'Practitioner',
          identifier: [{ system: systems.authorization, value: 'ZZ000' }],
          name: [{ family: 'Huslæge', given: ['Hanne'] }],
        }),
      ]),
  }),
  company('section-narrative', 'Each section has a title and a narrative.', {
    change({ message: { sections } }) {
      const text = { status: 'generated', div: `<div xmlns="${xhtmlNamespace}">Se hver ressource.</div>` };
      for (const { node } of sections)
        Object.assign(node, { title: firstString(node.title) ?? 'Indhold', text: node.text ?? text });
    },
  }),
  company('section-for-each', 'Each entry has a section of its own.', {
    hint: 'Read the entries of every section, not only of the first.',
    change({ message: { composition } }) {
      const entries = objects(composition.section, 'entry');
      if (entries.length > 1) composition.section = entries.map((entry) => ({ entry: [entry] }));
    },
  }),
  inVersion('later-minor-version', "The Composition's profile names a later minor version.", '.7'),
];
