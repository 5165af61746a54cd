import type { Place } from '../../fhir/finding.js';
import { firstString, strings } from '../../fhir/select.js';
import { terminologyOf } from '../../fhir/terminology/terminology.js';
import type { FhirObject, FhirValue } from '../../fhir/value.js';
import { formatBytes } from '../../io/limits.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { StatedParty, StatedPatient, StatedProvider } from '../../profiles/messaging/reading/content.js';
import { isEcpr, personNumbers, publicCodings } from '../../profiles/messaging/reading/values.js';
import type { Standard } from '../../profiles/standard.js';
import type { ViewPart } from '../../reports/view/view.js';
import { danishTime, joined, type Phrase, type Words, words } from '../../reports/words.js';

export type SketchFact = [label: Phrase, value: Phrase | false | undefined];

export interface SketchPart {
  heading: Phrase;
  isBrief?: boolean;
  facts?: SketchFact[];
  text?: string;
  file?: ViewPart['file'];
  /** The places whose findings stand beside it. */
  about: (Place | undefined)[];
}

/** What a view will show, in both languages and before anything is masked or cut. */
export interface Sketch {
  title: Phrase;
  subtitle?: Phrase;
  parts: SketchPart[];
}

export function placesOf(...nodes: (FhirObject | undefined)[]): Place[] {
  return nodes.flatMap((node) => (node ? { node } : []));
}

export function timeOf(time: string | undefined): Words | undefined {
  return time === undefined ? undefined : danishTime(time);
}

/** A code's label in both languages, as far as the release or the code itself has one. */
export function labelOf(coding: FhirObject | undefined, release: Release | undefined): Phrase | undefined {
  const code = firstString(coding, 'code');
  const system = terminologyOf(release?.definitions).codeSystem(firstString(coding, 'system') ?? '');
  const label = system?.codes.get(code ?? '') ?? firstString(coding, 'display') ?? code;
  return label && words(system?.designations?.get(code ?? '')?.[0] ?? label, label);
}

export function conceptLabel(concept: FhirValue | undefined, release: Release | undefined): Phrase | undefined {
  return labelOf(publicCodings(concept)[0], release) ?? firstString(concept, 'text');
}

export function personText(person: StatedProvider | undefined, release: Release | undefined): Words | undefined {
  const [phone] = person?.phones ?? [];
  return (
    person &&
    joined(
      [person.name, conceptLabel(person.node.code, release), phone && words(`tlf. ${phone}`, `phone ${phone}`)],
      ', ',
    )
  );
}

export function patientPart({ node, name, identifier, deceased, phones, addresses }: StatedPatient): SketchPart {
  const numbers = personNumbers(node).map((one): SketchFact => [
    isEcpr(one) ? words('Erstatnings-CPR', 'Replacement CPR') : 'CPR',
    firstString(one.value),
  ]);
  const [address] = addresses;
  const town = [...strings(address, 'postalCode'), ...strings(address, 'city')].join(' ');
  return {
    heading: 'Patient',
    isBrief: true,
    facts: [
      [words('Navn', 'Name'), name],
      ...(numbers.length > 0 ? numbers : [['Id', identifier?.value] satisfies SketchFact]),
      [words('Adresse', 'Address'), joined([...strings(address, 'line'), town], ', ')],
      [words('Telefon', 'Phone'), phones[0]],
      ['Status', deceased && words('Død', 'Deceased')],
    ],
    about: placesOf(node),
  };
}

export function partyPart(
  heading: Words,
  party: StatedParty,
  more: SketchFact[] = [],
  about: (Place | undefined)[] = [],
): SketchPart {
  return {
    heading,
    isBrief: true,
    facts: [
      [words('Navn', 'Name'), party.name ?? (party.sor && words('(slås op i SOR)', '(to be looked up in SOR)'))],
      ...more,
      ['SOR', party.sor],
      ['GLN', party.gln],
      [words('Producent', 'Producer'), party.producerId],
      [words('Ydernummer', 'Provider number'), party.providerNumber],
      [words('Initialer', 'Initials'), party.requesterInitials],
    ],
    about: [...placesOf(party.node), ...about],
  };
}

export function attachmentPart(attachment: FhirObject, author: Phrase | undefined, about: Place[]): SketchPart {
  const [name, contentType, base64, url] = ['title', 'contentType', 'data', 'url'].map((key) =>
    firstString(attachment, key),
  );
  const size = base64 && formatBytes(Buffer.byteLength(base64, 'base64'));
  return {
    heading: joined([words('Bilag', 'Attachment'), name], ': '),
    isBrief: true,
    facts: [
      [words('Fil', 'File'), joined([contentType, size], ', ')],
      ['Link', url],
      [words('Indhold', 'Content'), !base64 && !url && words('ikke med i denne meddelelse', 'not in this message')],
      [words('Oprettet', 'Created'), timeOf(firstString(attachment.creation))],
      [words('Forfatter', 'Author'), author],
    ],
    file: base64 ? { name: name ?? 'bilag', contentType: contentType ?? '', base64 } : undefined,
    about,
  };
}

/** A standard's name in both languages. */
export function namesOf({ title, danishTitle = title }: Standard): Words {
  return words(danishTitle, title);
}
