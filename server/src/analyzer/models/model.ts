import { demand } from "../interpreter/identity";
import type { Run } from "../interpreter/interpreter";
import { type Claim, isCallable, NOTHING, native, type Unknown, type Value } from "../interpreter/values";
import type { Site } from "../source/source-file";

export interface Called {
  run: Run;
  callee: Unknown;
  args: readonly Value[];
  site: Site;
}

/** What a package's function does, by the name through which it is reached. Undefined: nothing is known after all. */
export type Model = readonly [name: RegExp, behaviour: (called: Called) => Value | undefined];

/** Middleware of Express or Hono that lets through whoever meets the claim. */
export function guardMiddleware(run: Run, claimOf: () => Claim): Value {
  return native((args, site) => {
    demand(run, claimOf());
    return run.call(args.findLast(isCallable) ?? NOTHING, [], site);
  });
}
