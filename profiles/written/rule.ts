import type { Format } from '../../fhir/document.js';
import type { Place, Rule } from '../../fhir/finding.js';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../catalogue/release.js';
import type { ClinicalDocument } from '../document/reading.js';
import type { Message, Sending } from '../messaging/reading/message.js';
import type { Resolve } from '../messaging/reading/values.js';
import type { NarrativeDuties } from './narrative/duties.js';

export const governancePages = 'https://medcomdk.github.io/MedCom-FHIR-Communication/assets/documents';
export const guidePages = 'https://medcomfhir.dk/ig';

/** The pages that state the written rules which several standards share. */
export const sources = {
  general: 'https://medcomdk.github.io/MedComLandingPage/assets/documents/GeneralGovernanceFHIRStandards.html',
  network: `${governancePages}/030_Governance-for-Network-Layer.html`,
  reliableEnvelopes: `${governancePages}/032_Reliable_Messaging-VANSEnvelope.html`,
  exchange: `${governancePages}/040_Governance4FHIR-Messaging.html`,
  reliableMessaging: `${governancePages}/043_Reliable_Messaging-FHIR.html`,
  messages: `${governancePages}/050_Governance-for-MedCom-FHIR-Messages.html`,
  identifiers: `${governancePages}/052.2_MessageHeader_Identifiers_Timestamps.html`,
  episodeOfCare: `${governancePages}/080_Governance-for-episode-of-care-identifiers.html`,
  envelope: `${governancePages}/FHIRMessages_NetworkEnvelopes_EN.html`,

  patient: `${guidePages}/core/2.2.0/StructureDefinition-medcom-core-patient.html`,
  assignedIdentifier: `${guidePages}/core/StructureDefinition-medcom-assigned-identifier.html`,
  contact: `${guidePages}/core/StructureDefinition-medcom-core-contact-extension.html`,
  diagnosticReport: `${guidePages}/core/StructureDefinition-medcom-core-diagnosticreport.html`,
  header: `${guidePages}/messaging/StructureDefinition-medcom-messaging-messageHeader.html`,
  provenance: `${guidePages}/messaging/StructureDefinition-medcom-messaging-provenance.html`,
} as const;

export interface RuleText {
  /** The id without `written/`. */
  name: string;
  summary: string;
  fix: string;
  source: string;
}

export interface WrittenRule extends Rule {
  /** For a rule that turns on what the profiles hold. Otherwise it applies where its guide lists it. */
  appliesTo?(release: Release): boolean;
}

export type Report = (at: Place, message: string) => void;

/** A rule that one file can break. */
export interface FileRule extends WrittenRule {
  /** Published rules with the same intent. When one of them fails, this rule keeps quiet. */
  completes?: readonly string[];
  /** Elements of entries that it compares with others, as in `Provenance.target`. An error in one keeps it quiet. */
  restsOn?: readonly string[];
  /** It looks only where the engine met a certain invariant, so it can run without `appliesTo`, which loads every profile. */
  followsInvariant?: true;
  check(subject: CheckedContent, report: Report): void;
}

export function isFileRule(rule: WrittenRule): rule is FileRule {
  return 'check' in rule;
}

export function writtenRule({ name, summary, fix, source }: RuleText): WrittenRule {
  return { id: `written/${name}`, layer: 'written', severity: 'warning', summary, fix, source };
}

type Definition<Checked> = RuleText &
  Pick<FileRule, 'completes' | 'restsOn'> & { check(checked: Checked, report: Report): void };

/** A rule on resources, whether they stand in a message or on their own. */
export function resourceRule(definition: Definition<CheckedContent>): FileRule {
  const { completes, restsOn, check } = definition;
  return { ...writtenRule(definition), completes, restsOn, check };
}

export function messageRule(definition: Definition<Message>): FileRule {
  return resourceRule({ ...definition, check: ({ message }, report) => message && definition.check(message, report) });
}

export function documentRule({
  check,
  ...text
}: RuleText & { check(document: ClinicalDocument, report: Report, subject: CheckedContent): void }): FileRule {
  return resourceRule({
    ...text,
    check: (subject, report) => subject.document && check(subject.document, report, subject),
  });
}

/** One file, as the rules see it. */
export interface CheckedContent {
  root: Resource;
  release: Release;
  text: string;
  format: Format;
  message?: Message;
  document?: ClinicalDocument;
  /** A message's or document's entries, or else the resources that are held to one of MedCom's profiles. */
  resources: readonly Resource[];
  ofType(type: string): readonly Resource[];
  resolve: Resolve;
  /** The Provenances that the file's author answers for. In a message, the earlier ones are only passed on. */
  ownSendings: readonly Sending[];
  duties: NarrativeDuties;
  /** The paths of XML values that held a raw line break. */
  rawLineBreaks: readonly string[];
  pathOf(place: Place): string;
  /** Whether the `fhir` or `profile` layer already has an error there. */
  isFaulty(place: Place): boolean;
}
