const megabyte = 1_000_000;

/** Each is well above real use, and docs/limits.md states it. */
export const limits = {
  /** One file. MedCom allows 100 MB, which UTF-16 doubles. */
  fileBytes: 250 * megabyte,
  /** Levels of JSON objects and arrays, or of XML elements. */
  nesting: 200,
  /** JSON values, or XML elements and attributes, in one document. */
  values: 5_000_000,
  /** Line breaks, tabs, entities and the characters `-`, `]` and `?` in one XML document. */
  breaks: 10_000_000,
  /** Entries in one Bundle. */
  entries: 100_000,
  /** Findings shown for one file. */
  findingsShown: 1000,
  /** All that one archive unpacks to. */
  archiveBytes: 4000 * megabyte,
  archiveFiles: 200_000,
  /** All that one FHIR package unpacks to. It is held in memory. */
  packageBytes: 500 * megabyte,
  /** One reply from an adapter, or one HTTP request. */
  messageBytes: 150 * megabyte,
} as const;

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  if (bytes < megabyte) return `${Math.round(bytes / 1000)} kB`;
  return `${Number((bytes / megabyte).toFixed(1))} MB`;
}
