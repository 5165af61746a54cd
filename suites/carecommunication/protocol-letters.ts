import { entryResources, objects } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { attachmentTypes } from '../../generators/building/files.js';
import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import type { Attachment, Author, Party } from '../../generators/domain.js';
import { partiesOf, patientOf } from '../../generators/messaging/previous.js';
import { systems } from '../../profiles/codes/urls.js';
import { words } from '../../reports/words.js';
import type { Rehearsal } from '../certification/rehearsal.js';
import { allowsFile, file, nurse } from './scenarios.js';

// The letters of both protocols. Their texts are model-written, and about nobody.

export type LetterChange = Partial<CareCommunicationOrder>;

export const doctor: Author = { given: ['Karen'], family: 'Bech', role: { code: 'laege' }, phone: '20998877' };

export const link: Attachment = { title: 'Vejledning', url: 'https://dokumenter.test/vejledning' };

/** From the pinned sender to the pinned receiver. */
export function letterIn(rehearsal: Rehearsal, change: LetterChange = {}): CareCommunicationOrder {
  const { standard, patient, sender, receiver } = rehearsal.plain<CareCommunicationOrder>();
  const content = {
    category: 'nursing',
    text: 'Såret på højre hæl er ved at hele. Vi skifter forbinding mandag.',
    author: nurse,
  };
  return { standard, action: 'new', patient, sender, receiver, ...content, ...change };
}

export function signedFile(rehearsal: Rehearsal, contentType: string, title: string): Attachment {
  return { ...file(contentType, title), created: rehearsal.timeAgo(24 * 60), author: doctor };
}

/** One of each type that the release allows, and a link. */
export function everyAttachment({ release }: Rehearsal): Attachment[] {
  const types = attachmentTypes.filter((type) => allowsFile(release, type));
  return [...types.map((type, index) => file(type, `Bilag ${index + 1}`)), link];
}

/** The system's reply to the last letter that it was handed, or its forward of it. That letter may be MedCom's own. */
export function following(
  action: 'reply' | 'forward',
  rehearsal: Rehearsal,
  change: LetterChange = {},
): CareCommunicationOrder {
  const { file: previous, message } = rehearsal.given;
  const own = letterIn(rehearsal);
  const { sender = own.receiver, receiver = own.sender } = partiesOf(message);
  const { categories = [], topics = [] } = message.content;
  return {
    ...own,
    action,
    previous,
    patient: patientOf(message) ?? own.patient,
    sender: receiver,
    receiver: action === 'reply' ? sender : fourthParty,
    category: categories[0] ?? own.category,
    topic: topics[0],
    text: action === 'reply' ? 'Tak. Vi ser til borgeren på torsdag.' : 'Videresendes, da I overtager plejen.',
    ...change,
  };
}

export const otherClinic: Party = { sor: '900000000016001', gln: '9520000000011', name: 'Lægerne i Bøgelev' };
const fourthParty: Party = { sor: '900000000026002', gln: '9520000000028', name: 'Plejecentret Mågeholm' };

const national = { use: 'temp', system: systems.xEcpr, value: '0101011XX0' };
const regional = { use: 'temp', system: systems.dEcpr, value: '0101010YY0' };

/** The three patients with several numbers that both protocols have. */
export const severalNumbers = [
  {
    title: words('CPR-nummer og erstatningsnummer', 'A CPR number and a replacement'),
    keepsOwn: true,
    more: [national],
  },
  {
    title: words('CPR-nummer og to erstatningsnumre', 'A CPR number and two replacements'),
    keepsOwn: true,
    more: [national, regional],
  },
  { title: words('To erstatningsnumre', 'Two replacement numbers'), keepsOwn: false, more: [national, regional] },
].map(({ title, keepsOwn, more }) => ({
  title,
  edit(message: Resource): void {
    for (const patient of entryResources(message, 'Patient')) {
      const own = objects(patient.identifier).filter(({ system }) => keepsOwn && system === systems.cpr);
      patient.identifier = [...own, ...more];
    }
  },
}));
