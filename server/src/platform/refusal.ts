import { InputError, type Problem } from "@rolegrid/shared/input-error";

const STATUSES = {
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  "too-many": 429,
} as const;

/** Input that is well formed but cannot be acted on, with the HTTP status that says why. */
export class Refusal extends InputError {
  readonly status: (typeof STATUSES)[keyof typeof STATUSES];

  constructor(kind: keyof typeof STATUSES, problem: Problem | readonly Problem[]) {
    super(problem);
    this.status = STATUSES[kind];
  }
}
