/** Scripts rely on these. */
export const EXIT = { solved: 0, refused: 1, usage: 2, infeasible: 3 } as const;

/** Ends the program with a message for the user, whereas any other error is a bug. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.refused,
  ) {
    super(message);
  }
}
