import type { Patient } from '../domain.js';

// What a CPR number says of its holder. An eCPR is read in the same way.

type Numbered = Partial<Pick<Patient, 'cpr' | 'ecpr'>>;

function numberOf({ cpr, ecpr }: Numbered): string {
  return cpr ?? ecpr?.value ?? '';
}

export function sexOf(patient: Numbered): 'female' | 'male' {
  return Number(numberOf(patient).at(-1)) % 2 === 1 ? 'male' : 'female';
}

/** The seventh digit gives the century, together with the year. */
function centuryOf(year: number, digit: number): number {
  if (digit <= 3) return 19;
  if (digit === 4 || digit === 9) return year <= 36 ? 20 : 19;
  return year <= 57 ? 20 : 18;
}

/** A pinned number may give a day that never was, or one after `now`. The birth date is then left out. */
export function demographicsOf(patient: Numbered, now: string): { gender: string; birthDate?: string } {
  const [, day, month, year, digit] = /^(\d\d)(\d\d)(\d\d)(\d)/.exec(numberOf(patient)) ?? [];
  const date = `${centuryOf(Number(year), Number(digit))}${year}-${month}-${day}`;
  const isPast = new Date(date).toJSON()?.startsWith(date) && date <= now;
  return { gender: sexOf(patient), ...(isPast && { birthDate: date }) };
}
