/** In the first 300 bytes of every report, so that a later run knows the file for its own. */
export const reportMark = 'urn:medcom-testkit:report';

/** The file in an output folder that says which of its files the kit wrote. */
export const ledgerName = '.medcom-testkit-files';

const draftPrefix = '.medcom-testkit-draft-';
let drafts = 0;

/** A name for output that is not yet whole. */
export function draftName(): string {
  return `${draftPrefix}${process.pid}-${Date.now().toString(36)}-${drafts++}`;
}

export function isBookkeeping(name: string): boolean {
  return name === ledgerName || name.startsWith(draftPrefix);
}
