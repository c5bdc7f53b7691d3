import type { Interpreter } from "../interpreter/interpreter";
import { negate } from "../interpreter/operators";
import {
  isCallable,
  known,
  nativeFunction,
  nestedValues,
  objectValue,
  ownField,
  UNDEFINED,
  type UnknownValue,
  unionOf,
  unknown,
  type Value,
} from "../interpreter/values";
import type { Site } from "../source/source-file";
import { AUTH_LIBRARIES } from "./auth-libraries";
import { requestInput } from "./http";
import type { LibraryCall, Model } from "./model";
import { passToNext, redirectTo, responseOf } from "./outcomes";
import { ROUTERS } from "./routers";

const RESPONSE = "^(next/server:NextResponse|Response)";

const firstFunction = ({ args }: LibraryCall): Value | undefined => args.find(isCallable);

/** Models next-safe-action: `client.use(middleware).inputSchema(schema).action(handler)`. */
function safeAction({ interpreter, callee, args }: LibraryCall): Value {
  const steps = [...(callee.calls ?? []).slice(1), args].flatMap((stepArgs) => stepArgs.filter(isCallable));
  const runStep = (index: number, context: Value, site: Site): Value => {
    const next = nativeFunction(([stepArgs]) => runStep(index + 1, ownField(stepArgs, "ctx") ?? context, site));
    return interpreter.call(steps[index] ?? UNDEFINED, [objectValue({ next, ctx: context }, requestInput)], site);
  };
  return nativeFunction((_, site) => runStep(0, unknown("context"), site));
}

function assign({ interpreter, args: [target, ...sources], site }: LibraryCall): Value | undefined {
  if (target?.is !== "object") return undefined;
  const before = { ...target, fields: new Map(target.fields) };
  target.fields.clear();
  target.fallback = (name) => unionOf([before, ...sources].map((object) => interpreter.field(object, name, site)));
  return target;
}

const PLATFORM: readonly Model[] = [
  [new RegExp(`${RESPONSE}(\\.json)?$`), ({ args, site }) => responseOf(args[0], ownField(args[1], "status"), site)],
  [new RegExp(`${RESPONSE}\\.redirect$`), ({ args, site }) => redirectTo(args, site)],
  [new RegExp(`${RESPONSE}\\.(next|rewrite)$`), ({ site }) => passToNext(site)],
  [
    /^next\/navigation:(redirect|permanentRedirect)$/,
    ({ interpreter, args, site }) => interpreter.throwValue(redirectTo(args, site)),
  ],
  [
    /^next\/navigation:notFound$/,
    ({ interpreter, site }) => interpreter.throwValue(responseOf(undefined, known(404), site)),
  ],
  [
    /^next\/navigation:(forbidden|unauthorized)$/,
    ({ interpreter, site }) => interpreter.throwValue(responseOf(undefined, known(403), site)),
  ],
  [
    /^next\/headers:(cookies|headers)$|^hono\/cookie:getCookie$/,
    ({ callee }) => requestInput(callee.name.replace(/.*:/, "")),
  ],
  [/^react:(default\.)?(cache|memo|useCallback)$|^next\/cache:unstable_cache$/, firstFunction],
  [/^express-async-handler:(default)?$|^hono\/factory:createMiddleware$|^@sentry\/\w+:wrap/, firstFunction],
  [/^next-safe-action:\S+\.(action|stateAction)$/, safeAction],
  [
    /^Object\.freeze$|^Promise\.resolve$|^@hono\/zod-openapi:createRoute$/,
    ({ interpreter, args: [value = UNDEFINED], callee, site }) =>
      callee.name.startsWith("Promise") ? interpreter.runAsync(site, () => value) : value,
  ],
  [/^Object\.assign$/, assign],
  [/^Boolean$/, ({ args: [value = UNDEFINED] }) => negate(negate(value))],
  [
    /^Set$/,
    ({ interpreter, args: [list] }) => (list?.is === "list" ? { ...list, createdIn: interpreter.region } : undefined),
  ],
  [
    /^Promise\.all$/,
    ({ interpreter, args: [list], site }) =>
      list?.is === "list"
        ? interpreter.runAsync(site, () => ({ ...list, items: list.items.map((item) => interpreter.awaitValue(item)) }))
        : undefined,
  ],
  [
    /^(assert(\/strict)?|tiny-invariant|invariant):(default|ok|default\.ok)?$/,
    ({ interpreter, args: [value = UNDEFINED], site }) =>
      interpreter.decideBranch(value, site) === false ? interpreter.throwValue(unknown("Error()")) : UNDEFINED,
  ],
];

const MODELS = [...PLATFORM, ...AUTH_LIBRARIES, ...ROUTERS];

/** Calls the model of a package's function. Returns undefined if it has none. */
export function callLibrary(
  interpreter: Interpreter,
  callee: UnknownValue,
  args: readonly Value[],
  site: Site,
): Value | undefined {
  const modelled = callee.origin === "request" ? undefined : MODELS.find(([name]) => name.test(callee.name));
  const result = modelled?.[1]({ interpreter, callee, args, site });
  // An unmodelled function that receives the response object may send anything through it.
  if (
    !result &&
    nestedValues(args, 0).some((arg) => ownField(arg, "sendStatus")) &&
    !/cors|multer|Client|cookie/i.test(callee.name)
  ) {
    interpreter.recordUncertainty(site, "It hands the request to a package, which the audit cannot follow.");
    interpreter.trace.outcomes.push(responseOf(unknown(), undefined, site));
  }
  return result;
}
