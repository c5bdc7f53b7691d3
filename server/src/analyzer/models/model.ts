import { requireClaim } from "../interpreter/identity";
import type { Interpreter } from "../interpreter/interpreter";
import {
  type Claim,
  isCallable,
  nativeFunction,
  UNDEFINED,
  type UnknownValue,
  type Value,
} from "../interpreter/values";
import type { Site } from "../source/source-file";

export interface LibraryCall {
  interpreter: Interpreter;
  callee: UnknownValue;
  args: readonly Value[];
  site: Site;
}

/**
 * A pattern for an access path, such as `jose:jwtVerify`, and what calling it does. The behaviour returns undefined to
 * have the call treated as unmodelled.
 */
export type Model = readonly [name: RegExp, behaviour: (libraryCall: LibraryCall) => Value | undefined];

/** Express or Hono middleware that calls `next` only if the caller meets the claim. */
export function guardMiddleware(interpreter: Interpreter, claimOf: () => Claim): Value {
  return nativeFunction((args, site) => {
    requireClaim(interpreter, claimOf());
    return interpreter.call(args.findLast(isCallable) ?? UNDEFINED, [], site);
  });
}
