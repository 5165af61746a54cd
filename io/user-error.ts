/** A fault in what the user gave us. The command line prints its message, without a stack, and exits 2. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}
