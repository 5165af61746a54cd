import type { Format } from '../../fhir/document.js';
import { type Finding, findingOf } from '../../fhir/finding.js';
import { ancestorPaths, type Paths } from '../../fhir/paths.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import type { ReferenceIndex } from '../../fhir/references.js';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../catalogue/release.js';
import { readClinicalDocument } from '../document/reading.js';
import { messageIn, readSending } from '../messaging/reading/message.js';
import { byType, type Resolve } from '../messaging/reading/values.js';
import type { NarrativeDuties } from './narrative/duties.js';
import { writtenRulesOf } from './of-release.js';
import { type CheckedContent, type FileRule, isFileRule } from './rule.js';

/** A file after the engine has checked it. */
interface CheckedFile {
  resource: Resource;
  release?: Release;
  text: string;
  format: Format;
  references: ReferenceIndex;
  paths: Paths;
  applied: ReadonlyMap<Resource, readonly ProfileDefinition[]>;
  duties: NarrativeDuties;
  /** What the other layers found. */
  findings: readonly Finding[];
  rawLineBreaks: readonly string[];
}

const rulesByRelease = new WeakMap<Release, FileRule[]>();

function rulesFor(release: Release): FileRule[] {
  const rules =
    rulesByRelease.get(release) ??
    writtenRulesOf(release)
      .filter(isFileRule)
      .filter((rule) => rule.followsInvariant ?? rule.appliesTo?.(release) ?? true);
  rulesByRelease.set(release, rules);
  return rules;
}

/** With an entry that cannot be read, is there twice or is not what its fullUrl says, the written rules would only report what follows. */
const unreadableEntry = ['fhir/unknown-resource', 'bdl-5', 'bdl-7', 'fhir/full-url-id'];

/** An error on a whole resource or entry says nothing of one element in it. */
const wholeResource = /^\w+$|\.(?:resource|entry(?:\[\d+\])?)$/;

function faultyPlaces(errors: readonly Finding[], paths: Paths): CheckedContent['isFaulty'] {
  if (errors.length === 0) return () => false;
  const faulty = new Set(errors.map(({ path }) => path).filter((path) => !wholeResource.test(path)));
  const containing = new Set([...faulty].flatMap(ancestorPaths));
  const misspelling = new Set(
    errors.filter(({ rule }) => rule === 'fhir/unknown-element').map(({ path }) => ancestorPaths(path)[0]),
  );
  return (place) => {
    const path = paths.of(place);
    if (wholeResource.test(path)) return false;
    // What is missing beside an unknown element is probably that element.
    const isMissing = place.child !== undefined && place.node[place.child] === undefined;
    if (isMissing && misspelling.has(paths.of({ node: place.node }))) return true;
    return faulty.has(path) || containing.has(path) || ancestorPaths(path).some((ancestor) => faulty.has(ancestor));
  };
}

function heldToMedCom({ applied, references }: CheckedFile): Resource[] {
  return [...applied]
    .filter(([, profiles]) => profiles.some(({ url }) => url.includes('//medcomfhir.dk/')))
    .map(([resource]) => resource)
    .filter((resource) => resource.resourceType !== 'Bundle' && !references.containerOf(resource));
}

function subjectOf(file: CheckedFile, release: Release, errors: readonly Finding[]): CheckedContent {
  const { resource, references, paths, text, format, duties, rawLineBreaks } = file;
  const message = messageIn(release, resource, references);
  const resolve: Resolve = (reference, from) => references.resolve(reference, from);
  const document = release.document && readClinicalDocument(resource, references);
  const resources = (message ?? document)?.resources ?? heldToMedCom(file);
  const ofType = message?.ofType ?? byType(resources);
  const loneSendings = message ? [] : ofType('Provenance').map((provenance) => readSending(provenance, resolve));
  return {
    root: resource,
    release,
    text,
    format,
    message,
    document,
    resources,
    ofType,
    resolve,
    ownSendings: message?.own ? [message.own] : loneSendings,
    duties,
    rawLineBreaks,
    pathOf: (place) => paths.of(place),
    isFaulty: faultyPlaces(errors, paths),
  };
}

function isFaultyAnywhere(element: string, { ofType, isFaulty }: CheckedContent): boolean {
  const [type = '', child] = element.split('.');
  return ofType(type).some((node) => isFaulty({ node, child }));
}

/** The findings of the `written` layer, without those that an error already says. */
export function checkWritten(file: CheckedFile): Finding[] {
  if (!file.release) return [];
  const errors = file.findings.filter(({ severity }) => severity === 'error');
  const isRepeated = ({ rule, path }: Finding): boolean => rule === 'fhir/repeated' && wholeResource.test(path);
  if (errors.some((error) => unreadableEntry.includes(error.rule) || isRepeated(error))) return [];
  const subject = subjectOf(file, file.release, errors);
  const findings: Finding[] = [];
  for (const rule of rulesFor(file.release)) {
    const { completes, restsOn } = rule;
    if (errors.length > 0 && restsOn?.some((element) => isFaultyAnywhere(element, subject))) continue;
    if (completes && errors.some((error) => completes.includes(error.rule))) continue;
    let shown: Set<string> | undefined;
    rule.check(subject, (place, message) => {
      const path = file.paths.of(place);
      if (shown?.has(path) || subject.isFaulty(place)) return;
      (shown ??= new Set()).add(path);
      findings.push(findingOf(rule, path, message));
    });
  }
  return findings;
}
