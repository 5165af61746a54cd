import { ReferenceIndex } from '../../fhir/references.js';
import { entryResources, extensions, firstObject, firstString, objects, strings } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { profileUrl, systems } from '../codes/urls.js';
import {
  readParty,
  readPatient,
  readProvider,
  type StatedParty,
  type StatedPatient,
  type StatedProvider,
} from '../messaging/reading/content.js';
import { byType, identifierIn, type Resolve } from '../messaging/reading/values.js';
import { diagnosisStatuses, diagnosisTypes, documentSystems } from './codes.js';
import { runsOf, type TextRun, textOfRuns } from './html.js';

// What a document says, in an order's terms. Any part may be missing, and `node` is where a part stands.

export interface StatedSubject extends StatedPatient {
  cpr?: string;
  gender?: string;
  birthDate?: string;
}

export interface StatedCode {
  system?: string;
  code?: string;
  display?: string;
}

export interface StatedDiagnosis {
  node: Resource;
  icpc?: StatedCode;
  sks?: StatedCode;
  /** Of any other system, or of none. */
  otherCodes: StatedCode[];
  text?: string;
  status?: keyof typeof diagnosisStatuses;
  type?: keyof typeof diagnosisTypes;
  clinicalStatus?: string;
  recorded?: string;
  onset?: string;
  abatement?: string;
  /** Never to be shown to a user. */
  notes: string[];
}

export interface StatedObservation {
  node: Resource;
  /** Where it has one time, and no period. */
  time?: string;
  start?: string;
  end?: string;
  attachment?: FhirObject;
  /** Remarks in plain text. */
  notes: string[];
}

/** A note that is attached as HTML. */
export interface StatedNote {
  node: FhirObject;
  /** As it was sent, and so not safe to put in a page. */
  html: string;
  runs: TextRun[];
  text: string;
}

export interface StatedSection {
  node: FhirObject;
  title?: string;
  /** XHTML. */
  narrative?: string;
  entries: Resource[];
}

function attachmentOf(observation: Resource): FhirObject | undefined {
  const url = profileUrl('core', 'medcom-observation-value-attachment-extension');
  return firstObject(extensions(observation, url), 'valueAttachment');
}

export function bytesOf(attachment: FhirObject | undefined): Buffer | undefined {
  const data = firstString(attachment, 'data');
  return data === undefined ? undefined : Buffer.from(data, 'base64');
}

function keyOf<Key extends string>(codes: Record<Key, string>, found: string[]): Key | undefined {
  return (Object.keys(codes) as Key[]).find((key) => found.includes(codes[key]));
}

function readDiagnosis(node: Resource): StatedDiagnosis {
  const codes = objects(node.code, 'coding').map(({ system, code, display }): StatedCode => ({
    system: firstString(system),
    code: firstString(code),
    display: firstString(display),
  }));
  const [icpc, sks] = [documentSystems.icpc, documentSystems.sksDiagnosis].map((wanted) =>
    codes.find(({ system }) => system === wanted),
  );
  const categories = strings(node.category, 'coding', 'code');
  return {
    node,
    icpc,
    sks,
    otherCodes: codes.filter((code) => code !== icpc && code !== sks),
    text: firstString(node.code, 'text'),
    status: keyOf(diagnosisStatuses, categories),
    type: keyOf(diagnosisTypes, categories),
    clinicalStatus: firstString(node.clinicalStatus, 'coding', 'code'),
    recorded: firstString(node.recordedDate),
    onset: firstString(node.onsetDateTime),
    abatement: firstString(node.abatementDateTime),
    notes: strings(node.note, 'text'),
  };
}

function readObservation(node: Resource): StatedObservation {
  return {
    node,
    time: firstString(node.effectiveDateTime),
    start: firstString(node.effectivePeriod, 'start'),
    end: firstString(node.effectivePeriod, 'end'),
    attachment: attachmentOf(node),
    notes: strings(node.note, 'text'),
  };
}

export function readSubject(node: Resource): StatedSubject {
  const [gender, birthDate] = [firstString(node.gender), firstString(node.birthDate)];
  return { ...readPatient(node), cpr: identifierIn(node, systems.cpr), gender, birthDate };
}

function sectionsIn(holder: FhirObject): FhirObject[] {
  return objects(holder.section).flatMap((section) => [section, ...sectionsIn(section)]);
}

const isOf =
  (type: string) =>
  ({ resourceType }: Resource): boolean =>
    resourceType === type;

/** Any system's document, sound or not, in domain terms. It is read by following references, never by position. */
export class ClinicalDocument {
  readonly bundle: Resource;
  readonly composition: Resource;
  readonly resources: Resource[];
  readonly ofType: (type: string) => readonly Resource[];
  readonly resolve: Resolve;

  constructor(bundle: Resource, composition: Resource, references: ReferenceIndex) {
    this.bundle = bundle;
    this.composition = composition;
    this.resources = entryResources(bundle);
    this.ofType = byType(this.resources);
    this.resolve = (reference, from) => references.resolve(reference, from);
  }

  /** The Bundle's, which is never used again. */
  get identifier(): string | undefined {
    return firstString(this.bundle.identifier, 'value');
  }

  /** The Composition's identifier. */
  get uniqueId(): string | undefined {
    return firstString(this.composition.identifier, 'value');
  }

  /** The canonical that names its standard, with any version. */
  get profile(): string | undefined {
    return firstString(this.composition.meta, 'profile');
  }

  get title(): string | undefined {
    return firstString(this.composition.title);
  }

  /** When it was assembled and last updated, and the span of the care that it tells of. */
  get times(): { assembled?: string; updated?: string; start?: string; end?: string } {
    const { date, event } = this.composition;
    const [start, end] = [firstString(event, 'period', 'start'), firstString(event, 'period', 'end')];
    return { assembled: firstString(this.bundle.timestamp), updated: firstString(date), start, end };
  }

  get patient(): StatedSubject | undefined {
    const node = this.follow(this.composition, 'subject').find(isOf('Patient')) ?? this.ofType('Patient')[0];
    return node && readSubject(node);
  }

  /** The authoring organisation. */
  get sender(): StatedParty {
    return readParty(this.follow(this.composition, 'author').find(isOf('Organization')));
  }

  get custodian(): StatedParty {
    return readParty(this.follow(this.composition, 'custodian')[0]);
  }

  /** The authoring person, with the role that the author or an observation's performer gives. */
  get author(): StatedProvider | undefined {
    const people = this.follow(this.composition, 'author').filter((one) => !isOf('Organization')(one));
    const performers = this.observations.flatMap(({ node }) => this.follow(node, 'performer'));
    const person = people[0] ?? performers.find(isOf('Practitioner'));
    const role = performers
      .filter(isOf('PractitionerRole'))
      .find((one) => !person || this.follow(one, 'practitioner').includes(person));
    return readProvider(role ?? person, this.resolve);
  }

  get attester(): StatedProvider | undefined {
    return readProvider(this.follow(this.composition, 'attester', 'party')[0], this.resolve);
  }

  /** A section's own sections follow it. */
  get sections(): StatedSection[] {
    return sectionsIn(this.composition).map((node) => ({
      node,
      title: firstString(node.title),
      narrative: firstString(node.text, 'div'),
      entries: objects(node.entry).flatMap((entry) => this.resolve(entry, this.composition) ?? []),
    }));
  }

  /** The first thing that its sections list. */
  get focus(): Resource | undefined {
    return this.sections.flatMap(({ entries }) => entries)[0];
  }

  get diagnoses(): StatedDiagnosis[] {
    return this.#listed('Condition').map(readDiagnosis);
  }

  get observations(): StatedObservation[] {
    return this.#listed('Observation').map(readObservation);
  }

  get attachments(): FhirObject[] {
    return this.observations.flatMap(({ attachment }) => objects(attachment));
  }

  get note(): StatedNote | undefined {
    const node = this.attachments.find(({ contentType }) => firstString(contentType)?.startsWith('text/html'));
    const html = bytesOf(node)
      ?.toString()
      .replace(/^\ufeff/, '');
    if (!node || html === undefined) return undefined;
    const runs = runsOf(html);
    return { node, html, runs, text: textOfRuns(runs) };
  }

  /** The resources that the references at a path in `from` lead to. */
  follow(from: Resource | undefined, ...path: string[]): Resource[] {
    return from ? objects(from, ...path).flatMap((reference) => this.resolve(reference, from) ?? []) : [];
  }

  #listed(type: string): Resource[] {
    return [...new Set(this.sections.flatMap(({ entries }) => entries))].filter(isOf(type));
  }
}

/** Gives `undefined` for anything but a `document` Bundle with a Composition. */
export function readClinicalDocument(
  resource: Resource | undefined,
  references?: ReferenceIndex,
): ClinicalDocument | undefined {
  if (resource?.resourceType !== 'Bundle' || resource.type !== 'document') return undefined;
  const [composition] = entryResources(resource, 'Composition');
  return composition && new ClinicalDocument(resource, composition, references ?? new ReferenceIndex(resource));
}
