import { isDeepStrictEqual } from 'node:util';
import type { Violation } from '../../fhir/finding.js';
import type { Invariant, InvariantContext } from '../../fhir/profile/definition.js';
import { entryResources, objects, strings } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { listOf, quote } from '../../fhir/wording.js';
import { nth } from '../../io/lists.js';
import { existsAt, onObject, violation } from '../invariants/predicate.js';

/** Up to 4.0.3 the two references must be the same text. Later they must lead to equal resources. */
type ComparedBy = 'references' | 'resources';

/** A Reference with the resource that it stands in. */
interface Link {
  reference: FhirObject;
  holder: Resource;
}

interface Side {
  key: string;
  /** `sender` or `recipient`. */
  party: string;
  /** What the header calls the organisation. */
  role: string;
  /** The Communication's element whose presence switches the rule on. */
  element: string;
  parties(communication: Resource): FhirObject[];
  organizations(header: Resource): FhirObject[];
}

function linksOf(holders: Resource[], pick: (holder: Resource) => FhirObject[]): Link[] {
  return holders.flatMap((holder) => pick(holder).map((reference) => ({ reference, holder })));
}

function resolveAll(links: Link[], context: InvariantContext): Resource[] {
  return links.flatMap(({ reference, holder }) => context.resolve(reference, holder) ?? []);
}

function textsOf(links: Link[]): string[] {
  return links.flatMap(({ reference }) => strings(reference.reference));
}

function explain({ party, role }: Side, found: Resource[], expected: Link[], headers: Resource[]): Violation {
  const member = nth(found, 0);
  const element = member.resourceType === 'CareTeam' ? 'managingOrganization' : 'organization';
  const own = listOf(strings(found, element, 'reference').map(quote), 'and');
  const named = listOf(textsOf(expected).map(quote), 'and') || 'missing';
  const text = `The specific ${party} belongs to ${own || 'no organisation'}, but the header's ${role} is ${named}.`;
  const restsOn = [
    { node: member, child: element },
    ...headers.map((node) => ({ node, child: party === 'sender' ? 'sender' : 'destination' })),
  ];
  const fault = { ...violation(text, member, element), restsOn };
  if (headers.length < 2) return fault;
  return {
    ...fault,
    fix: `The ${role} of every header in the Bundle counts: leave the headers of earlier messages out.`,
  };
}

/** The published rules compare whole lists: all the specific parties' organisations with those of all the headers. */
function belongsToHeader(side: Side, comparison: ComparedBy): Invariant {
  const { key, party, role, element } = side;
  const statement = {
    key,
    summary: `A specific ${party} belongs to the header's ${role}${comparison === 'references' ? ', by the very same reference' : ''}.`,
    fix: `Let the CareTeam's managingOrganization, or the PractitionerRole's organization, refer to the header's ${role}.`,
  };
  return onObject(statement, (bundle, context) => {
    const communications = entryResources(bundle, 'Communication');
    const communication = communications.find((candidate) => existsAt(candidate, element));
    if (!communication) return true;
    const parties = resolveAll(linksOf(communications, side.parties), context);
    if (parties.length === 0) {
      const fault = violation(
        `The Communication's ${element} leads to no specific ${party} in the Bundle.`,
        communication,
        element,
      );
      return {
        ...fault,
        fix: `Here, ${element} may only refer to the specific ${party}: correct the reference, or remove it.`,
      };
    }
    const compared = (links: Link[]): unknown[] =>
      comparison === 'references' ? textsOf(links) : resolveAll(links, context);
    const headers = entryResources(bundle, 'MessageHeader');
    const expected = linksOf(headers, side.organizations);
    const theirs = compared(expected);
    const agreesIn = (name: string): boolean =>
      isDeepStrictEqual(compared(linksOf(parties, (member) => objects(member[name]))), theirs);
    const agrees = theirs.length > 0 && (agreesIn('managingOrganization') || agreesIn('organization'));
    return agrees || explain(side, parties, expected, headers);
  });
}

export function senderBelongsToHeader(comparison: ComparedBy): Invariant {
  return belongsToHeader(
    {
      key: 'medcom-careCommunication-11',
      party: 'sender',
      role: 'sender',
      element: 'extension',
      parties: (communication) => objects(communication, 'extension', 'valueReference'),
      organizations: (header) => objects(header.sender),
    },
    comparison,
  );
}

export function recipientBelongsToHeader(comparison: ComparedBy): Invariant {
  return belongsToHeader(
    {
      key: 'medcom-careCommunication-12',
      party: 'recipient',
      role: 'receiver',
      element: 'recipient',
      parties: (communication) => objects(communication.recipient),
      organizations: (header) => objects(header, 'destination', 'receiver'),
    },
    comparison,
  );
}
