import { describe, expect, it } from 'vitest';
import { writeResource } from '../../../fhir/document.js';
import { sample } from '../../../generators/arbitraries/basics.js';
import { wrapInEnvelope } from '../../../generators/messaging/envelope.js';
import { message } from '../../../generators/messaging/threads.js';
import type { MessageOptions } from '../../../generators/standards.js';
import { builtInRelease, messageReleases } from '../../catalogue/releases.js';
import { withoutPatch } from '../../catalogue/versions.js';
import { validateContent } from '../../validate.js';
import { isEnvelope, unwrapEnvelope } from './unwrap.js';

function wrapped(ig: string, options: MessageOptions, format: 'json' | 'xml' = 'json', seed: number = 1) {
  const release = builtInRelease(ig)!;
  const resource = sample(message(release, options), seed);
  return wrapInEnvelope(resource, writeResource(resource, format), format, release);
}

const envelope = wrapped('carecommunication', { action: 'new', category: 'nursing' });
const withData = (data: string) => envelope.replace(/(?<=<Data>)[^<]*/, data);
const summary = (text: string) =>
  validateContent(text).findings.map(({ line, column, rule, message: said }) => `${line}:${column} ${rule} ${said}`);

describe('a VANSEnvelope', () => {
  it.each(messageReleases)('around a generated message of $id passes --strict', ({ id }) => {
    for (const seed of [1, 2, 3, 4]) {
      const format = seed % 2 ? 'json' : 'xml';
      const result = validateContent(wrapped(id, {}, format, seed), { strict: true });
      expect(result).toMatchObject({ valid: true, findings: [], ig: builtInRelease(withoutPatch(id)).id, format });
    }
  });

  it.each([
    ['prefixes', envelope.replace(/<(\/?)(?=[A-Z])/g, '<$1v:').replace('xmlns=', 'xmlns:v=')],
    [
      'a byte-order mark, CRLF and a comment',
      `\ufeff${envelope.replace('<VANS', '<!-- x -->\n<VANS').replaceAll('\n', '\r\n')}`,
    ],
    ['base64 in lines', envelope.replace(/(?<=<Data>)[^<]*/, (data) => `\n${data.replace(/.{76}/g, '$&\r\n')}\n`)],
    ['base64 in CDATA', withData('<![CDATA[$&]]>')],
    ['a time without a zone', envelope.replace(/(?<=<SentDateTime>)[^<]*/, '2026-01-01T12:00:00')],
    ['the version 5.0.0', envelope.replace('>5.0<', '>5.0.0<')],
    ['a receiver that is no GLN', envelope.replace(/<ReceiverID.*?</, '<ReceiverID EndPointType="VANS">kmd<')],
  ])('may have %s', (_, text) => {
    expect(summary(text)).toEqual([]);
  });

  it.each(['admit-inpatient', 'AdmissionInpatient'])("may have the HospitalNotification's postfix %s", (postfix) => {
    const text = wrapped('hospitalnotification', { notifications: [{ event: 'admission', stay: 'inpatient' }] });
    expect(summary(text.replace(/#[^<]*/, `#${postfix}`))).toEqual([]);
  });

  it.each([
    [
      envelope.replace('#nursing', '#other'),
      '12:9 written/envelope-name Name is "MCM:FDIS91#other", but the message calls for "MCM:FDIS91#nursing".',
    ],
    [
      envelope.replace('>5.0<', '>4.0.0<'),
      '13:9 written/envelope-version Version is "4.0.0", but the message follows version 5.x.',
    ],
    [
      envelope.replace('fhir+json', 'fhir+xml'),
      '19:9 written/envelope-mime ServiceTag is "application/fhir+xml", but the message is application/fhir+json.',
    ],
    [
      envelope.replace(' EndPointType="EAN"', ''),
      '3:3 written/envelope-structure SenderID has no attribute EndPointType.',
    ],
    [envelope.replace(/<Format>.*/, ''), '10:7 written/envelope-structure Document has no Format.'],
    [
      envelope.replace('<Format>', '<Kind/><Format>'),
      '11:9 written/envelope-structure "Kind" is no element of Document.',
    ],
    [
      envelope.replace(/(?<=<SizeInBytes>)\d+/, '2 kB'),
      '14:9 written/envelope-structure SizeInBytes is "2 kB", but it must be a whole number.',
    ],
  ])('gives one located warning: %#', (text, expected) => {
    expect(summary(text)).toEqual([expected]);
    expect(validateContent(text).valid).toBe(true);
    expect(validateContent(text, { strict: true }).valid).toBe(false);
  });

  it.each([
    ['no Data', envelope.replace(/<Data>.*/, ''), 'fhir/envelope-data'],
    ['no Message', envelope.replace(/<Message>.*<\/Message>/s, ''), 'fhir/envelope-data'],
    ['two Messages', envelope.replace(/<Message>.*<\/Message>/s, '$&$&'), 'fhir/envelope-data'],
    ['empty Data', withData(' '), 'fhir/envelope-data'],
    ['JSON as it is', withData('{"resourceType": "Bundle"}'), 'fhir/envelope-data'],
    ['XML as it is', withData('<Bundle xmlns="http://hl7.org/fhir"/>'), 'fhir/envelope-data'],
    ['base64 for URLs', withData('ab-_'), 'fhir/envelope-data'],
    ['an EDIFACT letter', withData(btoa("UNA:+.? 'UNB+UNOC:3")), 'fhir/not-fhir'],
    ['its end cut off', envelope.slice(0, -30), 'fhir/xml-syntax'],
    ['a DTD', envelope.replace('<VANS', '<!DOCTYPE VANSEnvelope [<!ENTITY a "b">]><VANS'), 'fhir/xml-dtd'],
  ])('with %s is invalid', (_, text, rule) => {
    expect(validateContent(text)).toMatchObject({ valid: false, findings: [{ rule, severity: 'error' }] });
  });

  it('may be a receipt, which holds no message', () => {
    const original = /(?<=<MetaInformation>).*(?=<\/MetaInformation>)/s.exec(envelope)![0];
    const id = '<OriginalEnvelopeIdentifier>11111111-1111-4111-8111-111111111111</OriginalEnvelopeIdentifier>';
    const receipt = `<Receipt><PositiveMessage>${id}<OriginalMessage>${original}</OriginalMessage></PositiveMessage></Receipt>`;
    expect(unwrapEnvelope(envelope.replace(/<Message>.*<\/Message>/s, receipt))).toEqual({
      receipt: true,
      findings: [],
    });
  });

  it('gives a bounded number of findings for a flood of elements', () => {
    const { findings, content } = unwrapEnvelope(envelope.replace('</Document>', `${'<x/>'.repeat(50_000)}$&`));
    expect(content).toBeDefined();
    expect(findings.length).toBeLessThan(600);
  });

  it.each([
    ['<?xml version="1.0"?><a:VANSEnvelope xmlns:a="x">', true],
    ['<VANSEnvelopes>', false],
    ['<Bundle><VANSEnvelope/></Bundle>', false],
    ['{"VANSEnvelope": 1}', false],
  ])('is told by its root: %s', (text, expected) => {
    expect(isEnvelope(text)).toBe(expected);
  });
});
