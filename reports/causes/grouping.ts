import type { Check } from '../result.js';
import { anyCase, harms, type Signs, type Symptom } from './signs.js';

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
export function cover(members: Alike[], keysOf: (member: Alike) => string[]): Map<string, Alike[]> {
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

function hasVariation({ variations }: Alike): boolean {
  return variations.length > 0;
}

/** Each broken case has something new about it, so it may join a group but not start one. */
function isSound(member: Alike): boolean {
  return member.breaks.length === 0 || hasVariation(member);
}

function triggersOf({ variations, suspects }: Alike): string[] {
  return [...variations, ...suspects];
}

/** Failures with one symptom, by what their cases have and those that passed have not. */
function byTrigger(symptom: Symptom, members: Alike[]): Group[] {
  const groups = [...cover(members.filter(isSound), triggersOf)]
    .map(([trigger, own]) => ({ symptom, trigger, members: own }))
    // What is new in a single scenario may be chance. A variation has been tried both with and without.
    .filter((group) => group.members.some(hasVariation) || scenariosOf(group.members).size > 1);
  const rest: Alike[] = [];
  for (const member of without(members, groups)) {
    const home = groups.find(({ trigger }) => triggersOf(member).includes(trigger));
    (home?.members ?? rest).push(member);
  }
  if (symptom.vague) return [...groups, { symptom, members: rest }];
  // The symptom names the faulty part. If that fails with nothing new in the case, the triggers only lead to it.
  const [largest] = groups;
  if (!largest || rest.some((member) => isSound(member) && member.suspects.length === 0)) return [{ symptom, members }];
  largest.members.push(...rest);
  return groups;
}

/** A symptom that every case shows says nothing of the others, which are set apart if they do another harm. */
function bySymptom(failures: Alike[]): Group[] {
  const chosen = cover(failures, ({ symptoms }) => symptoms.map(({ name }) => name));
  return [...chosen].flatMap(([name, members]) => {
    const symptom = members[0]?.symptoms.find((own) => own.name === name);
    if (!symptom) return [];
    const othersOf = ({ symptoms }: Alike): Symptom[] => symptoms.filter(({ harm }) => harm !== symptom.harm);
    const alone = members.filter((member) => othersOf(member).length === 0);
    if (!alone.some(({ suspects }) => suspects.includes(anyCase))) return { symptom, members };
    const hidden = members.filter((member) => othersOf(member).length > 0);
    return [
      { symptom, members: alone },
      ...bySymptom(hidden.map((member) => ({ ...member, symptoms: othersOf(member) }))),
    ];
  });
}

/** What two groups may have in common that makes them one. */
function tiesOf({ symptom, trigger, members }: Group): string[] {
  const [first] = members;
  const inAll = (id: string): boolean => members.every(({ variations }) => variations.includes(id));
  const isSameWords = members.every((member) => member.said === first?.said && !hasVariation(member));
  return [
    ...(first?.variations.filter(inAll).slice(0, 1) ?? []),
    ...(trigger === undefined || trigger === anyCase ? [] : [`${symptom.harm} by ${trigger}`]),
    // Many systems refuse everything in the same words, so words never outweigh a variation.
    ...(first?.said && isSameWords ? [`said ${first.said}`] : []),
  ];
}

/** What a variation brings into each case is little, so another group's trigger among it is hardly chance. */
function leadsOf({ symptom, members }: Group): string[] {
  if (!members.every(hasVariation)) return [];
  const shared = members[0]?.suspects.filter((suspect) => members.every(({ suspects }) => suspects.includes(suspect)));
  return (shared ?? []).map((suspect) => `${symptom.harm} by ${suspect}`);
}

/** One bug may show in several ways. Each group joins the first that it is tied to. */
function joined(groups: Group[]): Group[] {
  const owners = new Map<string, Group>();
  return groups.filter((group) => {
    const ties = tiesOf(group);
    const owner = [...ties, ...leadsOf(group)].map((tie) => owners.get(tie)).find(Boolean);
    for (const tie of ties) if (!owners.has(tie)) owners.set(tie, owner ?? group);
    owner?.members.push(...group.members);
    return !owner;
  });
}

/** To leave only invalid messages unanswered refuses nothing valid. */
function withTrueHarm(group: Group): Group {
  const isMild = group.symptom.harm === 'refused' && !group.members.some(isSound);
  return isMild ? { ...group, symptom: { ...group.symptom, harm: 'other' } } : group;
}

function byHarm(a: Group, b: Group): number {
  return harms.indexOf(a.symptom.harm) - harms.indexOf(b.symptom.harm) || countOf(b.members) - countOf(a.members);
}

/** Each failure in exactly one group, the most harmful group first. */
export function groupsOf(failures: Alike[]): Group[] {
  const groups = bySymptom(failures)
    .flatMap(({ symptom, members }) => (symptom.harm === 'accepted' ? byMissedRule : byTrigger)(symptom, members))
    .filter(({ members }) => members.length > 0)
    .map(withTrueHarm);
  return joined(groups.sort(byHarm)).sort(byHarm);
}
