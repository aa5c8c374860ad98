/** An expected failure: shown as its cause and remedy, with no stack trace. Any other error is a bug in Footgun. */
export class UserError extends Error {
  override readonly name = 'UserError';
  readonly remedy: string | undefined;

  constructor(cause: string, remedy?: string) {
    super(cause);
    this.remedy = remedy;
  }
}
