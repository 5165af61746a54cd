import { type Finding, findingOf } from '../../../fhir/finding.js';
import { positionsAt } from '../../../io/text/position.js';
import type { Release } from '../../catalogue/release.js';
import { sources, type WrittenRule, writtenRule } from '../../written/rule.js';

function rule(name: string, summary: string, fix: string): WrittenRule {
  return writtenRule({ name: `envelope-${name}`, summary, fix, source: sources.envelope });
}

export const envelopeRules = {
  // Without a message there is nothing to call valid, so this one is an error, like a file that is not FHIR.
  data: {
    id: 'fhir/envelope-data',
    layer: 'fhir',
    severity: 'error',
    summary: 'A VANSEnvelope holds one FHIR message, in base64, in Message/Data.',
    fix: "Encode the message's UTF-8 bytes as base64, in one piece, and send each message in an envelope of its own.",
    source: sources.envelope,
  } satisfies WrittenRule,
  structure: rule(
    'structure',
    'A VANSEnvelope has the namespace, elements, order and value formats of version 1.0.4.',
    'Write the envelope from its schema, and validate it against that.',
  ),
  parties: rule(
    'parties',
    "The envelope goes from the GLN of the message's sender to the GLN of one of its receivers.",
    'Take SenderID and ReceiverID from the organisations that the header refers to.',
  ),
  format: rule('format', 'The Format of a FHIR message is "HL7".', 'Write HL7, for JSON and XML alike.'),
  name: rule(
    'name',
    'The Name is the standard\'s type number, with the message\'s category, response code or event after a "#".',
    'Write MCM:FDIS91#<category>, MCM:FCTL#<response code> or MCM:FDIS20#<activity>.',
  ),
  version: rule(
    'version',
    "The Version is that of the message's standard.",
    "Write the version from MedCom's catalogue of standards, such as 5.0.",
  ),
  size: rule(
    'size',
    'SizeInBytes is the size of the message.',
    'Count the bytes of the message before base64, not its characters.',
  ),
  mime: rule(
    'mime',
    'The service tag MCM:MIME names the format that the message is in.',
    'Write application/fhir+json or application/fhir+xml.',
  ),
  reliable: {
    ...rule('reliable', 'The transport Type is "reliable" or left out.', 'Write reliable, or remove Type.'),
    source: sources.reliableEnvelopes,
  },
};

export function envelopeRulesOf({ message, standard }: Release): WrittenRule[] {
  const unpublished = standard?.message?.envelope ? [] : [envelopeRules.name, envelopeRules.version];
  return message ? Object.values(envelopeRules).filter((own) => !unpublished.includes(own)) : [];
}

export interface EnvelopeFault {
  rule: WrittenRule;
  path: string;
  offset: number;
  message: string;
}

export function locateFaults(faults: readonly EnvelopeFault[], text: string): Finding[] {
  if (faults.length === 0) return [];
  const positions = positionsAt(
    text,
    faults.map(({ offset }) => offset),
  );
  return faults.map(({ rule: broken, path, message }, index) => ({
    ...findingOf(broken, path, message),
    ...positions[index],
  }));
}
