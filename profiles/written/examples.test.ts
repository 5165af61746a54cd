import { expect, it } from 'vitest';
import { publishedMessages, publishedXmlExamples } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { MessageSet } from '../messaging/across/message-set.js';
import { validateContent } from '../validate.js';

/** How many messages break each rule. Each warning was traced to the data, and docs/rules.md tells the causes. */
const expected: Record<string, Record<string, number>> = {
  'carecommunication@5.0.2': {
    'bundle-id': 2,
    'earlier-segments': 1,
    'episode-of-care-identifier': 1,
    'forward-attachment': 1,
    'legacy-reference': 1,
    'narrative-attachment': 3,
    'narrative-content': 8,
    'reply-segments': 1,
    'segment-provenance': 3,
    'source-endpoint': 1,
    'thread-id-reused': 1,
    'uuid-v4': 5,
  },
  'carecommunicationtestscripts@5.0.0': {
    'bundle-id': 32,
    'ecpr-with-cpr': 4,
    'narrative-attachment': 6,
    'narrative-content': 32,
    'segment-provenance': 3,
    'source-endpoint': 2,
    'thread-id-reused': 4,
    'uuid-v4': 1,
  },
  'carecommunication@4.0.3': {
    'bundle-id': 2,
    'earlier-segments': 1,
    'legacy-reference': 1,
    'narrative-attachment': 3,
    'narrative-content': 8,
    'reply-segments': 1,
    'segment-provenance': 5,
    'source-endpoint': 1,
    'thread-id-reused': 2,
    'uuid-v4': 5,
  },
  'carecommunication@2.1.0': { 'bundle-id': 5, 'legacy-reference': 1, 'narrative-content': 2, 'uuid-v4': 1 },
  'acknowledgement@2.0.3': {
    'acknowledgement-identifier': 2,
    'narrative-content': 1,
    'provenance-target': 1,
    'source-endpoint': 1,
  },
  'hospitalnotification@3.0.2': { 'bundle-id': 6, 'resource-id': 8 },
  'homecareobservation@1.2.1': { 'bundle-id': 4, 'narrative-content': 2, 'provenance-history': 2 },
};

function messagesByRule(files: { name: string; text: string }[]) {
  const set = new MessageSet();
  const broken = files.map(({ name, text }) => {
    const { findings, resource, release } = validateContent(text);
    set.add(name, resource!, release);
    return findings.filter(({ layer }) => layer === 'written');
  });
  const across = set.findings();
  const counts: Record<string, number> = {};
  files.forEach(({ name }, index) => {
    const rules = [...broken[index], ...(across.get(name) ?? [])].map(({ rule }) => rule.replace('written/', ''));
    for (const rule of new Set(rules)) counts[rule] = (counts[rule] ?? 0) + 1;
  });
  return counts;
}

describePublished("the written rules on MedCom's messages", () => {
  it.each(Object.keys(expected))('gives only true warnings in %s', (id) => {
    expect(messagesByRule(publishedMessages(id))).toEqual(expected[id]);
  });

  it.each(Object.keys(expected).filter((id) => !id.includes('testscripts')))('gives the same in XML in %s', (id) => {
    const messages = publishedXmlExamples(id).filter(({ name }) => name.includes('Bundle-'));
    expect(messagesByRule(messages)).toEqual(expected[id]);
  });
});
