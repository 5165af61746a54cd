import type { Format } from '../fhir/document.js';
import { ReferenceIndex } from '../fhir/references.js';
import { firstString } from '../fhir/select.js';
import type { Resource } from '../fhir/value.js';
import { escapeText } from '../fhir/xml/escape.js';
import { documentName } from '../profiles/envelope/naming.js';
import { envelopeNamespace } from '../profiles/envelope/tree.js';
import type { Release } from '../profiles/release.js';
import { type Message, readMessage, receiversOf } from '../profiles/written/message.js';
import { glnOf } from '../profiles/written/values.js';
import { uuidsFrom } from './stamp.js';

/** For a message that is too broken to name its own. GS1 keeps the prefix 952 for examples. */
const standInGln = '9520000000004';
const standInTime = '2026-01-01T12:00:00+01:00';

function endPoint(name: string, organization: Resource | undefined): string {
  const gln = glnOf(organization) ?? '';
  return `<${name} EndPointType="EAN">${/^\d{1,18}$/.test(gln) ? gln : standInGln}</${name}>`;
}

/** MedCom publishes no type number for HomeCareObservation, so the guide's name stands in. */
function nameOf(message: Message | undefined, release: Release): string {
  const name = message && documentName(message);
  if (!name) return `MCM:${escapeText(release.guide)}`;
  const [postfix = ''] = name.postfixes;
  return `${name.type}#${/^[\w-]{1,64}$/.test(postfix) ? postfix : 'other'}`;
}

function versionOf({ message, version }: Release): string {
  const [major] = version.split('.');
  return message?.standard === 'carecommunication' && Number(major) >= 5 ? `${major}.0` : `${major}.0.0`;
}

/** A VANSEnvelope around `content`, which is `resource` in `format`, sound or not. The same message gives the same envelope. */
export function wrapInEnvelope(
  resource: Resource,
  content: string | Uint8Array,
  format: Format,
  release: Release,
): string {
  const message = readMessage(resource, release, new ReferenceIndex(resource));
  const bytes = Buffer.from(content);
  const time = firstString(resource.timestamp) ?? '';
  return `<?xml version="1.0" encoding="UTF-8"?>
<VANSEnvelope xmlns="${envelopeNamespace}">
  ${endPoint('SenderID', message?.sender)}
  ${endPoint('ReceiverID', message && receiversOf(message)[0])}
  <EnvelopeIdentifier>${uuidsFrom(`envelope ${firstString(resource.id)} ${format}`)()}</EnvelopeIdentifier>
  <SentDateTime>${/^[\d-]{10}T[\d:]{8}[\d:.Z+-]*$/.test(time) && Date.parse(time) ? time : standInTime}</SentDateTime>
  <Message>
    <MetaInformation>
      <Identifier>${uuidsFrom(`enveloped ${firstString(message?.header, 'id')} ${format}`)()}</Identifier>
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
