import { expect, it } from 'vitest';
import { describePublished } from '../../test-support/published.js';
import { publishedMessages } from '../../test-support/published-files.js';
import { askFhirJs } from './fhir-js.js';
import { askMedplum } from './medplum.js';

describePublished('the peers', () => {
  it.each([
    ['Medplum', askMedplum],
    ['fhir', askFhirJs],
  ])("%s accepts MedCom's example, and not without what only a profile demands", (_, ask) => {
    const ig = 'acknowledgement@2.0.3';
    const message = JSON.parse(publishedMessages(ig)[0].text);
    const verdict = () => ask({ op: 'validate', ig, format: 'json', content: JSON.stringify(message) }).valid;
    expect(verdict()).toBe(true);
    delete message.entry[0].resource.sender;
    expect(verdict()).toBe(false);
  });
});
