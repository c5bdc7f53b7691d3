import { InputError, type Problem } from "@rolegrid/shared/input-error";

const UNREACHABLE = { message: "The server cannot be reached.", remedy: "Check that it is running, then try again." };

function proxyProblem(status: number): Problem {
  return {
    message: `A proxy in front of Rolegrid answered with status ${status}.`,
    remedy: "Try again. If it goes on, check the proxy's limits.",
  };
}

export class ApiError extends InputError {
  /** False when no answer came, or when a proxy answered in Rolegrid's place. */
  readonly isFromRolegrid: boolean;

  /** Status 0 means that no answer came. `problems` is the list in Rolegrid's own error replies. */
  constructor(
    readonly status: number,
    problems?: readonly Problem[],
  ) {
    super(problems ?? (status === 0 || status >= 500 ? UNREACHABLE : proxyProblem(status)));
    this.isFromRolegrid = problems !== undefined;
  }

  get isRetryable(): boolean {
    return [0, 401, 408, 429].includes(this.status) || this.status >= 500;
  }
}

/** Fires `signed-out` when the server answers 401. */
export const apiEvents = new EventTarget();
