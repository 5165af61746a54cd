/** The FHIR issue type for each HTTP status that the server refuses with. */
export const issueTypes = {
  400: 'invalid',
  403: 'forbidden',
  404: 'not-found',
  405: 'not-supported',
  409: 'conflict',
  413: 'too-long',
  415: 'not-supported',
  500: 'exception',
} as const;

/** A request that changes nothing. The message says why, and what to do instead. */
export class Refusal extends Error {
  readonly status: keyof typeof issueTypes;
  readonly headers: Record<string, string>;

  constructor(status: keyof typeof issueTypes, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}
