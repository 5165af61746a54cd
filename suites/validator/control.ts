import type { Check } from '../../reports/result.js';
import type { Session } from '../live/session.js';
import type { Suite } from '../live/suite.js';

const doubt = 'So its rejections show nothing: a command that is missing, or that crashes, also exits 1.';

/**
 * A validator that has only rejected, as with `--only` or in a replay, is given one valid case. The check is given
 * only if it fails.
 */
export async function failedControl(session: Session, { control }: Pick<Suite, 'control'>): Promise<Check | undefined> {
  const planned = session.hasOnlyRejected ? control?.() : undefined;
  const check = planned && (await session.run(planned));
  if (!check || check.status === 'pass' || check.status === 'skip') return undefined;
  return { ...check, message: `${check.message} ${doubt}` };
}
