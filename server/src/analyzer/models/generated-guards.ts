// The guards that Rolegrid exports. They are modelled, not followed, since their files are often not committed.
import { GENERATED } from "@rolegrid/shared/export/header";
import { memoize } from "@rolegrid/shared/memoize";
import { demand, meets, userOrElse } from "../interpreter/identity";
import type { Run } from "../interpreter/interpreter";
import { isNullish } from "../interpreter/operators";
import {
  type Claim,
  claimOf,
  NOTHING,
  native,
  ownField,
  partsOf,
  textOf,
  textsOf,
  thing,
  truthOf,
  unknown,
  type Value,
} from "../interpreter/values";
import type { Site, Source } from "../source/source-file";
import { sent } from "./http";
import { guardMiddleware } from "./model";
import { passOn } from "./outcomes";

type Framework = "next" | "express" | "hono";

/** One call of `createGuards`. */
export interface GuardSet {
  framework: Framework;
  site: Site;
  /** What it was imported from. */
  specifier: string;
  guards: Value;
}

export const guardSetsOf = memoize((_: Run): GuardSet[] => []);

const KINDS = {
  Auth: "session",
  Ownership: "session",
  Role: "role",
  Permission: "permission",
  AnyPermission: "permission",
} as const;

/** What a guard asks for. Of keys that a branch chooses between, either may be all that is asked. */
function askedIn(keys: Value = NOTHING, isAny = false): Partial<Claim> {
  const isCallersChoice = partsOf([keys]).some((part) => part.is === "unknown" && part.origin === "request");
  return {
    keys: textsOf([keys]),
    isAny: isAny || keys.is === "union",
    ...(isCallersChoice && { flaw: "editable" }),
  };
}

/** Whether `getUser` gives a user to everybody, as a stand-in for real sign-in does. */
function admitsAll(run: Run, setup: Value | undefined, site: Site): boolean {
  let truth: boolean | undefined;
  run.apart({ type: "visitor" }, true, () => {
    truth = truthOf(run.settle(run.call(ownField(setup, "getUser") ?? NOTHING, [sent("input")], site)));
  });
  return truth === true;
}

function guardsOf(run: Run, framework: Framework, setup: Value | undefined, made: Site): Value {
  let isStandIn: boolean | undefined;
  const enforce = (claim: Claim): Value => {
    isStandIn ??= admitsAll(run, setup, made);
    if (isStandIn) run.doubt(made, "Its guard's getUser gives a user to every caller.");
    else demand(run, { ...claim, isGenerated: true });
    return thing({ user: userOrElse(run, null, claim.site) }, (name) => unknown(name));
  };
  const signedIn = (site: Site): Value => enforce(run.claim("session", site));
  const proxy = native(([request], site) => {
    const path = textOf(ownField(ownField(request, "nextUrl"), "pathname")) ?? "";
    const open = [
      textOf(ownField(setup, "signInPath")) ?? "/login",
      textOf(ownField(setup, "notAllowedPath")) ?? "/not-allowed",
      ...textsOf([ownField(setup, "publicPaths") ?? NOTHING]),
    ];
    if (!open.includes(path)) enforce(run.claim("permission", site));
    return passOn(site);
  });
  const fields: Record<string, Value> = {
    proxy,
    guardRequest: proxy,
    currentUser: native((_, site) => run.promise(site, () => userOrElse(run, null, site))),
    me: native((_, site) => {
      signedIn(made);
      const reply: Value = { is: "reply", type: "content", site };
      run.trace.replies.push(reply);
      return reply;
    }),
  };
  for (const [suffix, kind] of Object.entries(KINDS)) {
    const claimFor = ([keys]: readonly Value[], site: Site): Claim =>
      run.claim(kind, site, {
        isGenerated: true,
        ...(kind !== "session" && askedIn(keys, suffix === "AnyPermission")),
      });
    fields[`require${suffix}`] = native((args, site) => {
      if (framework === "next") return run.promise(site, () => enforce(claimFor(args, site)));
      isStandIn ??= admitsAll(run, setup, made);
      return isStandIn ? unknown("rolegrid:requireAuth()") : guardMiddleware(run, () => claimFor(args, site));
    });
    fields[`with${suffix}`] = native((args, site) =>
      native(([handler = NOTHING]) =>
        native(([request = NOTHING]) => run.call(handler, [request, enforce(claimFor(args, site))], site)),
      ),
    );
  }
  return thing(fields, (name) => unknown(name));
}

/** `can(user, key)` is a check only if it is asked about the caller. */
function askAbout(run: Run, kind: Claim["kind"], isAny = false): Value {
  return native(([user = NOTHING, keys], site) => {
    const claim = run.claim(kind, site, { ...askedIn(keys, isAny), isGenerated: kind === "role" || undefined });
    const about = user.is === "thing" ? claimOf(ownField(user, "roles") ?? ownField(user, "id")) : claimOf(user);
    if (about) return meets(run, { ...claim, flaw: claim.flaw ?? about.flaw });
    // Asked about nobody, it lets in no more than a visitor may have.
    if (isNullish(user)) return meets(run, claim);
    return user.is === "unknown" && user.origin === "request" ? meets(run, { ...claim, flaw: "editable" }) : unknown();
  });
}

const hasOurHeader = ({ text }: Source): boolean => !!text.split("\n", 3)[2]?.startsWith(`// ${GENERATED}`);

export const isPermissionsModule = (source: Source): boolean =>
  hasOurHeader(source) && /^export function can[<(]/m.test(source.text);

/** Undefined unless the import is of a file that Rolegrid generated, or of a missing one with such a name. */
export function generatedModule(run: Run, specifier: string, source: Source | undefined): Value | undefined {
  const stem = /([\w-]+)(\.\w+)?$/.exec(specifier)?.[1] ?? "";
  const isGenerated = source
    ? hasOurHeader(source)
    : /^([.#]|[@~]\/)/.test(specifier) && /^((next|express|hono)-guards|permissions)$/.test(stem);
  if (!isGenerated) return undefined;
  const framework = (["next", "express", "hono"] as const).find((name) =>
    source
      ? source.text.includes("function createGuards") &&
        (stem.startsWith(name) || source.text.includes(` from "${name}`))
      : stem.startsWith(name),
  );
  if (framework) {
    const createGuards = native(([setup], site) => {
      const guards = guardsOf(run, framework, setup, site);
      guardSetsOf(run).push({ framework, site, specifier, guards });
      return guards;
    });
    return thing({ createGuards }, (name) => unknown(name));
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
      ? run.evaluate(init, { source, bindings: new Map() })
      : unknown(`${specifier}:${name}`);
  };
  const all = askAbout(run, "permission");
  return thing(
    { can: all, canAll: all, canAny: askAbout(run, "permission", true), hasRole: askAbout(run, "role") },
    constantsOf,
  );
}
