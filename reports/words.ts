export const languages = ['en', 'da'] as const;
export type Language = (typeof languages)[number];

/** One text in both languages. */
export type Words = Readonly<Record<Language, string>>;

/** A plain string is the same in both, as a name or a code is. */
export type Phrase = Words | string;

export function words(da: string, en: string): Words {
  return { da, en };
}

export function inLanguage(phrase: Phrase, language: Language): string {
  return typeof phrase === 'string' ? phrase : phrase[language];
}

/** The parts that there are, one after another in each language. */
export function joined(parts: (Phrase | false | undefined)[], separator: string = ' '): Words {
  const join = (language: Language): string =>
    parts.flatMap((part) => (part && inLanguage(part, language)) || []).join(separator);
  return words(join('da'), join('en'));
}

/** A time as a clock in Denmark shows it. What is no instant stays as it was written. */
export function danishTime(time: string): Words {
  const instant = /^\d{4}-\d\d-\d\dT.*(?:Z|[+-]\d\d:\d\d)$/.test(time) ? Date.parse(time) : NaN;
  if (Number.isNaN(instant)) return words(time, time);
  clock ??= new Intl.DateTimeFormat('sv', { timeZone: 'Europe/Copenhagen', dateStyle: 'short', timeStyle: 'short' });
  const [date = '', hour] = clock.format(instant).split(' ');
  return words(`${date.split('-').reverse().join('-')} kl. ${hour}`, `${date} ${hour}`);
}

let clock: Intl.DateTimeFormat | undefined;
