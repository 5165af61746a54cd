import type { Check } from '../result.js';
import { counted, shortened } from '../text.js';
import { type Alike, countOf, cover, type Group, groupsOf } from './grouping.js';
import { anyCase, type Harm, signsOf } from './signs.js';

/** One item of a report: the failures that one bug is taken to explain. */
export interface Cause {
  /** What goes wrong, and on what. */
  title: string;
  harm: Harm;
  smallest: Check;
  /** The ids of all its checks, that of the smallest first. */
  checks: string[];
  /** The rules that only its other checks break, which could be a second bug. */
  alsoBroken: string[];
}

/** Beyond this many kinds of failure, new ones are told apart by their harm alone, so that memory stays bounded. */
const mostKinds = 5000;

const headings: Record<Harm, string> = {
  data: 'Data is lost or changed',
  refused: 'A valid case is refused',
  written: 'An invalid message is written',
  unanswered: 'There is no usable answer',
  accepted: 'An invalid case is accepted',
  other: 'A demand is not met',
};

/** A case that shows one fault alone, and can be run again, is worth more than a shorter one. */
function isBetter(a: Check, b: Check): boolean {
  const rank = (check: Check): number[] => {
    const { symptoms, breaks, variations } = signsOf(check);
    return [check.replay ? 0 : 1, symptoms.length, breaks.length, Math.max(variations.length, 1), check.size ?? 0];
  };
  const other = rank(b);
  const differences = rank(a).map((value, index) => value - (other[index] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

function triggerOf({ symptom, trigger, members }: Group, hasSiblings: boolean): string {
  if (trigger === undefined) {
    const rules = new Set(members.flatMap(({ breaks }) => breaks.slice(0, 1)));
    return symptom.harm === 'accepted' && rules.size > 1 ? `, for ${counted(rules.size, 'rule')}` : '';
  }
  if (members.some(({ breaks }) => breaks.includes(trigger))) return ` when it breaks ${trigger}`;
  if (members.some(({ variations }) => variations.includes(trigger))) return ` with ${trigger}`;
  // A suspect is not proven, so it is named only where two titles would be the same without it.
  return hasSiblings && trigger !== anyCase ? `, in cases with ${trigger}` : '';
}

/** Where several variations lead to one bug, the one that most failures need is the nearest to it. */
function nearest(members: Alike[]): Alike[] {
  const varied = members.filter(({ variations }) => variations.length > 0);
  const [commonest = members] = cover(varied, ({ variations }) => variations).values();
  return 2 * countOf(varied) > countOf(members) ? commonest : members;
}

function causeOf(group: Group, all: Group[]): Cause {
  const { symptom, members } = group;
  const { harm, name } = symptom;
  const { smallest, symptoms } = nearest(members).reduce((best, next) =>
    isBetter(next.smallest, best.smallest) ? next : best,
  );
  const rules = new Set(members.flatMap((member) => member.symptoms.flatMap((own) => (own.vague ? [] : own.name))));
  for (const shown of symptoms) rules.delete(shown.name);
  const detail = name === harm || name === '' ? '' : ` (${shortened(name.replace(/\.$/, ''), 80)})`;
  return {
    title:
      headings[harm] +
      detail +
      triggerOf(
        group,
        all.some((other) => other !== group && other.symptom.name === name),
      ),
    harm,
    smallest,
    checks: [smallest.id, ...members.flatMap(({ ids }) => ids).filter((id) => id !== smallest.id)],
    alsoBroken: [...rules],
  };
}

/** Takes failures one at a time, and keeps only the smallest of each kind. */
export class CauseFinder {
  readonly #kinds = new Map<string, Alike>();

  add(check: Check): void {
    let signs = signsOf(check);
    if (this.#kinds.size >= mostKinds && !this.#kinds.has(JSON.stringify(signs))) {
      const harm = signs.symptoms[0]?.harm ?? 'other';
      signs = { symptoms: [{ name: harm, harm, vague: true }], breaks: [], variations: [], suspects: [] };
    }
    const key = JSON.stringify(signs);
    const kind = this.#kinds.get(key);
    // Copies, since a slice of a message's text would keep the message.
    if (!kind) return void this.#kinds.set(key, structuredClone({ ...signs, ids: [check.id], smallest: check }));
    kind.ids.push(check.id);
    if (isBetter(check, kind.smallest)) kind.smallest = structuredClone(check);
  }

  causes(): Cause[] {
    const groups = groupsOf([...this.#kinds.values()]);
    return groups.map((group) => causeOf(group, groups));
  }
}
