import type { CustomGuard } from "../config";
import { currentUserOr, meetsClaim, requireClaim } from "../interpreter/identity";
import type { Interpreter } from "../interpreter/interpreter";
import { type Claim, isCallable, nativeFunction, stringsIn, type Value } from "../interpreter/values";
import type { Site } from "../source/source-file";

/**
 * The config file does not say how a guard is used, so this infers it. At module level, a call with a function is a
 * wrapper, and a call without one is a factory. During a request, a call is a check or middleware.
 */
function guardOf(
  interpreter: Interpreter,
  guard: CustomGuard,
  earlierKeys: readonly string[],
  creationSite?: Site,
): Value {
  return nativeFunction((args, site) => {
    const argumentKeys = [...earlierKeys, ...stringsIn(args.filter(({ is }) => is === "known" || is === "list"))];
    const keys = argumentKeys.length > 0 ? argumentKeys : guard.keys;
    const claim = (): Claim =>
      interpreter.createClaim(guard.level === "signed-in" ? "session" : guard.level, creationSite ?? site, { keys });
    const inner = args.findLast(isCallable);
    if (!interpreter.region.request && !guard.returns) {
      if (!inner) return guardOf(interpreter, guard, argumentKeys, site);
      return nativeFunction((handlerArgs) => {
        requireClaim(interpreter, claim());
        return interpreter.call(inner, handlerArgs, site);
      });
    }
    const work = (): Value => {
      if (guard.returns)
        return guard.level === "signed-in" ? currentUserOr(interpreter, null, site) : meetsClaim(interpreter, claim());
      requireClaim(interpreter, claim());
      return inner ? interpreter.call(inner, [], site) : currentUserOr(interpreter, null, site);
    };
    return guard.async ? interpreter.runAsync(site, work) : work();
  });
}

/** The model of a guard that the config file declares, or undefined if it declares none of this name. */
export function customGuard(interpreter: Interpreter, name: string): Value | undefined {
  const guard = interpreter.config.guards.find((item) => item.name === name);
  return guard && guardOf(interpreter, guard, []);
}
