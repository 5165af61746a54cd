interface Branch {
  name: string | undefined;
  next: (Branch | undefined)[];
}

/** Recognises some ASCII names where they stand in a text, which spares cutting out and hashing a string for each. */
export class NameTree {
  readonly #root: Branch = { name: undefined, next: [] };

  constructor(names: Iterable<string>) {
    for (const name of new Set(names)) {
      let branch = this.#root;
      for (let index = 0; index < name.length; index++) {
        branch = branch.next[name.charCodeAt(index)] ??= { name: undefined, next: [] };
      }
      branch.name = name;
    }
  }

  /** The name that starts there. The caller must check what follows it. */
  at(text: string, start: number): string | undefined {
    let branch = this.#root;
    for (let at = start, next; (next = branch.next[text.charCodeAt(at)]); at++) branch = next;
    return branch.name;
  }
}
