import type { Run } from "../interpreter/interpreter";
import { negate } from "../interpreter/operators";
import {
  anyOf,
  isCallable,
  known,
  NOTHING,
  native,
  ownField,
  partsOf,
  thing,
  type Unknown,
  unknown,
  type Value,
} from "../interpreter/values";
import type { Site } from "../source/source-file";
import { SIGN_IN_LIBRARIES } from "./auth-libraries";
import { sent } from "./http";
import type { Called, Model } from "./model";
import { passOn, redirectTo, responseOf } from "./outcomes";
import { ROUTERS } from "./routers";

const RESPONSE = "^(next/server:NextResponse|Response)";

const firstFunction = ({ args }: Called): Value | undefined => args.find(isCallable);

/** A builder of actions, as in next-safe-action: `client.use(middleware).inputSchema(schema).action(handler)`. */
function builtAction({ run, callee, args }: Called): Value {
  const steps = [...(callee.calls ?? []).slice(1), args].flatMap((given) => given.filter(isCallable));
  const from = (at: number, context: Value, site: Site): Value => {
    const next = native(([given]) => from(at + 1, ownField(given, "ctx") ?? context, site));
    return run.call(steps[at] ?? NOTHING, [thing({ next, ctx: context }, sent)], site);
  };
  return native((_, site) => from(0, unknown("context"), site));
}

function assign({ run, args: [target, ...sources], site }: Called): Value | undefined {
  if (target?.is !== "thing") return undefined;
  const before = { ...target, fields: new Map(target.fields) };
  target.fields.clear();
  target.other = (name) => anyOf([before, ...sources].map((one) => run.field(one, name, site)));
  return target;
}

const PLATFORM: readonly Model[] = [
  [new RegExp(`${RESPONSE}(\\.json)?$`), ({ args, site }) => responseOf(args[0], ownField(args[1], "status"), site)],
  [new RegExp(`${RESPONSE}\\.redirect$`), ({ args, site }) => redirectTo(args, site)],
  [new RegExp(`${RESPONSE}\\.(next|rewrite)$`), ({ site }) => passOn(site)],
  [/^next\/navigation:(redirect|permanentRedirect)$/, ({ run, args, site }) => run.raise(redirectTo(args, site))],
  [/^next\/navigation:notFound$/, ({ run, site }) => run.raise(responseOf(undefined, known(404), site))],
  [
    /^next\/navigation:(forbidden|unauthorized)$/,
    ({ run, site }) => run.raise(responseOf(undefined, known(403), site)),
  ],
  [/^next\/headers:(cookies|headers)$|^hono\/cookie:getCookie$/, ({ callee }) => sent(callee.name.replace(/.*:/, ""))],
  [/^react:(default\.)?(cache|memo|useCallback)$|^next\/cache:unstable_cache$/, firstFunction],
  [/^express-async-handler:(default)?$|^hono\/factory:createMiddleware$|^@sentry\/\w+:wrap/, firstFunction],
  [/^next-safe-action:\S+\.(action|stateAction)$/, builtAction],
  [
    /^Object\.freeze$|^Promise\.resolve$|^@hono\/zod-openapi:createRoute$/,
    ({ run, args: [value = NOTHING], callee, site }) =>
      callee.name.startsWith("Promise") ? run.promise(site, () => value) : value,
  ],
  [/^Object\.assign$/, assign],
  [/^Boolean$/, ({ args: [value = NOTHING] }) => negate(negate(value))],
  [/^Set$/, ({ run, args: [list] }) => (list?.is === "list" ? { ...list, home: run.region } : undefined)],
  [
    /^Promise\.all$/,
    ({ run, args: [list], site }) =>
      list?.is === "list"
        ? run.promise(site, () => ({ ...list, items: list.items.map((item) => run.settle(item)) }))
        : undefined,
  ],
  [
    /^(assert(\/strict)?|tiny-invariant|invariant):(default|ok|default\.ok)?$/,
    ({ run, args: [value = NOTHING], site }) =>
      run.decide(value, site) === false ? run.raise(unknown("Error()")) : NOTHING,
  ],
];

const MODELS = [...PLATFORM, ...SIGN_IN_LIBRARIES, ...ROUTERS];

/** Undefined when the function has no model. */
export function callLibrary(run: Run, callee: Unknown, args: readonly Value[], site: Site): Value | undefined {
  const modelled = callee.origin === "request" ? undefined : MODELS.find(([name]) => name.test(callee.name));
  const result = modelled?.[1]({ run, callee, args, site });
  // A function that is handed the response may send anything through it.
  if (
    !result &&
    partsOf(args, 0).some((arg) => ownField(arg, "sendStatus")) &&
    !/cors|multer|Client|cookie/i.test(callee.name)
  ) {
    run.doubt(site, "It hands the request to a package, which the audit cannot follow.");
    run.trace.replies.push(responseOf(unknown(), undefined, site));
  }
  return result;
}
