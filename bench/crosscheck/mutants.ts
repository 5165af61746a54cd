import fc from 'fast-check';
import { readDocument, writeResource } from '../../fhir/document.js';
import { clone, type Resource } from '../../fhir/value.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { type Spot, spotsOf } from '../../generators/breakers/spots.js';
import { message } from '../../generators/messaging/threads.js';
import { addTo } from '../../profiles/messaging/reading/values.js';
import { validateContent } from '../../profiles/validate.js';
import { changes, type Workbench } from './changes.js';
import type { Probe } from './probe.js';
import { exampleProbes, formatFor, type Scope } from './probes.js';

/** HL7's validator takes its time over each byte, and a long thread has no kind of element that a short one lacks. */
const largestHost = 40_000;
const generatedHosts = 20;
/** One error would show any of them to be wrong, so one file can try many changes that the kit accepts. */
const acceptedChanges = 6;
const attempts = 200;

type Pick = Workbench['pick'];

function pickerFor(seed: number): Pick {
  const numbers = sample(fc.infiniteStream(fc.nat()), seed);
  return (options) => options[numbers.next().value % options.length] as never;
}

function grouped(spots: Spot[], keyOf: (spot: Spot) => string): Map<string, Spot[]> {
  const groups = new Map<string, Spot[]>();
  for (const spot of spots) addTo(groups, keyOf(spot), spot);
  return groups;
}

/** MedCom's examples and generated messages. An example with a fault, even a tolerated one, would hide a change. */
function hostsOf(scope: Scope): Resource[] {
  const { release } = scope;
  const examples = [...exampleProbes({ ...scope, formats: ['json'] })]
    .filter(({ content }) => validateContent(content, { release }).findings.every(({ layer }) => layer === 'written'))
    .map(({ content }) => readDocument(content).resource as Resource);
  const generated = Array.from({ length: generatedHosts }, (_, seed) => sample(message(release), seed));
  return [...examples, ...generated].filter((host) => JSON.stringify(host).length < largestHost);
}

/** Changes a copy. Each kind of element is as likely as another, however often it occurs. */
function changed(original: Resource, stock: Workbench['stock'], pick: Pick): { message: Resource; what: string } {
  const message = clone(original);
  const spots = spotsOf({ resource: message });
  for (;;) {
    const [verb, { fits, apply }] = pick(Object.entries(changes));
    const kinds = [...grouped(spots.filter(fits), ({ label }) => label).values()];
    if (kinds.length === 0) continue;
    const spot = pick(pick(kinds));
    const detail = apply(spot, { message, stock, pick });
    return { message, what: `${verb} ${spot.label}${detail ? `: ${detail}` : ''}` };
  }
}

function stockOf(hosts: Resource[]): Workbench['stock'] {
  return grouped(
    hosts.flatMap((resource) => spotsOf({ resource })),
    ({ type }) => type,
  );
}

/** One message with one random change for each seed, whatever the kit makes of it. */
export function* singleEdits(scope: Scope): Generator<{ message: Resource; original: Resource; what: string }> {
  const hosts = hostsOf(scope);
  const stock = stockOf(hosts);
  for (const pick of scope.seeds.map(pickerFor)) {
    const original = pick(hosts);
    yield { original, ...changed(original, stock, pick) };
  }
}

/**
 * Messages with random changes. They take turns: one with several changes that the kit accepts, and one with a single
 * change that it rejects. No change is tried twice, since HL7's validator is too slow to be asked what is known.
 */
export function* mutantProbes(scope: Scope): Generator<Probe> {
  const { release, formats, seeds } = scope;
  const { id: ig, message: standard } = release;
  const profile = standard?.profile;
  const hosts = hostsOf(scope);
  const stock = stockOf(hosts);
  const tried = new Set<string>();
  for (const [position, seed] of seeds.entries()) {
    const [pick, format, valid] = [pickerFor(seed), formatFor(position >> 1, formats), position % 2 === 0];
    const kept: string[] = [];
    let mutant = pick(hosts);
    for (let attempt = 0; attempt < attempts && kept.length < (valid ? acceptedChanges : 1); attempt++) {
      const { message: next, what } = changed(mutant, stock, pick);
      if (tried.has(`${valid} ${what}`)) continue;
      if (validateContent(writeResource(next, format), { release, profile }).valid !== valid) continue;
      tried.add(`${valid} ${what}`);
      kept.push(what);
      mutant = next;
    }
    const id = `${ig}/mutant-${seed}/${format} (${kept.join('; ')})`;
    if (kept.length > 0) yield { id, ig, profile, format, content: writeResource(mutant, format) };
  }
}
