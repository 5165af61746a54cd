import { looksMasked, maskName } from './mask.js';
import { type Check, isFileCheck } from './result.js';

/** A shown name without the number that tells it from its look-alikes. */
export function withoutNumber(shown: string): string {
  return looksMasked(shown) ? shown.replace(/ \(\d+\)$/, '') : shown;
}

/** Masks the names of a run's files, and numbers those that then look alike: `010190xxxx.json (2)`. */
export class ShownNames {
  readonly #shown = new Map<string, string>();
  readonly #uses = new Map<string, number>();

  /** Names that are masked already tell files apart only within one `part`, such as a shard. */
  of(name: string, part: number = 0): string {
    const masked = withoutNumber(maskName(name));
    if (!looksMasked(masked)) return masked;
    const key = `${part} ${name}`;
    let shown = this.#shown.get(key);
    if (shown === undefined) {
      const use = (this.#uses.get(masked) ?? 0) + 1;
      this.#uses.set(masked, use);
      this.#shown.set(key, (shown = use === 1 ? masked : `${masked} (${use})`));
    }
    return shown;
  }

  inCheck(check: Check, part?: number): Check {
    const name = isFileCheck(check) ? this.of(check.id, part) : check.id;
    return name === check.id ? check : { ...check, id: name, file: name };
  }
}
