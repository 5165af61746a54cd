import type { Format } from '../../fhir/document.js';
import { firstString } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { escapeText } from '../../fhir/xml/text.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { inRange } from '../../profiles/catalogue/versions.js';
import { envelopeNamespace } from '../../profiles/messaging/envelope/tree.js';
import type { StatedParty } from '../../profiles/messaging/reading/content.js';
import { type Message, messageIn } from '../../profiles/messaging/reading/message.js';
import { uuidsFrom } from '../building/stamp.js';

import { createHash } from 'node:crypto';

/** For a message that is too broken to name its own. GS1 keeps the prefix 952 for examples. */
const standInGln = '9520000000004';
const standInTime = '2026-01-01T12:00:00+01:00';

function endPoint(name: string, { gln = '' }: StatedParty = {}): string {
  return `<${name} EndPointType="EAN">${/^\d{1,18}$/.test(gln) ? gln : standInGln}</${name}>`;
}

/** Where MedCom publishes no type number, the guide's name stands in. */
function nameOf(message: Message | undefined, release: Release): string {
  const name = release.standard?.message?.envelope;
  if (!message || !name) return `MCM:${escapeText(release.guide)}`;
  const [postfix = ''] = name.postfixes(message);
  return `${name.type}#${/^[\w-]{1,64}$/.test(postfix) ? postfix : 'other'}`;
}

function versionOf({ standard, version }: Release): string {
  const [major] = version.split('.');
  const range = standard?.message?.envelope?.shortVersion;
  return range !== undefined && inRange(version, range) ? `${major}.0` : `${major}.0.0`;
}

/** A VANSEnvelope around `content`, which is `resource` in `format`, sound or not. The same message gives the same envelope. */
export function wrapInEnvelope(
  resource: Resource,
  content: string | Uint8Array,
  format: Format,
  release: Release,
): string {
  const message = messageIn(release, resource);
  const bytes = Buffer.from(content);
  // Any change of content calls for two new identifiers.
  const uuid = uuidsFrom(createHash('sha256').update(bytes).digest('hex'));
  const time = firstString(resource.timestamp) ?? '';
  return `<?xml version="1.0" encoding="UTF-8"?>
<VANSEnvelope xmlns="${envelopeNamespace}">
  ${endPoint('SenderID', message?.sender)}
  ${endPoint('ReceiverID', message?.receiver)}
  <EnvelopeIdentifier>${uuid()}</EnvelopeIdentifier>
  <SentDateTime>${/^[\d-]{10}T[\d:]{8}[\d:.Z+-]*$/.test(time) && Date.parse(time) ? time : standInTime}</SentDateTime>
  <Message>
    <MetaInformation>
      <Identifier>${uuid()}</Identifier>
      <Document>
        <Format>HL7</Format>
        <Name>${nameOf(message, release)}</Name>
        <Version>${escapeText(versionOf(release))}</Version>
        <SizeInBytes>${bytes.length}</SizeInBytes>
      </Document>
      <Transport>
        <Type>reliable</Type>
        <TransformMessage>false</TransformMessage>
        <ServiceTag name="MCM:MIME">application/fhir+${format}</ServiceTag>
      </Transport>
    </MetaInformation>
    <Data>${bytes.toString('base64')}</Data>
  </Message>
</VANSEnvelope>
`;
}
