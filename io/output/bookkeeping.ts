/** In the first 300 bytes of every report, so that a later run knows the file for its own. */
export const reportMark = 'urn:medcom-testkit:report';

/** The file in an output folder that says which of its files the kit wrote. */
export const ledgerName = '.medcom-testkit-files';

/** Starts the name of output that is not yet whole. */
export const draftPrefix = '.medcom-testkit-draft-';

export function isBookkeeping(name: string): boolean {
  return name === ledgerName || name.startsWith(draftPrefix);
}
