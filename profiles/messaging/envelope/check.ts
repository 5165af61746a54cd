import type { Format } from '../../../fhir/document.js';
import type { Finding } from '../../../fhir/finding.js';
import type { Resource } from '../../../fhir/value.js';
import { listOf, quote } from '../../../fhir/wording.js';
import { formatBytes } from '../../../io/limits.js';
import type { Release } from '../../catalogue/release.js';
import type { WrittenRule } from '../../written/rule.js';
import { type Message, messageIn } from '../reading/message.js';
import { base64Length, largestEnvelope, messageSize } from '../written/size.js';
import { type EnvelopeFault, envelopeRules, locateFaults } from './rules.js';
import { childrenNamed, descendant, type XmlElement } from './tree.js';
import type { Envelope } from './unwrap.js';

/** Reports an element that is there and whose value does not fit. */
type Expect = (
  rule: WrittenRule,
  element: XmlElement | undefined,
  fits: (value: string) => boolean,
  instead: string,
) => void;

function checkParties(root: XmlElement, message: Message, expect: Expect): void {
  const parties = [
    ['SenderID', 'sender', [message.sender]],
    ['ReceiverID', 'receiver', message.receivers],
  ] as const;
  for (const [name, role, stated] of parties) {
    const element = descendant(root, name);
    const glns = stated.flatMap(({ gln }) => gln ?? []);
    if (element?.attributes.get('EndPointType') !== 'EAN' || glns.length === 0) continue;
    expect(
      envelopeRules.parties,
      element,
      (value) => glns.includes(value),
      `the message's ${role} has the GLN ${quote(glns[0])}`,
    );
  }
}

function checkNaming(document: XmlElement | undefined, message: Message, release: Release, expect: Expect): void {
  const { type, postfixes } = release.standard?.message?.envelope ?? {};
  if (!type || !postfixes) return;
  const names = postfixes(message).map((postfix) => `${type}#${postfix}`);
  const fitsName = (value: string): boolean =>
    names.length > 0 ? names.includes(value) : value.startsWith(`${type}#`);
  const expected = names.length > 0 ? listOf(names.map(quote), 'or') : `${type} with a postfix`;
  expect(envelopeRules.name, descendant(document, 'Name'), fitsName, `the message calls for ${expected}`);

  // MedCom writes both "2.0" and "2.0.0", so only the major version is compared.
  const [major] = release.version.split('.');
  const fitsVersion = (value: string): boolean => /^(\d+)\.\d+(?:\.\d+)?$/.exec(value)?.[1] === major;
  expect(envelopeRules.version, descendant(document, 'Version'), fitsVersion, `the message follows version ${major}.x`);
}

/** Checks an envelope against the message that it holds. The findings are located in the envelope's text. */
export function checkEnvelope(envelope: Envelope, resource: Resource, format: Format, release?: Release): Finding[] {
  const { root, text, contentBytes } = envelope;
  const faults: EnvelopeFault[] = [];
  const expect: Expect = (rule, element, fits, instead) => {
    const value = element?.text.trim() ?? '';
    if (!element || fits(value)) return;
    faults.push({
      rule,
      path: element.path,
      offset: element.offset,
      message: `${element.name} is ${quote(value)}, but ${instead}.`,
    });
  };
  const meta = descendant(root, 'Message', 'MetaInformation');
  const [document, transport] = [descendant(meta, 'Document'), descendant(meta, 'Transport')];
  const mime = childrenNamed(transport, 'ServiceTag').find(({ attributes }) => attributes.get('name') === 'MCM:MIME');
  const encodedBytes = base64Length(contentBytes);
  const fitsSize = (value: string): boolean =>
    !/^\d+$/.test(value) || [contentBytes, encodedBytes].includes(Number(value));

  expect(envelopeRules.format, descendant(document, 'Format'), (value) => value === 'HL7', 'the content is FHIR');
  expect(envelopeRules.size, descendant(document, 'SizeInBytes'), fitsSize, `the message has ${contentBytes} bytes`);
  expect(
    envelopeRules.reliable,
    descendant(transport, 'Type'),
    (value) => value === 'reliable',
    'FHIR messages are sent reliably',
  );
  expect(
    envelopeRules.mime,
    mime,
    (value) => value === `application/fhir+${format}`,
    `the message is application/fhir+${format}`,
  );

  const message = release && messageIn(release, resource);
  // The schema lets any letter go without these, but a FHIR message may not.
  const demand = (rule: WrittenRule, parent: XmlElement | undefined, name: string, what: string): void => {
    if (parent)
      faults.push({
        rule,
        path: `${parent.path}.${name}`,
        offset: parent.offset,
        message: `${parent.name} has no ${what}.`,
      });
  };
  if (!transport) demand(envelopeRules.mime, meta, 'Transport', 'Transport, and so no service tag MCM:MIME');
  else if (!mime) demand(envelopeRules.mime, transport, 'ServiceTag', 'service tag MCM:MIME');
  if (message && release.standard?.message?.envelope && !descendant(document, 'Version'))
    demand(envelopeRules.version, document, 'Version', 'Version');

  if (release && message) {
    checkParties(root, message, expect);
    checkNaming(document, message, release, expect);
  }
  // When the message alone is too large, it has that finding itself.
  if (text.length > largestEnvelope && encodedBytes <= largestEnvelope) {
    faults.push({
      rule: messageSize,
      path: root.path,
      offset: root.offset,
      message: `The envelope is ${formatBytes(text.length)}.`,
    });
  }
  return locateFaults(
    faults.toSorted((first, second) => first.offset - second.offset),
    text,
  );
}
