import { InputError, type Problem } from "@rolegrid/shared/input-error";

const STATUSES = {
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  "too-many": 429,
} as const;

/** An error for a request that is valid but cannot be carried out. Its kind sets the HTTP status. */
export class Refusal extends InputError {
  readonly status: (typeof STATUSES)[keyof typeof STATUSES];

  constructor(kind: keyof typeof STATUSES, problem: Problem | readonly Problem[]) {
    super(problem);
    this.status = STATUSES[kind];
  }
}
