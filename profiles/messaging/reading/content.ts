import { firstObject, firstString, has, objects, strings } from '../../../fhir/select.js';
import type { FhirObject, FhirValue, Resource } from '../../../fhir/value.js';
import { systems } from '../../codes/urls.js';
import { identifierIn, isEcpr, type Resolve } from './values.js';

// What a message says, in an order's terms. Any part may be missing, and `node` is where a part stands.

export interface StatedParty {
  node?: Resource;
  endpoint?: string;
  sor?: string;
  gln?: string;
  name?: string;
  producerId?: string;
  providerNumber?: string;
  requesterInitials?: string;
}

export interface StatedName {
  family?: string;
  given: string[];
  /** The parts together, or else the name as a text. */
  name?: string;
}

export interface StatedPatient extends StatedName {
  node: Resource;
  /** The CPR number, or else an eCPR, or else the first identifier. */
  identifier?: { system?: string; value?: string };
  deceased: boolean;
  /** Those that are not marked as old. */
  phones: string[];
  addresses: FhirObject[];
}

/** A person as a PractitionerRole and its Practitioner give them, or a CareTeam. */
export interface StatedProvider extends StatedName {
  node: Resource;
  practitioner?: Resource;
  /** Codes, their labels and free text. */
  roles: string[];
  phones: string[];
}

/** A text or an attachment in a thread, with its signature. */
export interface Segment {
  node: FhirObject;
  identifier?: FhirObject;
  id?: string;
  time?: string;
  author?: StatedProvider;
  text?: string;
  attachment?: FhirObject;
  /** Which Provenance lists it: this message's, an earlier message's, or none. */
  origin?: 'own' | 'earlier';
}

export interface StatedStay {
  status?: string;
  /** The code of the Encounter's class. */
  class?: string;
  start?: string;
  end?: string;
  leave?: { node: FhirObject; start?: string; end?: string };
}

export interface StatedMeasurement {
  node: Resource;
  codes: string[];
  time?: string;
  /** `value` has the digits as they were written. */
  quantity: { value?: string; comparator?: string; unit?: string; ucum?: string };
  text?: string;
  notes: string[];
}

/** What a standard's own resources say. */
export interface MessageContent {
  /** The resource that all this hangs on. */
  node?: Resource;
  threadId?: string;
  categories?: string[];
  /** As a text, and as the labels of codes. */
  topics?: string[];
  priority?: string;
  segments?: Segment[];
  specificSender?: StatedProvider;
  specificRecipient?: StatedProvider;
  /** The identifiers of the episodes of care. */
  episodes?: FhirObject[];
  stay?: StatedStay;
  /** What has happened in the stay. */
  event?: string;
  requestReport?: boolean;
  author?: StatedProvider;
  measurements?: StatedMeasurement[];
  /** Files that stand in resources of their own, and not in segments. */
  media?: Resource[];
  comment?: string;
  consentRefused?: boolean;
}

function readName(resource: Resource | undefined): StatedName {
  const names = objects(resource, 'name');
  const official = names.find(({ use }) => use === 'official') ?? names[0];
  const [given, family] = [strings(official, 'given'), firstString(official, 'family')];
  const parts = family === undefined ? given : [...given, family];
  const name = parts.length > 0 ? parts.join(' ') : (firstString(official, 'text') ?? firstString(resource, 'name'));
  return { family, given, name };
}

function phonesOf(resource: Resource | undefined): string[] {
  return strings(
    objects(resource, 'telecom').filter(({ system = 'phone', use }) => system === 'phone' && use !== 'old'),
    'value',
  );
}

export function readParty(node: Resource | undefined, endpoint?: FhirValue): StatedParty {
  return {
    node,
    endpoint: firstString(endpoint),
    sor: identifierIn(node, systems.sor),
    gln: identifierIn(node, systems.gln, systems.glnSince350),
    name: firstString(node, 'name'),
    producerId: identifierIn(node, systems.producer),
    providerNumber: identifierIn(node, systems.yder),
    requesterInitials: firstString(node, 'contact', 'name', 'given'),
  };
}

export function readPatient(node: Resource): StatedPatient {
  const all = objects(node.identifier);
  const best = all.find(({ system }) => system === systems.cpr) ?? all.find(isEcpr) ?? all[0];
  return {
    node,
    ...readName(node),
    identifier: best && { system: firstString(best.system), value: firstString(best.value) },
    deceased: node.deceasedBoolean === true || has(node, 'deceasedDateTime'),
    phones: phonesOf(node),
    addresses: objects(node.address).filter(({ use }) => use !== 'old'),
  };
}

export function readProvider(node: Resource | undefined, resolve: Resolve): StatedProvider | undefined {
  if (!node) return undefined;
  const practitioner = resolve(firstObject(node.practitioner), node);
  const codings = objects(node.code, 'coding');
  return {
    node,
    practitioner,
    ...readName(practitioner ?? node),
    roles: [...strings(codings, 'code'), ...strings(codings, 'display'), ...strings(node.code, 'text')],
    phones: [...phonesOf(practitioner), ...phonesOf(node)],
  };
}
