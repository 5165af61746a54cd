import { nth } from '../../../io/lists.js';
import { timeText } from '../../building/stamp.js';
import type { Attachment, Author, Party, Role } from '../../domain.js';
import type { Scene } from '../../messaging/plan.js';
import type { InstanceOptions } from '../../options.js';

/** A kind of organisation, with who writes from it. */
export interface Workplace {
  /** `@` stands for the town. */
  name: string;
  role: Required<Omit<Role, 'system'>>;
  team: string;
  /** The title of a file that it might attach to any letter. */
  file: string;
}

const nurse = { code: 'sygeplejerske', text: 'Sygeplejerske' };

export const workplaces = {
  ward: { name: 'Medicinsk Sengeafsnit, @ Sygehus', role: nurse, team: 'Plejegruppe 2', file: 'Sygeplejenotat' },
  surgery: { name: 'Ortopædkirurgisk Afsnit, @ Sygehus', role: nurse, team: 'Hofteteamet', file: 'Journalnotat' },
  emergency: { name: 'Akutafdelingen, @ Sygehus', role: nurse, team: 'Akutteam 1', file: 'Akutnotat' },
  clinic: { name: 'Medicinsk Ambulatorium, @ Sygehus', role: nurse, team: 'Dagteamet', file: 'Ambulant notat' },
  psychiatry: {
    name: 'Ældrepsykiatrisk Klinik, @ Sygehus',
    role: nurse,
    team: 'Udgående team',
    file: 'Behandlingsplan',
  },
  practice: {
    name: 'Lægehuset i @',
    role: { code: 'laege', text: 'Praktiserende læge' },
    team: 'Lægeteam A',
    file: 'Journaludskrift',
  },
  homeNursing: {
    name: 'Hjemmesygeplejen, @ Kommune',
    role: { ...nurse, text: 'Hjemmesygeplejerske' },
    team: 'Distrikt Nord',
    file: 'Uddrag af plejeplan',
  },
  acuteTeam: {
    name: 'Akutteamet, @ Kommune',
    role: { ...nurse, text: 'Akutsygeplejerske' },
    team: 'Dagvagten',
    file: 'Observationsskema',
  },
  careHome: {
    name: 'Plejecenter Æblehaven, @ Kommune',
    role: { code: 'socialogsundhedsassistent', text: 'Social- og sundhedsassistent' },
    team: 'Hus B',
    file: 'Døgnrytmeplan',
  },
  assessment: {
    name: 'Visitationen, @ Kommune',
    role: { ...nurse, text: 'Visitator' },
    team: 'Udskrivningsteamet',
    file: 'Funktionsvurdering',
  },
  aids: {
    name: 'Hjælpemiddelafsnittet, @ Kommune',
    role: { code: 'ergoterapeut', text: 'Ergoterapeut' },
    team: 'Boligteamet',
    file: 'Notat fra hjemmebesøg',
  },
  training: {
    name: 'Træningscentret, @ Kommune',
    role: { code: 'fysioterapeut', text: 'Fysioterapeut' },
    team: 'Genoptræningsteamet',
    file: 'Træningsprogram',
  },
  social: {
    name: 'Center for Støtte og Rusmidler, @ Kommune',
    role: { code: 'socialraadgiver', text: 'Socialrådgiver' },
    team: 'Voksenteamet',
    file: 'Handleplan',
  },
} satisfies Record<string, Workplace>;

/** No Danish municipality or hospital has one of these names. */
export const inventedTowns: readonly string[] = ['Fjordkøbing', 'Bøgelev', 'Mågeholm', 'Lyngsted'];

/** A choice that holds for a whole thread. */
export function pickFor<Item>({ nonce }: Scene, items: readonly Item[]): Item {
  return nth(items, Number.parseInt(nonce.slice(0, 8), 16));
}

/** The organisation as such a workplace. A pinned name stays, and a minimal message has none. */
export function asWorkplace(party: Party, place: Workplace, within: Scene, options: InstanceOptions): Party {
  const isPinned = [options.sender?.name, options.receiver?.name].some(
    (name) => name !== undefined && name === party.name,
  );
  if (isPinned || options.detail === 'minimal') return party;
  // Not by `pickFor` alone, which would tie each story to one town.
  const town = pickFor({ ...within, nonce: within.nonce.slice(-8) }, inventedTowns);
  return { ...party, name: place.name.replace('@', town) };
}

/** The person with the workplace's role, as a code, a text or both, like the role that was drawn. */
export function employedAt<Person extends { role: Role }>(person: Person, { role }: Workplace): Person {
  const { code, text } = person.role;
  return { ...person, role: { ...(code && { code: role.code }), ...(text && { text: role.text }) } };
}

/** The files as parts of one document, which the writer made shortly before sending it. */
export function enclosed(
  files: Attachment[] | undefined,
  title: string,
  author: Author,
  sent: number,
): Attachment[] | undefined {
  return files?.map((file, index) => ({
    ...file,
    title: files.length > 1 ? `${title}, del ${index + 1}` : title,
    ...(file.created && { created: timeText(sent - 1200) }),
    ...(file.author && { author }),
  }));
}
