import type { ContentValidation } from '../../profiles/validate.js';
import type { NamedView } from '../../reports/view/view.js';
import { isDrawable } from '../folder/file-result.js';
import { viewOf } from './view.js';

const mostShown = 10;
/** Where none fails, a few still show what was tested. */
const mostWithoutErrors = 3;

/** The first messages of a run that a report draws, those with errors before any other. */
export class Gallery {
  readonly #faulty: NamedView[] = [];
  readonly #others: NamedView[] = [];
  readonly #mask: boolean | undefined;

  constructor(mask?: boolean) {
    this.#mask = mask;
  }

  get views(): NamedView[] {
    return this.#faulty.length > 0 ? this.#faulty : this.#others;
  }

  hasRoom(isFaulty: boolean): boolean {
    return isFaulty ? this.#faulty.length < mostShown : this.#others.length < mostWithoutErrors;
  }

  add(name: string, validation: Pick<ContentValidation, 'resource' | 'release' | 'findings'>, isFaulty: boolean): void {
    if (!this.hasRoom(isFaulty) || !isDrawable(validation)) return;
    const kept = isFaulty ? this.#faulty : this.#others;
    // A copy, since a slice of a file's text would keep the whole file.
    kept.push(structuredClone({ name, view: viewOf(validation, { language: 'en', mask: this.#mask }) }));
  }
}
