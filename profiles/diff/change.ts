/** `stricter` asks more of a system, `looser` asks less, and `changed` asks something else. */
export type Effect = 'stricter' | 'looser' | 'changed';

export interface Change {
  /** The element's id. */
  element: string;
  effect: Effect;
  text: string;
  /** The rule that now applies or, for one that is gone, that did. */
  rule?: string;
}
