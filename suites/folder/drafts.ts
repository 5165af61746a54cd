import { type InputFile, loneDocument } from '../../io/inputs/files.js';
import { type ContentOptions, validateContent } from '../../profiles/validate.js';
import type { FileResult } from '../../reports/result.js';
import { fileResultOf, isDrawable, notesOnFile } from './file-result.js';

/** A file's result, less all that depends on the files before it: its excerpts, and its place in the gallery. */
export interface FileDraft {
  result: FileResult;
  notes: string[];
  isDrawable: boolean;
}

/** `null` leaves the file to the scan: one that is large, packed, unreadable, or not exactly one document. */
export type Drafts = (FileDraft | null)[];

export function draftsOf(files: InputFile[], options: ContentOptions): Drafts {
  return files.map((file) => {
    const content = loneDocument(file);
    if (!content) return null;
    const validation = validateContent(content, options);
    const notes = [...notesOnFile(validation)];
    return { result: fileResultOf(file.path, validation), notes, isDrawable: isDrawable(validation) };
  });
}
