export interface BaseElement {
  /** As defined, such as `value[x]`. */
  name: string;
  min: number;
  repeats: boolean;
  /** Type codes. A backbone element's type is its own path, such as `Bundle.entry`; any resource is `Resource`. */
  types: string[];
  /** The resource types that a Reference here may point at; absent when any will do. */
  targets?: string[];
  /** The value set of a required binding. */
  valueSet?: string;
  /** Written as an XML attribute: `Element.id` and `Extension.url`. */
  attribute?: boolean;
  summary?: boolean;
  /** The Quantity here is a SimpleQuantity. */
  simpleQuantity?: boolean;
}

/** One JSON or XML name of an element: `value[x]` has the properties `valueString`, `valueCoding` and so on. */
export interface BaseProperty {
  name: string;
  element: BaseElement;
  type: string;
  primitive: boolean;
  /** The element's position in its type, which XML must follow. */
  order: number;
}

/** A resource, a complex datatype or a backbone element, with all that it inherits. */
export interface BaseType {
  name: string;
  kind: 'resource' | 'datatype' | 'backbone';
  elements: BaseElement[];
  properties: Map<string, BaseProperty>;
  /** The keys of the error invariants that R4 puts on this type in particular. */
  invariants: string[];
}
