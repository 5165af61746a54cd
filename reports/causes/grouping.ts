import type { Check } from '../result.js';
import { harms, type Signs, type Symptom } from './signs.js';

/** Failures with the very same signs. */
export interface Alike extends Signs {
  ids: string[];
  smallest: Check;
}

/** Failures that one bug is taken to explain. */
export interface Group {
  symptom: Symptom;
  /** The variation, suspect or broken rule that sets it apart from others with its symptom. */
  trigger?: string;
  members: Alike[];
}

/** A system that misses more rules of a layer than this lacks a kind of validation, and not each rule by itself. */
const mostRulesApart = 5;

export function countOf(members: Alike[]): number {
  return members.reduce((sum, { ids }) => sum + ids.length, 0);
}

function by<Key>(members: Alike[], keysOf: (member: Alike) => Key[]): Map<Key, Alike[]> {
  const lists = new Map<Key, Alike[]>();
  for (const member of members)
    for (const key of keysOf(member)) if (!lists.get(key)?.push(member)) lists.set(key, [member]);
  return lists;
}

/** The fewest keys that explain the failures: again and again, the one that most of those left have. */
function cover(members: Alike[], keysOf: (member: Alike) => string[]): Map<string, Alike[]> {
  const chosen = new Map<string, Alike[]>();
  const left = new Set(members);
  const candidates = [...by(members, keysOf)].map(([key, all]) => ({ key, all, count: countOf(all) }));
  while (candidates.length > 0) {
    const best = candidates.reduce((most, next) => (next.count > most.count ? next : most));
    if (best.count === 0) break;
    const rest = best.all.filter((member) => left.has(member));
    // A count is renewed only when it leads, which is enough, since counts only fall.
    const isCurrent = countOf(rest) === best.count;
    best.count = isCurrent ? 0 : countOf(rest);
    if (!isCurrent) continue;
    chosen.set(best.key, rest);
    for (const member of rest) left.delete(member);
  }
  return chosen;
}

function without(members: Alike[], groups: Group[]): Alike[] {
  const taken = new Set(groups.flatMap((group) => group.members));
  return members.filter((member) => !taken.has(member));
}

/** Invalid cases that were accepted: by the variation that hid the fault, or else by the rule that was missed. */
function byMissedRule(symptom: Symptom, members: Alike[]): Group[] {
  const keysOf = ({ variations, breaks }: Alike): string[] => (variations.length > 0 ? variations : breaks);
  const all = [...cover(members, keysOf)].map(([trigger, own]) => ({ symptom, trigger, members: own }));
  const layerOf = (group: Group): unknown => group.members[0]?.layer;
  const isOneOfMany = (group: Group): boolean =>
    all.filter((other) => layerOf(other) === layerOf(group)).length > mostRulesApart;
  const lacking = new Set(all.filter(isOneOfMany).map(layerOf));
  const apart = lacking.size > 1 ? [] : all.filter((group) => !lacking.has(layerOf(group)));
  return [...apart, { symptom, members: without(members, apart) }];
}

/** A check's id without its release and format. */
function scenariosOf(members: Alike[]): Set<string> {
  return new Set(members.flatMap(({ ids }) => ids.map((id) => id.split('/').slice(1, -1).join('/'))));
}

/** Failures with one symptom, by what their cases have and those that passed have not. */
function bySuspect(symptom: Symptom, members: Alike[]): Group[] {
  const keysOf = ({ variations, suspects }: Alike): string[] => [...variations, ...suspects];
  // Each broken case has something new about it, so it may join a group but not start one.
  const isSound = ({ breaks, variations }: Alike): boolean => breaks.length === 0 || variations.length > 0;
  const groups = [...cover(members.filter(isSound), keysOf)]
    .map(([trigger, own]) => ({ symptom, trigger, members: own }))
    // What is new in a single scenario may be chance. A variation has been tried both with and without.
    .filter(
      (group) => group.members.some(({ variations }) => variations.length > 0) || scenariosOf(group.members).size > 1,
    );
  const rest: Alike[] = [];
  for (const member of without(members, groups)) {
    const home = groups.find(({ trigger }) => keysOf(member).includes(trigger));
    (home?.members ?? rest).push(member);
  }
  if (rest.length === 0) return groups;
  // The symptom names the faulty part, and it fails without any trigger too, so the triggers only lead to it.
  if (!symptom.vague && rest.some(isSound)) return [{ symptom, members }];
  return [...groups, { symptom, members: rest }];
}

/** What a system cannot cope with may show in several ways. Each group joins the first that needs the same. */
function joinedByVariation(groups: Group[]): Group[] {
  const owners = new Map<string, Group>();
  return groups.filter((group) => {
    const { trigger = '', members } = group;
    if (!members.every(({ variations }) => variations.length > 0)) return true;
    const shared = members[0]?.variations.find((id) => members.every(({ variations }) => variations.includes(id)));
    const owner = owners.get(shared ?? trigger);
    if (owner) owner.members.push(...members);
    else owners.set(shared ?? trigger, group);
    return !owner;
  });
}

function byHarm(a: Group, b: Group): number {
  return harms.indexOf(a.symptom.harm) - harms.indexOf(b.symptom.harm) || countOf(b.members) - countOf(a.members);
}

/** Each failure in exactly one group, the most harmful group first. */
export function groupsOf(failures: Alike[]): Group[] {
  const symptoms = new Map(failures.flatMap((failure) => failure.symptoms.map((symptom) => [symptom.name, symptom])));
  const groups = [...cover(failures, (failure) => failure.symptoms.map(({ name }) => name))].flatMap(
    ([name, members]) => {
      const symptom = symptoms.get(name);
      if (!symptom) return [];
      return symptom.harm === 'accepted' ? byMissedRule(symptom, members) : bySuspect(symptom, members);
    },
  );
  return joinedByVariation(groups.filter(({ members }) => members.length > 0).sort(byHarm)).sort(byHarm);
}
