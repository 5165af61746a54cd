import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { removeWritten } from '../../io/output/folder.js';
import { UserError } from '../../io/user-error.js';
import type { SystemRole } from '../protocol.js';
import { failureFile, failureFileAt, folderNameOf, readFailure, type SavedFailure } from './saved-failure.js';
import type { Settings } from './settings.js';

interface EarlierFailure {
  folder: string;
  failure: SavedFailure;
}

const kept =
  'Some saved failures were kept although their checks passed: they were found with another --strict or --envelope.';

/** Gives a note if it cannot, since that is no reason to lose the verdict. */
function remove(folder: string): string[] {
  try {
    removeWritten(folder);
    return [];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [`The failure in ${folder} passes now, but could not be removed.`];
  }
}

function foldersIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    return entries.map(({ name }) => join(folder, name)).sort();
  } catch {
    return [];
  }
}

/** A pass says nothing of a failure that was found under other demands. */
function isCoveredBy({ strict, trial }: SavedFailure, settings: Settings): boolean {
  const envelope = 'envelope' in trial && trial.envelope === true;
  return (!strict || settings.strict === true) && envelope === (settings.envelope === true);
}

/** The failures of one role that earlier runs have saved. */
export class EarlierFailures {
  private readonly role: SystemRole;
  private readonly folders: string[];

  constructor(role: SystemRole, folder: string | undefined) {
    this.role = role;
    this.folders = folder === undefined ? [] : foldersIn(folder);
  }

  all(): EarlierFailure[] {
    return this.read(this.folders);
  }

  /** Removes those of a check that has passed, and gives the notes for the report. */
  clear(id: string, settings: Settings): string[] {
    const name = `${folderNameOf(id)}-`;
    return this.read(this.folders.filter((folder) => basename(folder).startsWith(name)))
      .filter(({ failure }) => failure.check.id === id)
      .flatMap(({ folder, failure }) => (isCoveredBy(failure, settings) ? remove(folder) : kept));
  }

  private read(folders: string[]): EarlierFailure[] {
    return folders.flatMap((folder) => {
      try {
        const failure = readFailure(join(folder, failureFile));
        return failure.trial.suite === this.role ? { folder, failure } : [];
      } catch (error) {
        // The folder is the user's own.
        if (error instanceof UserError) return [];
        throw error;
      }
    });
  }
}

/** Removes a failure that has passed in a replay, and gives the notes for the report. */
export function clearReplayed(path: string): string[] {
  const file = failureFileAt(path);
  return basename(file) === failureFile ? remove(dirname(file)) : [];
}
