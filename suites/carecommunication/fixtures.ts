import { sample } from '../../generators/arbitraries/basics.js';
import { patient } from '../../generators/arbitraries/people.js';
import { attachmentTypes } from '../../generators/building/files.js';
import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import type { Attachment } from '../../generators/domain.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { type Stage, thirdParty, turnedRound } from '../messaging/scenario.js';
import { type Clue, type Fitted, wanted } from '../testscript/clues.js';
import { colleague, file, incoming, letter, localEpisodes } from './scenarios.js';

type Change = Partial<CareCommunicationOrder>;

const link: Attachment = { title: 'Vejledning', url: 'https://journal.test/vejledning' };
/** More than any script asks for, and few enough that a mistyped count cannot exhaust the memory. */
const mostFiles = 20;

function actionOf({ id }: Clue): 'new' | 'reply' | 'forward' {
  return (/reply|forward/.exec(id)?.[0] as 'reply' | 'forward' | undefined) ?? 'new';
}

function files(count: number, title: string): Attachment[] {
  return Array.from({ length: Math.min(count, mostFiles) }, (_, index) =>
    file(index % 2 ? 'image/png' : 'application/pdf', `${title} ${index + 1}`),
  );
}

function countOf(clue: Clue | undefined, path: RegExp): number | undefined {
  const count = clue && wanted(clue, new RegExp(`${path.source}\\.count\\(\\)`));
  return count === undefined ? undefined : Number(count);
}

/** The segments that an answer must have besides the two texts. */
function spareSegments(answer: Clue | undefined): number | undefined {
  const segments = countOf(answer, /payload/);
  return segments === undefined ? undefined : segments - 2;
}

/** A fixture with "all" content gets as many files as the answer to it has room for. */
function storedFiles({ file: name }: Clue, answer: Clue | undefined): number {
  return /\ball\b/.test(name) ? (spareSegments(answer) ?? 1) : Number(/attachment/.test(name));
}

function storedLetter(clue: Clue, answer: Clue | undefined, stage: Stage): CareCommunicationOrder {
  const hasAll = /\ball\b/.test(clue.file);
  const action = actionOf(clue);
  return {
    ...turnedRound(letter(stage, { action, topic: 'Plan', text: 'Har I en plan?', author: colleague })),
    previous: action === 'new' ? undefined : stage.send(letter(stage)),
    attachments: files(storedFiles(clue, answer), 'Journal'),
    ...(hasAll && { specificSender: { careTeam: 'Team Syd' }, specificRecipient: { careTeam: 'Team Nord' } }),
    ...((hasAll || /episode/i.test(clue.file + answer?.asserted)) && { episodesOfCare: localEpisodes }),
  };
}

function firstAttachments(clue: Clue): Attachment[] {
  const { asserted } = clue;
  const types = attachmentTypes.filter((type) => asserted.includes(`'${type}'`));
  const exceeded = /data\.count\(\) > (\d+)/.exec(asserted)?.[1];
  const count = exceeded === undefined ? (countOf(clue, /data/) ?? 0) : Number(exceeded) + 1;
  const signed = { ...file('application/pdf'), created: '2025-10-01T08:30:00+02:00', author: colleague };
  return [
    ...types.map((type) => file(type)),
    ...files(count - types.length, 'Bilag'),
    ...(asserted.includes('content.url') ? [link] : []),
    ...(asserted.includes('content.creation') ? [signed] : []),
  ];
}

/** Works out from the counts of segments and of data what an answer adds, and what it does with the earlier files. */
function laterAttachments(clue: Clue, earlier: number): Change {
  const added = (spareSegments(clue) ?? earlier) - earlier;
  const forwards = actionOf(clue) === 'forward';
  if (added < 0) return forwards ? { earlierAttachments: 'omit' } : {};
  const withData = countOf(clue, /data/);
  const keeps = forwards || (withData ?? 0) > added;
  const addedFiles = withData === undefined ? added : Math.max(0, withData - (keeps ? earlier : 0));
  const links = Array.from({ length: Math.min(added - addedFiles, mostFiles) }, () => link);
  return {
    attachments: [...files(addedFiles, 'Bilag'), ...links],
    ...(keeps && !forwards && { earlierAttachments: 'keep' }),
  };
}

function subjectOf(clue: Clue): Change {
  const mentions = (path: RegExp): boolean => path.test(clue.asserted);
  return {
    category: wanted(clue, /category\.coding\.code/) ?? (mentions(/category/) ? 'nursing' : 'carecoordination'),
    ...(mentions(/topic/) && { topic: 'Ny plan' }),
    ...(mentions(/\.priority/) && { category: 'regarding-referral', priority: 'asap' }),
    ...(mentions(/sender-extension/) && { specificSender: { careTeam: 'Team Nord' } }),
    ...(mentions(/\.recipient/) && { specificRecipient: { careTeam: 'Team Syd' } }),
    ...(mentions(/episodeOfCare/) && actionOf(clue) === 'new' && { episodesOfCare: localEpisodes }),
  };
}

function peopleOf(clue: Clue, stage: Stage): Change {
  const plain = letter(stage);
  const lacksCpr = /Patient\)\.identifier\.system !=/.test(clue.asserted);
  const person = lacksCpr ? sample(patient({ detail: 'minimal', patientId: 'x-ecpr' }), 1) : plain.patient;
  const usual = actionOf(clue) === 'forward' ? thirdParty() : plain.receiver;
  const sor = wanted(clue, /receiver.*1\.2\.208\.176\.1\.1'\)\.value/) ?? usual.sor;
  const gln = wanted(clue, /receiver.*gln'\)\.value/) ?? usual.gln;
  return {
    patient: wanted(clue, /deceased/) === 'true' ? { ...person, deceased: true } : person,
    receiver: { ...usual, sor, gln },
  };
}

export function fitLetters(clues: Clue[], stage: Stage): Fitted[] {
  return clues.map((clue, index): Fitted => {
    if (!clue.exchange)
      return { message: buildMessage(stage.release, storedLetter(clue, clues[index + 1], stage), stage.stamp()) };
    const action = actionOf(clue);
    const order = letter(stage, { action, ...subjectOf(clue), ...peopleOf(clue, stage) });
    if (action === 'new') return { order: { ...order, attachments: firstAttachments(clue) } };
    const earlier = clues[index - 1];
    if (!earlier) return { order: { ...order, previous: incoming(stage) } };
    return {
      order: { ...order, ...laterAttachments(clue, earlier.exchange ? 0 : storedFiles(earlier, clue)) },
      follows: true,
    };
  });
}
