/** Something wrong with what the user gave us. */
export interface Problem {
  /** Where it is, such as `line 4, column 2` or `roles[3] "editor"`. Absent when it concerns the whole input. */
  place?: string;
  message: string;
  remedy: string;
  /** The name of the import option that would resolve the problem, so that the dashboard can ask for it. */
  asks?: string;
  /** The scope that a members file needs and the matrix lacks, so that the dashboard can offer to add it. */
  missingScope?: { key: string; name?: string; within?: string };
}

/** A guess or an omission that the user should know about, but that stops nothing. */
export interface Warning {
  place?: string;
  message: string;
}

const MAX_PROBLEMS = 20;

export function describeProblem({ place, message, remedy }: Warning & { remedy?: string }): string {
  return `${place ? `${place}: ` : ""}${message}${remedy ? ` ${remedy}` : ""}`;
}

/** The one error for bad input: the command line exits 2 on it and the API answers 4xx. */
export class InputError extends Error {
  override name = "InputError";
  readonly problems: readonly Problem[];

  constructor(found: Problem | readonly Problem[]) {
    const problems = [found].flat();
    const unlisted = problems.length - MAX_PROBLEMS;
    if (unlisted > 1) {
      problems.splice(MAX_PROBLEMS, unlisted, {
        message: `There are ${unlisted} more problems.`,
        remedy: "Mend those above and try again.",
      });
    }
    super(problems.map(describeProblem).join("\n"));
    this.problems = problems;
  }
}

/**
 * Prefixes the place of each problem with the file or flag that it concerns. An error that is not an `InputError` is
 * returned unchanged.
 */
export function within(source: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map((problem) => ({ ...problem, place: [source, problem.place].filter(Boolean).join(": ") })),
  );
}
