/** Changes a text so that only a careless comparison takes it for the same. */
export type Misspelling = (text: string) => string;

/** A URL keeps its scheme and host, in which case means nothing. */
export const wrongCase: Misspelling = (text) =>
  text.replace(/^(.*[/:](?=[^/:]*[a-z]))?(.*)$/is, (_, start: string = '', end: string) => {
    const upper = end.toUpperCase();
    return start + (upper === end ? end.toLowerCase() : upper);
  });

export const cutShort: Misspelling = (text) => text.slice(0, -1).replace(/\.$/, '');

export const withTrailingText: Misspelling = (text) => {
  if (text.startsWith('http')) return `${text}/`;
  return /\d$/.test(text) ? `${text}0` : `${text}-2`;
};

/** By the name of the way that each gives. */
export const misspellings: Record<string, Misspelling> = {
  'wrong-case': wrongCase,
  'cut-short': cutShort,
  'trailing-text': withTrailingText,
};
