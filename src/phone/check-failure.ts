/** Something that helps to see why a check failed, such as the diff of two screens. */
export interface Evidence {
  readonly name: string;
  readonly mediaType: 'image/png' | 'text/plain';
  readonly content: Buffer;
}

/** The phone did not do what a test expected. The message says it all, so reports show no host stack for it. */
export class CheckFailure extends Error {
  override readonly name: string = 'CheckFailure';

  constructor(
    message: string,
    readonly evidence: readonly Evidence[] = [],
  ) {
    super(message);
  }
}
