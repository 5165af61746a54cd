import type { Breaker } from '../../breakers/breaker.js';
import { named } from '../../breakers/written.js';

function inEnvelope(
  id: Pick<Breaker, 'rule' | 'name'>,
  description: string,
  pattern: RegExp,
  replacement: string,
): Breaker {
  return {
    ...id,
    needs: 'envelope',
    apply: () => ({ description, rewrite: (text) => text.replace(pattern, replacement) }),
  };
}

function withValue(name: string, description: string, element: string, value: string): Breaker {
  return inEnvelope(named(`envelope-${name}`), description, new RegExp(`>[^<]*(?=</${element}>)`), `>${value}`);
}

const data = (name: string): Pick<Breaker, 'rule' | 'name'> => ({ rule: 'fhir/envelope-data', name });

export const envelopeBreakers: Breaker[] = [
  inEnvelope(data('missing'), 'The envelope has no Data.', /\s*<Data>[^<]*<\/Data>/, ''),
  inEnvelope(data('cut-short'), "The envelope's base64 lacks its last character.", /.(?=<\/Data>)/, ''),
  inEnvelope(
    named('envelope-structure/order'),
    'ReceiverID stands before SenderID.',
    /(<SenderID.*)(\s+)(<ReceiverID.*)/,
    '$3$2$1',
  ),
  inEnvelope(named('envelope-structure/namespace'), 'The envelope has no namespace.', / xmlns="[^"]*"/, ''),
  withValue('structure/identifier', 'The EnvelopeIdentifier is no UUID.', 'EnvelopeIdentifier', '4711'),
  withValue(
    'parties',
    "The envelope goes to another GLN than the message's receiver's.",
    'ReceiverID',
    '9529999999993',
  ),
  withValue('format', 'The Format is "XML".', 'Format', 'XML'),
  inEnvelope(named('envelope-name'), 'The Name lacks its postfix.', /#[^<]*(?=<\/Name>)/, ''),
  withValue('version', 'The Version is 1.0.', 'Version', '1.0'),
  withValue('size', 'SizeInBytes is 0.', 'SizeInBytes', '0'),
  withValue('mime', 'The service tag MCM:MIME is "text/xml".', 'ServiceTag', 'text/xml'),
  inEnvelope(named('envelope-version/missing'), 'The envelope has no Version.', /\s*<Version>.*/, ''),
  inEnvelope(named('envelope-mime/missing'), 'The envelope has no service tag MCM:MIME.', /\s*<ServiceTag.*/, ''),
  inEnvelope(
    named('envelope-mime/no-transport'),
    'The envelope has no Transport.',
    /\s*<Transport>[^]*<\/Transport>/,
    '',
  ),
  withValue('reliable', 'The transport is "unreliable".', 'Type', 'unreliable'),
];
