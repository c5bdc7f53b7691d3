// Models of the guards that Rolegrid exports. Their files are often not committed, so they are not interpreted.
import { GENERATED } from "@rolegrid/shared/export/header";
import { memoize } from "@rolegrid/shared/memoize";
import { currentUserOr, meetsClaim, requireClaim } from "../interpreter/identity";
import type { Interpreter } from "../interpreter/interpreter";
import { isNullish } from "../interpreter/operators";
import {
  type Claim,
  claimOf,
  nativeFunction,
  nestedValues,
  objectValue,
  ownField,
  stringOf,
  stringsIn,
  truthinessOf,
  UNDEFINED,
  unknown,
  type Value,
} from "../interpreter/values";
import type { Site, SourceFile } from "../source/source-file";
import { requestInput } from "./http";
import { guardMiddleware } from "./model";
import { passToNext } from "./outcomes";

type Framework = "next" | "express" | "hono";

/** One call of `createGuards`. */
export interface GuardSet {
  framework: Framework;
  site: Site;
  /** The module specifier that `createGuards` was imported from. */
  specifier: string;
  guards: Value;
}

export const guardSetsOf = memoize((_: Interpreter): GuardSet[] => []);

const KINDS = {
  Auth: "session",
  Ownership: "session",
  Role: "role",
  Permission: "permission",
  AnyPermission: "permission",
} as const;

/** The keys that a guard's argument names. If a branch chooses between keys, any one of them may be enough. */
function requestedKeys(keys: Value = UNDEFINED, isAny = false): Partial<Claim> {
  const comesFromRequest = nestedValues([keys]).some((part) => part.is === "unknown" && part.origin === "request");
  return {
    keys: stringsIn([keys]),
    isAny: isAny || keys.is === "union",
    ...(comesFromRequest && { weakness: "editable" }),
  };
}

/** Whether `getUser` is a stub that returns a user even for a visitor. */
function returnsUserForVisitor(interpreter: Interpreter, setup: Value | undefined, site: Site): boolean {
  let truth: boolean | undefined;
  interpreter.runIsolated({ type: "visitor" }, true, () => {
    const args = [requestInput("input"), requestInput("target")];
    truth = truthinessOf(interpreter.awaitValue(interpreter.call(ownField(setup, "getUser") ?? UNDEFINED, args, site)));
  });
  return truth === true;
}

function guardsOf(interpreter: Interpreter, framework: Framework, setup: Value | undefined, creationSite: Site): Value {
  let isStub: boolean | undefined;
  const enforce = (claim: Claim): Value => {
    isStub ??= returnsUserForVisitor(interpreter, setup, creationSite);
    if (isStub) interpreter.recordUncertainty(creationSite, "Its guard's getUser gives a user to every caller.");
    else requireClaim(interpreter, { ...claim, isGenerated: true });
    return objectValue({ user: currentUserOr(interpreter, null, claim.site) }, (name) => unknown(name));
  };
  const signedIn = (site: Site): Value => enforce(interpreter.createClaim("session", site));
  const proxy = nativeFunction(([request], site) => {
    const path = stringOf(ownField(ownField(request, "nextUrl"), "pathname")) ?? "";
    const publicPaths = [
      stringOf(ownField(setup, "signInPath")) ?? "/login",
      stringOf(ownField(setup, "notAllowedPath")) ?? "/not-allowed",
      ...stringsIn([ownField(setup, "publicPaths") ?? UNDEFINED]),
    ];
    if (!publicPaths.includes(path)) enforce(interpreter.createClaim("permission", site));
    return passToNext(site);
  });
  const fields: Record<string, Value> = {
    proxy,
    guardRequest: proxy,
    currentUser: nativeFunction((_, site) => interpreter.runAsync(site, () => currentUserOr(interpreter, null, site))),
    me: nativeFunction((_, site) => {
      signedIn(creationSite);
      const outcome: Value = { is: "outcome", type: "content", site };
      interpreter.trace.outcomes.push(outcome);
      return outcome;
    }),
  };
  for (const [suffix, kind] of Object.entries(KINDS)) {
    const claimFor = ([keys]: readonly Value[], site: Site): Claim =>
      interpreter.createClaim(kind, site, {
        isGenerated: true,
        ...(kind !== "session" && requestedKeys(keys, suffix === "AnyPermission")),
      });
    fields[`require${suffix}`] = nativeFunction((args, site) => {
      if (framework === "next") return interpreter.runAsync(site, () => enforce(claimFor(args, site)));
      isStub ??= returnsUserForVisitor(interpreter, setup, creationSite);
      return isStub ? unknown("rolegrid:requireAuth()") : guardMiddleware(interpreter, () => claimFor(args, site));
    });
    fields[`with${suffix}`] = nativeFunction((args, site) =>
      nativeFunction(([handler = UNDEFINED]) =>
        nativeFunction(([request = UNDEFINED]) =>
          interpreter.call(handler, [request, enforce(claimFor(args, site))], site),
        ),
      ),
    );
  }
  return objectValue(fields, (name) => unknown(name));
}

/** Models `can(user, key)` and its siblings. The call is an access check only if `user` is the caller. */
function permissionQuery(interpreter: Interpreter, kind: Claim["kind"], isAny = false): Value {
  return nativeFunction(([user = UNDEFINED, keys], site) => {
    const claim = interpreter.createClaim(kind, site, {
      ...requestedKeys(keys, isAny),
      isGenerated: kind === "role" || undefined,
    });
    const subjectClaim =
      user.is === "object" ? claimOf(ownField(user, "roles") ?? ownField(user, "id")) : claimOf(user);
    if (subjectClaim) return meetsClaim(interpreter, { ...claim, weakness: claim.weakness ?? subjectClaim.weakness });
    // With a null user, it allows only what a visitor may do, so it still counts as a check.
    if (isNullish(user)) return meetsClaim(interpreter, claim);
    return user.is === "unknown" && user.origin === "request"
      ? meetsClaim(interpreter, { ...claim, weakness: "editable" })
      : unknown();
  });
}

const hasGeneratedHeader = ({ text }: SourceFile): boolean => !!text.split("\n", 3)[2]?.startsWith(`// ${GENERATED}`);

export const isPermissionsModule = (source: SourceFile): boolean =>
  hasGeneratedHeader(source) && /^export function can[<(]/m.test(source.text);

/**
 * The model of a generated module, recognised by its header, or by its name if the file is missing. Returns undefined
 * for any other module.
 */
export function generatedModule(
  interpreter: Interpreter,
  specifier: string,
  source: SourceFile | undefined,
): Value | undefined {
  const stem = /([\w-]+)(\.\w+)?$/.exec(specifier)?.[1] ?? "";
  const isGenerated = source
    ? hasGeneratedHeader(source)
    : /^([.#]|[@~]\/)/.test(specifier) && /^((next|express|hono)-guards|permissions)$/.test(stem);
  if (!isGenerated) return undefined;
  const framework = (["next", "express", "hono"] as const).find((name) =>
    source
      ? source.text.includes("function createGuards") &&
        (stem.startsWith(name) || source.text.includes(` from "${name}`))
      : stem.startsWith(name),
  );
  if (framework) {
    const createGuards = nativeFunction(([setup], site) => {
      const guards = guardsOf(interpreter, framework, setup, site);
      guardSetsOf(interpreter).push({ framework, site, specifier, guards });
      return guards;
    });
    return objectValue({ createGuards }, (name) => unknown(name));
  }
  if (source && !isPermissionsModule(source)) return undefined;
  const constantsOf = (name: string): Value => {
    const declarations = source?.body.flatMap((node) =>
      node.type === "ExportNamedDeclaration" && node.declaration?.type === "VariableDeclaration"
        ? node.declaration.declarations
        : [],
    );
    const init = declarations?.find(({ id }) => id.type === "Identifier" && id.name === name)?.init;
    return source && init && /^[A-Z]+$/.test(name)
      ? interpreter.evaluate(init, { source, bindings: new Map() })
      : unknown(`${specifier}:${name}`);
  };
  const all = permissionQuery(interpreter, "permission");
  return objectValue(
    {
      can: all,
      canAll: all,
      canAny: permissionQuery(interpreter, "permission", true),
      hasRole: permissionQuery(interpreter, "role"),
    },
    constantsOf,
  );
}
