class Restart {
  constructor(
    readonly program: object,
    readonly code: () => never,
  ) {}
}

/** Runs the main line of a program that uses `restartWith`. */
export function restartable(program: object, mainLine: () => void): void {
  for (let code = mainLine; ;) {
    try {
      return code();
    } catch (thrown) {
      if (!(thrown instanceof Restart) || thrown.program !== program) throw thrown;
      code = thrown.code;
    }
  }
}

/**
 * Abandons every call in progress and goes on with code that never returns. A GO TO can then lead
 * to that code again and again without growing the stack.
 */
export function restartWith(program: object, code: () => never): never {
  throw new Restart(program, code);
}
