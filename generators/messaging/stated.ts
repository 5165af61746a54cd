import { systems } from '../../profiles/codes/urls.js';
import type { StatedParty } from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { sorEndpointPrefix } from '../building/resources.js';
import type { Party, Patient } from '../domain.js';

// A message's reading as the values of an order.

/** The SOR id may stand only in the endpoint. */
export function partyOf(stated: StatedParty): Partial<Party> {
  const { node: _, endpoint = '', ...party } = stated;
  const inEndpoint = endpoint.startsWith(sorEndpointPrefix) ? endpoint.slice(sorEndpointPrefix.length) : undefined;
  return { ...party, sor: party.sor ?? inEndpoint };
}

function wholeParty(stated: StatedParty): Party | undefined {
  const { sor, gln, ...rest } = partyOf(stated);
  return sor && gln ? { sor, gln, ...rest } : undefined;
}

/** A party that lacks its SOR id or its GLN is left out. */
export function partiesOf({ sender, receiver }: Message): { sender?: Party; receiver?: Party } {
  return { sender: wholeParty(sender), receiver: wholeParty(receiver) };
}

/** The patient's number and name. */
export function patientOf({ patient }: Message): Patient | undefined {
  if (!patient?.node.name) return undefined;
  const { family = '', given, identifier: { system, value } = {} } = patient;
  if (system === systems.cpr || value === undefined) return { family, given, cpr: value };
  return {
    family,
    given,
    ecpr: system === systems.xEcpr ? { type: 'x-ecpr', value } : { type: 'd-ecpr', value, system },
  };
}
