import { expect, it } from 'vitest';
import { objects } from '../fhir/select.js';
import type { FhirObject, FhirValue, Resource } from '../fhir/value.js';
import type { Order } from '../generators/order.js';
import { fileOf, fulfil, judged } from './judging.js';
import type { Specimen } from './specimen.js';

/** Other values than those ordered, or a change to the message afterwards. */
type Slip = object | ((message: Specimen, previous?: Resource) => unknown);

export const uuid = '5d0f7c1e-8a34-4b6f-9c52-7e1a3b9d4f60';
export const episodesOfCare = [{ type: 'local', id: uuid }];
export const third = { sor: '123456000016001', gln: '5790000209354' };
export const link = { title: 'Link', url: 'https://a.test/a' };

export function valueIn(node: FhirObject, name: string): FhirValue | undefined {
  const extension = objects(node.extension).find((one) => one[name]);
  if (!extension) throw new Error(`No extension has ${name}.`);
  return extension[name];
}

export function set(type: string, change: FhirObject): (message: Specimen) => unknown {
  return (message) => {
    const resource = message.one(type);
    if (!resource) throw new Error(`The message has no ${type}.`);
    return Object.assign(resource, change);
  };
}

export function should(place: string, what: string, found: string, wanted: string): string {
  return `${place}: ${what} is "${found}", but should be "${wanted}".`;
}

export function missing(place: string, what: string, wanted: string): string {
  return `${place}: ${what} is missing. It should be "${wanted}".`;
}

/** The suite's own findings, when a system carries out `order` with a slip. */
export async function slips(ig: string, order: Order, slip: Slip): Promise<string[]> {
  const message = fulfil(ig, { ...order, ...(typeof slip === 'function' ? {} : slip) });
  if (typeof slip === 'function') slip(message, order.previous && JSON.parse(order.previous.content));
  const { findings } = await judged(ig, { suite: 'producer', format: 'json', steps: [{ order }] }, () =>
    fileOf(message),
  );
  if (!findings) throw new Error('The message was not judged.');
  return findings
    .filter(({ rule }) => /^(?:order|thread|answer)\//.test(rule))
    .map((finding) => `${finding.rule} ${message.lineOf(finding)}`);
}

export function cases(title: string, ig: string, order: () => Order, rows: [object, Slip, ...string[]][]): void {
  it.each(rows)(`${title} %#: %j, written with %j`, async (ordered, slip, ...expected) => {
    expect(await slips(ig, { ...order(), ...ordered }, slip)).toEqual(expected);
  });
}
