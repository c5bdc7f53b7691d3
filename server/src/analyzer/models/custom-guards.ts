import type { OwnGuard } from "../config";
import { demand, meets, userOrElse } from "../interpreter/identity";
import type { Run } from "../interpreter/interpreter";
import { type Claim, isCallable, native, textsOf, type Value } from "../interpreter/values";
import type { Site } from "../source/source-file";

/** The config file does not say whether it is a check, a wrapper, middleware or a maker of those: its use does. */
function guardOf(run: Run, guard: OwnGuard, earlier: readonly string[], made?: Site): Value {
  return native((args, site) => {
    const named = [...earlier, ...textsOf(args.filter(({ is }) => is === "known" || is === "list"))];
    const keys = named.length > 0 ? named : guard.keys;
    const claim = (): Claim => run.claim(guard.level === "signed-in" ? "session" : guard.level, made ?? site, { keys });
    const inner = args.findLast(isCallable);
    if (!run.region.request && !guard.returns) {
      if (!inner) return guardOf(run, guard, named, site);
      return native((given) => {
        demand(run, claim());
        return run.call(inner, given, site);
      });
    }
    const work = (): Value => {
      if (guard.returns) return guard.level === "signed-in" ? userOrElse(run, null, site) : meets(run, claim());
      demand(run, claim());
      return inner ? run.call(inner, [], site) : userOrElse(run, null, site);
    };
    return guard.async ? run.promise(site, work) : work();
  });
}

/** The model of a function that the config file names. */
export function ownGuard(run: Run, name: string): Value | undefined {
  const guard = run.config.guards.find((one) => one.name === name);
  return guard && guardOf(run, guard, []);
}
