import {
  boundTo,
  bundled,
  called,
  inNarrative,
  mustSupport,
  pattern,
  type ProfileTable,
  refersTo,
  slicedBy,
} from '../catalogue/table.js';
import { upTo } from '../catalogue/versions.js';
import { copyUrl } from './codes.js';
import { timeWithZone, uuidId, uuidUrn, versionedCanonical } from './invariants.js';
import { authors, documentOrganization, documentPatient, documentPractitioner, firstAuthors } from './parties.js';
import { inSecond, partRows } from './rows.js';

export const documentBundle: ProfileTable = {
  guide: 'document',
  id: 'medcom-document-bundle',
  name: 'MedComDocumentBundle',
  type: 'Bundle',
  rows: () => ({
    id: [
      '1..',
      mustSupport,
      inSecond(uuidId()),
      called("the Bundle's id", { min: 'Give the Bundle a new UUID as its id.' }),
    ],
    identifier: [
      '1..',
      mustSupport,
      called("the Bundle's identifier", { min: 'Add the system urn:ietf:rfc:3986, with "urn:uuid:" and a new UUID.' }),
    ],
    type: [pattern('document'), mustSupport, called("the Bundle's type")],
    timestamp: [
      '1..',
      mustSupport,
      inSecond(timeWithZone()),
      called("the Bundle's timestamp", {
        min: 'Add the time when the document was assembled, with seconds and a zone.',
      }),
    ],
    entry: ['1..', mustSupport, called("the Bundle's entry")],
    'entry.fullUrl': ['1..', mustSupport, called("an entry's fullUrl")],
    'entry.resource': ['1..', mustSupport, called("an entry's resource")],
  }),
};

export const documentComposition: ProfileTable = {
  guide: 'document',
  id: 'medcom-document-composition',
  name: 'MedComDocumentComposition',
  type: 'Composition',
  rows: () => {
    const shown = inSecond(inNarrative);
    const bound = (name: string, strength?: 'extensible') =>
      inSecond(boundTo(copyUrl('ValueSet', `ihe-core-${name}`), strength));
    const required = inSecond('1..', mustSupport, inNarrative);
    return {
      id: [inSecond('1..', mustSupport, inNarrative, called("the Composition's id"))],
      meta: [
        inSecond(
          '1..',
          mustSupport,
          called("the Composition's meta", { min: 'Add meta.profile, which names the standard.' }),
        ),
      ],
      'meta.profile': [
        '1..1',
        mustSupport,
        inSecond(inNarrative, versionedCanonical()),
        called("the Composition's profile", { max: "Declare the standard's Composition profile alone." }),
      ],
      language: ['1..', mustSupport, shown, bound('languagecode', 'extensible'), called("the document's language")],
      text: [mustSupport, inSecond('1..', called("the Composition's narrative"))],
      'text.status': [inSecond(mustSupport)],
      'text.div': [inSecond(mustSupport)],
      identifier: [inSecond('1..', mustSupport, called("the Composition's identifier"))],
      'identifier.system': [inSecond('1..', mustSupport, called("the system of the Composition's identifier"))],
      'identifier.value': [
        inSecond('1..', mustSupport, uuidUrn(), called("the value of the Composition's identifier")),
      ],
      status: [pattern('final'), mustSupport, shown, called("the document's status")],
      type: [mustSupport, bound('typecode'), called("the document's type")],
      'type.coding': [inSecond('1..1', mustSupport, called("the coding of the document's type"))],
      ...partRows('type.coding', "the document's type", 'system code display', required),
      category: [inSecond('..1', mustSupport), bound('classcode', 'extensible'), called("the document's category")],
      'category.coding': [inSecond('1..1', mustSupport, called("the coding of the document's category"))],
      ...partRows('category.coding', "the document's category", 'system code display', required),
      subject: ['1..', bundled(documentPatient), mustSupport, shown, called("the document's patient")],
      date: [mustSupport, shown, called("the document's last update")],
      author: [
        upTo('1.0.1', slicedBy('type', '$this.resolve()', { rules: 'closed' }), bundled(...firstAuthors)),
        inSecond('..2', slicedBy('profile', '$this.resolve()'), bundled(...authors), mustSupport, inNarrative),
        called("the document's author", { max: 'Give one organisation, and at most one person.' }),
      ],
      'author:institution': [
        '1..1',
        refersTo(documentOrganization),
        mustSupport,
        shown,
        called('the authoring organisation', {
          min: 'Add an author that refers to an organisation with a SOR id and a name.',
        }),
      ],
      'author:person': [
        upTo('1.0.1', '0..1', refersTo(documentPractitioner), mustSupport, called('the authoring person')),
      ],
      title: [mustSupport, shown, called("the document's title")],
      confidentiality: ['1..', mustSupport, shown, called("the document's confidentiality")],
      attester: ['..1', mustSupport, called("the document's attester")],
      'attester.mode': [mustSupport, shown],
      'attester.party': [bundled(documentPractitioner), mustSupport, shown, called('the attesting person')],
      event: ['..1', inSecond('1..'), mustSupport, called("the document's event")],
      'event.code': [upTo('1.0.1', '..1'), mustSupport, shown, called("the event's code")],
      'event.period': [inSecond('1..', mustSupport, called("the event's period"))],
      'event.period.start': [inSecond('1..'), mustSupport, shown, called("the event's start")],
      'event.period.end': [mustSupport, shown, called("the event's end")],
      'event.detail': [mustSupport, shown],
      section: ['1..', mustSupport, called("the document's section")],
      'section.text': [upTo('1.0.1', mustSupport)],
      'section.entry': [mustSupport, shown, called("a section's entry")],
    };
  },
};
