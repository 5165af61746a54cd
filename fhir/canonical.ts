export const baseProfilePrefix = 'http://hl7.org/fhir/StructureDefinition/';

/** R4's own definition, which asks nothing more of a Bundle. */
export const bundleProfile: string = `${baseProfilePrefix}Bundle`;

export function withoutVersion(canonical: string): string {
  const bar = canonical.indexOf('|');
  return bar < 0 ? canonical : canonical.slice(0, bar);
}

/** The last part of a canonical URL, which is what people call the thing. */
export function shortName(canonical: string): string {
  const url = withoutVersion(canonical);
  return url.slice(url.lastIndexOf('/') + 1);
}
