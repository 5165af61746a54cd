import type { Description } from './description.js';

export const linkRules = {
  'fhir/full-url': {
    page: 'bundle-definitions.html#Bundle.entry.fullUrl',
    summary: 'Each entry of a Bundle has a fullUrl.',
    fix: 'Give the entry a fullUrl such as https://host/fhir/Type/id or urn:uuid:….',
  },
  'fhir/full-url-relative': {
    page: 'bundle-definitions.html#Bundle.entry.fullUrl',
    summary: 'A fullUrl is absolute.',
    fix: 'Put a base such as https://host/fhir/ before every Type/id, or use urn:uuid:….',
  },
  'fhir/xhtml-anchor': {
    page: 'narrative.html#internal',
    summary: 'A link or image in a narrative that starts with "#" has a target.',
    fix: 'Add the anchor, or remove the link.',
  },
  'fhir/xhtml-id': {
    page: 'narrative.html#internal',
    severity: 'warning',
    summary: 'No two elements of a narrative have the same id.',
    fix: 'Give each its own id.',
  },
  'fhir/full-url-id': {
    page: 'bundle-definitions.html#Bundle.entry.fullUrl',
    summary: "A fullUrl that ends in Type/id agrees with its resource's type and id.",
    fix: "Make the fullUrl end in the resource's own type and id.",
  },
  'fhir/unreachable-entry': {
    page: 'messaging.html',
    severity: 'warning',
    summary: 'Each entry of a message is linked to the MessageHeader through references, in either direction.',
    fix: 'Refer to the resource, or remove it.',
  },
  'fhir/document-entry': {
    page: 'documents.html#content',
    summary: 'Each entry of a document is linked to the Composition through references.',
    fix: 'Refer to the resource, or remove it.',
  },
  'fhir/bundle-link': {
    page: 'http.html#paging',
    summary:
      "A Bundle has each link to itself or a page once, pages only as a search result or history, and a document's style sheet.",
    fix: 'Remove the link, or add the Binary that it names.',
  },
  'fhir/search-result': {
    page: 'search.html#return',
    summary: 'A search result has an id and is of a type that was sought, and an outcome is an OperationOutcome.',
    fix: "Correct the entry's search.mode, or its resource.",
  },
  'fhir/ambiguous-reference': {
    page: 'bundle.html#references',
    summary: 'A reference fits at most one entry of its Bundle.',
    fix: 'Include one version of the resource, or end the reference in /_history/ and the version.',
  },
  'fhir/doubtful-reference': {
    page: 'references.html',
    severity: 'warning',
    summary: "A reference that HL7's validator takes on trust is well formed, and leads to what its element allows.",
    fix: 'Correct the reference. A receiver that follows it will refuse it.',
  },
  'fhir/unresolved-reference': {
    page: 'bundle.html#references',
    summary:
      "A message holds its header's focus, a document what its Composition refers to, and a reference to an entry leads there by R4's rules.",
    fix: "Put the resource in the Bundle, and make the reference match that entry's fullUrl.",
  },
  'fhir/reference-format': {
    page: 'references.html#literal',
    summary: 'A reference is Type/id, an absolute URL, or "#" and the id of a contained resource.',
    fix: "Write it as Type/id, or as the target's fullUrl.",
  },
  'fhir/reference-type': {
    page: 'references.html',
    summary: 'A reference points at a type of resource that its element allows, and that its own type names.',
    fix: 'Refer to a resource of the right type.',
  },
  'fhir/extension-url': {
    page: 'extensibility.html#extension',
    summary: "An extension's url is absolute and has no version, unless it is part of another extension.",
    fix: "Use the canonical URL of the extension's definition.",
  },
  'fhir/unknown-extension': {
    page: 'extensibility.html',
    summary: 'An extension is one that the release or FHIR R4 defines.',
    fix: 'Correct the URL, or remove the extension: a receiver refuses one that it does not know.',
  },
  'fhir/modifier-extension': {
    page: 'extensibility.html#modifierExtension',
    summary: 'modifierExtension holds the extensions that are defined as modifiers, and no others.',
    fix: 'Move the extension to the right list, or remove it.',
  },
  'fhir/extension-context': {
    page: 'defining-extensions.html#context',
    summary: 'An extension stands where its definition allows.',
    fix: 'Move the extension to an element that it is defined for.',
  },
  'fhir/extension-value': {
    page: 'extensibility.html',
    summary: "One of FHIR R4's own extensions has the value or the parts that its definition gives.",
    fix: "Give the value as the extension's definition says.",
  },
  'fhir/extension-part': {
    page: 'extensibility.html#complex',
    summary: 'Each part of an extension is one that its definition lists.',
    fix: "Correct the part's url, or remove the part.",
  },
  'fhir/r4-profile': {
    page: 'profilelist.html',
    summary: "A value that declares one of R4's own profiles, or is held to one, follows it.",
    fix: 'Change the value as the profile demands, or do not declare the profile.',
  },
  'fhir/unknown-profile': {
    page: 'resource.html#profile-tags',
    severity: 'warning',
    summary: 'A profile that a resource declares is one that the release or FHIR R4 defines.',
    fix: 'Check the URL in meta.profile, or name the package that defines it with --ig.',
  },
  'fhir/profile-type': {
    page: 'resource.html#profile-tags',
    summary: 'A resource is held only to profiles of its own type.',
    fix: 'Name a profile for this type of resource.',
  },
} satisfies Record<string, Description>;
