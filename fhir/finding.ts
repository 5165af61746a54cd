import type { FhirObject } from './value.js';

export type Layer = 'fhir' | 'profile' | 'written';
export type Severity = 'error' | 'warning' | 'information';

/** What is known of a rule without any instance: what `rules`, `explain` and the reports show. */
export interface Rule {
  id: string;
  layer: Layer;
  severity: Severity;
  /** What the rule demands, as one sentence. */
  summary: string;
  /** What to do when it is broken. */
  fix: string;
  /** The published page that states it. */
  source?: string;
}

export interface Finding {
  rule: string;
  layer: Layer;
  severity: Severity;
  /** JSON names with indexes, such as `Bundle.entry[2].resource.priority`. A missing element has the path it would have. */
  path: string;
  line?: number;
  column?: number;
  /** What is wrong in this instance. */
  message: string;
  fix?: string;
}

/** Something that could not be checked offline. It is neither a pass nor a fault. */
export interface NotChecked {
  rule: string;
  path: string;
  reason: string;
}

/** A place in a resource: an object in it, or a path below that object such as `priority` or `given[1]`. */
export interface Place {
  node: FhirObject;
  child?: string;
}

export function placeIn(node: FhirObject, name: string, index: number | undefined): Place {
  return { node, child: index === undefined ? name : `${name}[${index}]` };
}

export interface Violation {
  message: string;
  at?: Place;
  /** Other places that it was judged by. A fault in one of them is shown instead. */
  restsOn?: Place[];
  /** It only says that the way to what the rule is about is broken, so another error at that place is shown instead. */
  isOnTheWay?: boolean;
  /** Replaces the rule's general hint. */
  fix?: string;
}

export function findingOf(rule: Rule, path: string, message: string, fix: string = rule.fix): Finding {
  return { rule: rule.id, layer: rule.layer, severity: rule.severity, path, message, fix };
}
