import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkedReply, readLine, replyOfBody } from './reply.js';
import { SystemError } from './system.js';

const validate = { op: 'validate', ig: 'x', format: 'json', content: '' } as const;
const receive = { op: 'receive', format: 'json', content: '' } as const;
const produce = { op: 'produce', ig: 'x', format: 'json', order: {} } as any;

const readReply = (line: string, request: any, id: string) => checkedReply(readLine(line, [id]).reply, request);

describe('a line', () => {
  it.each([
    ['{"id":"1","valid":false}', validate, { valid: false, issues: [] }],
    ['{"id":1,"valid":true,"content":null,"unsupported":false,"issues":null}\r', validate, { valid: true, issues: [] }],
    ['{"id":"1","content":null}', receive, { content: null }],
    ['{"id":"1","content":"x","unsupported":true}', produce, { unsupported: true }],
  ])('reads %s', (line, request, reply) => {
    expect(readReply(line, request, '1')).toEqual(reply);
  });

  it.each([
    ['Started in 2 s', validate, 'not one JSON object'],
    ['[]', validate, 'not one JSON object'],
    ['{"id":"2","valid":true}', validate, 'does not have the id "1"'],
    ['{"id":"1","valid":"false"}', validate, 'does not follow the adapter protocol'],
    ['{"id":"1","content":{"resourceType":"Bundle"}}', produce, 'does not follow the adapter protocol'],
    ['{"id":"1"}', receive, 'needs "content"'],
    ['{"id":"1","content":null}', produce, 'needs "content"'],
    ['{"id":"1","valid":true,"error":"Out of memory"}', validate, 'reported an error'],
  ])('refuses %s', (line, request, message) => {
    expect(() => readReply(line, request, '1')).toThrow(message);
  });

  it('gives a reply that fits the request, or a SystemError, whatever the line', () => {
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.boolean(), fc.constant('1'));
    const keys = ['valid', 'issues', 'content', 'unsupported', 'error', '__proto__'];
    const reply = fc
      .dictionary(fc.constantFrom(...keys), value)
      .map((fields) => JSON.stringify({ id: '1', ...fields }));
    const damaged = fc.tuple(reply, fc.nat(60), fc.string({ unit: 'binary', maxLength: 3 }));
    const line = fc.oneof(
      reply,
      fc.json(),
      damaged.map(([text, at, junk]) => text.slice(0, at) + junk + text.slice(at + 1)),
    );
    const property = fc.property(
      line,
      fc.constantFrom(validate, receive, produce),
      fc.boolean(),
      (text, request, isLine) => {
        let read: any;
        try {
          read = isLine || request.op === 'validate' ? readReply(text, request, '1') : replyOfBody(text, request);
        } catch (error) {
          return error instanceof SystemError;
        }
        if (read.unsupported === true) return true;
        if (request.op === 'validate') return typeof read.valid === 'boolean' && Array.isArray(read.issues);
        return typeof read.content === 'string' || (request.op === 'receive' && read.content === null);
      },
    );
    fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
  });
});

describe('replyOfBody', () => {
  it.each([
    ['\n', receive, { content: null }],
    ['{"resourceType":"Bundle"', produce, { content: '{"resourceType":"Bundle"' }],
    ['{"unsupported":true}', produce, { unsupported: true }],
  ])('reads %j', (body, request, reply) => {
    expect(replyOfBody(body, request)).toEqual(reply);
  });

  it.each(['', 'OK', '<!DOCTYPE html><html></html>'])('refuses %j as a message', (body) => {
    expect(() => replyOfBody(body, produce)).toThrow(SystemError);
  });
});
