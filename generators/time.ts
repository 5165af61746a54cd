const hour = 3_600_000;

/** `danish` has Denmark's offset on that day, and `precise` has fractions of a second too. */
export type TimeStyle = 'danish' | 'utc' | 'precise';

/** Summer time starts and ends at 01:00 UTC on the last Sunday of March and of October. */
function clockChange(year: number, month: number): number {
  const lastDay = new Date(Date.UTC(year, month, 0, 1));
  return lastDay.getTime() - lastDay.getUTCDay() * 24 * hour;
}

/** Worked out by rule, so that the result does not depend on this machine's zone or its zone data. */
export function timeText(seconds: number, style: TimeStyle = 'danish'): string {
  const instant = seconds * 1000;
  if (style === 'utc') return `${new Date(instant).toISOString().slice(0, 19)}Z`;
  const year = new Date(instant).getUTCFullYear();
  const offset = instant >= clockChange(year, 3) && instant < clockChange(year, 10) ? 2 : 1;
  const local = new Date(instant + offset * hour).toISOString().slice(0, 19);
  return `${local}${style === 'precise' ? '.125' : ''}+0${offset}:00`;
}
