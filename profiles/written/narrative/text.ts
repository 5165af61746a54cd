const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Above this length, a narrative is searched by its words, so that the cost stays linear. */
const longNarrative = 50_000;

/** So many characters without a space, tag or entity are data, such as an attachment's base64. */
const blobLength = 2000;

/** Blobs can be nearly all of a narrative, and only a value that is itself long can be meant to stand in one. */
function withoutBlobs(xhtml: string): string {
  if (xhtml.length < 2 * blobLength) return xhtml;
  const breaks = [' ', '<', '&'].map((mark) => ({ mark, next: -1 }));
  let [kept, from] = ['', 0];
  for (let at = 0; at < xhtml.length;) {
    let end = xhtml.length;
    for (const one of breaks) {
      if (one.next < at) one.next = xhtml.indexOf(one.mark, at) >>> 0;
      end = Math.min(end, one.next);
    }
    if (end - at >= blobLength) [kept, from] = [kept + xhtml.slice(from, at), end];
    at = end + blobLength / 4;
  }
  return from === 0 ? xhtml : kept + xhtml.slice(from);
}

function decode(xhtml: string): string {
  if (!xhtml.includes('&')) return xhtml;
  return xhtml.replace(
    /&(?:#x([\da-f]{1,6})|#(\d{1,7})|(\w{1,8}));/gi,
    (whole, hex?: string, decimal?: string, name?: string) => {
      if (name !== undefined) return entities[name] ?? whole;
      const code = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}

const separators = /[^\p{L}\p{N}]+/gu;

/** Only the letters and digits, so that `250947-9989` is `2509479989` and a line break is a `<br/>`. */
function squeeze(text: string): string {
  return text.toLowerCase().replace(separators, '');
}

/**
 * A narrative's XHTML, to be searched for values. MedCom prescribes no layout, so the search is generous:
 * case, spacing and punctuation do not count, and a value in a link or tooltip does.
 */
export class NarrativeText {
  readonly #whole: string;
  readonly #div: string;
  #lowerCase?: string;
  #visible?: string;
  #squeezed?: string;
  #words?: Set<string>;

  constructor(div: string) {
    this.#whole = div;
    this.#div = withoutBlobs(div);
  }

  /** For ids, which nobody rewrites. */
  hasExactly(value: string): boolean {
    if ((this.#div.length > longNarrative && this.#hasWordsOf(value)) || this.#div.includes(value)) return true;
    return value.length >= blobLength / 2 && this.#whole !== this.#div && this.#whole.includes(value);
  }

  /** For codes and their displays. */
  hasInAnyCase(value: string): boolean {
    return this.hasExactly(value) || this.#inLowerCase().includes(value.toLowerCase());
  }

  hasInAnyLayout(value: string): boolean {
    if (this.hasExactly(value)) return true;
    // Squeezing is slow, and two quicker questions settle most values.
    const pieces = value.split(/[\r\n&<>"']/);
    if (pieces.length > 1 && pieces.every((piece) => this.hasExactly(piece))) return true;
    const word = /[a-zæøå]{4,}|[\da-f]{8}(?=-[\da-f]{4}-)/i.exec(value)?.[0];
    if (word !== undefined && !this.hasInAnyCase(word)) return false;
    return (this.#squeezed ??= squeeze(this.#withoutTags())).includes(squeeze(value));
  }

  /** A date may be written in any language and zone, so its year is enough. */
  hasDate(value: string): boolean {
    const year = value.slice(0, 4);
    if (this.hasExactly(value.slice(0, 10)) || !/^\d{4}$/.test(year)) return true;
    return new RegExp(`(?<!\\w)(?:${year}(?!\\d)|\\d\\d?[./-]\\d\\d?[./-]${year.slice(2)}(?!\\w))`).test(
      this.#withoutTags(),
    );
  }

  #inLowerCase(): string {
    return (this.#lowerCase ??= decode(this.#div).toLowerCase());
  }

  #withoutTags(): string {
    return (this.#visible ??= decode(this.#div.replace(/<[^<>]*>/g, ' ')));
  }

  #hasWordsOf(value: string): boolean {
    const words = (this.#words ??= new Set(this.#inLowerCase().split(separators)));
    return value
      .toLowerCase()
      .split(separators)
      .every((word) => word === '' || words.has(word));
  }
}
