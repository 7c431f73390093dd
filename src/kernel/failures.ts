// The ways in which host code ends a guest's call early. Each is thrown, and none captures a host stack trace:
// they are the guest's control flow, and some programs leave thousands of times.

/** Unwinds to the nearest TRAP, through host and guest frames alike. */
export class Leave {
  /** Whether the cleanup stack has already been emptied down to that TRAP. */
  cleanedUp = false;

  constructor(readonly code: number) {}
}

/** Ends the calling thread, as `User::Panic` does. */
export class Panic {
  constructor(
    readonly category: string,
    readonly reason: number,
    /** What went wrong in plain words, for the failure message. */
    readonly detail = '',
  ) {}
}

/** The guest asked for something that epocuke does not have, such as one option of an export that exists. */
export class Unimplemented {
  constructor(readonly what: string) {}
}

export function leaveIfError(code: number): number {
  if (code < 0) throw new Leave(code);
  return code;
}
