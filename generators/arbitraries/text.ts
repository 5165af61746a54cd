import fc, { type Arbitrary } from 'fast-check';
import type { InstanceOptions } from '../options.js';
import { oneOf } from './basics.js';

const sentences = [
  'Hej.',
  'Tak for svaret.',
  'Borgeren er udskrevet i dag.',
  'Såret på højre læg heler pænt.',
  'Kan I sende den seneste medicinliste?',
  'Der er brug for hjælp til påklædning og støttestrømper.',
  'Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger.',
  'Vi kommer på besøg tirsdag kl. 10.30.',
  'Blodprøverne viser intet nyt.',
  'Venlig hilsen',
];

/** For a resource that stands alone, and so has no story. */
const remarks = [
  'Borgeren har det godt og er orienteret om planen.',
  'Tilstanden er uændret siden sidste besøg. Vi følger op om en uge.',
];

/** Each is a known way for text to be damaged by escaping, encoding or trimming. They are short, to shrink well. */
const awkwardPieces = [
  'æøå ÆØÅ',
  'CRP < 5 & puls > 60',
  '"snart"',
  "Hans' seng",
  '37,5 °C',
  '½ tablet à 50 µg',
  '»café« – 5 €',
  '<b>ikke fed</b>',
  '&amp; &#10;',
  'C:\\ny\\tekst',
  ']]>',
  "a+b:c?d'e",
  'to  mellemrum',
  'før\tefter',
  '10\u00a0mg',
  'Łukasz Şahin',
  '🙂',
  '100% $1 {0}',
];

function joined(pieces: Arbitrary<string>, separators: string[], maxLength: number): Arbitrary<string> {
  return fc
    .array(
      fc.tuple(
        pieces,
        fc.nat(separators.length - 1).map((index) => separators[index]),
      ),
      { minLength: 1, maxLength, size: 'max' },
    )
    .map((parts) => parts.flat().slice(0, -1).join(''));
}

/** A letter's text, with æøå, line breaks and awkward characters. It shrinks to `Hej.`. */
export function danishText({ detail, style }: InstanceOptions = {}): Arbitrary<string> {
  if (style === 'realistic') return oneOf(remarks);
  if (detail === 'minimal') return oneOf(sentences);
  const pieces = oneOf([...sentences, ...awkwardPieces]);
  const text = joined(pieces, [' ', '\n', '\n\n'], 6);
  return detail === 'full' ? text.map((rest) => `Kære kollega på Ærø\n${rest}`) : text;
}

/** One short line. */
export function topic(): Arbitrary<string> {
  return oneOf(['Status', 'Sårpleje', 'Ændret medicin', 'Genoptræning & hjælpemidler', 'Svar på "haster"', 'BT > 140']);
}
