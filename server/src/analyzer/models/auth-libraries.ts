import { claimAsked, demand, meets, userOrElse } from "../interpreter/identity";
import type { Run } from "../interpreter/interpreter";
import {
  type Claim,
  claimOf,
  isCallable,
  known,
  NOTHING,
  native,
  ownField,
  partsOf,
  type Thing,
  textOf,
  textsOf,
  thing,
  truthOf,
  unknown,
  type Value,
} from "../interpreter/values";
import { fits, wordsOf } from "../source/patterns";
import type { Site } from "../source/source-file";
import { type Called, guardMiddleware, type Model } from "./model";
import { passOn, redirectTo } from "./outcomes";

const isVisitor = (run: Run): boolean => run.trace.caller.type === "visitor";
const session = ({ run, site }: Called): Value => run.promise(site, () => userOrElse(run, null, site));
const signedIn = ({ run, site }: Called): Value => guardMiddleware(run, () => run.claim("session", site));

/** Middleware that may refuse a visitor or not, which leaves its routes to be reviewed. */
const mayRefuse = (): Value => unknown("optional:authenticate()");

/** Middleware with an option that lets visitors through unless it has this value, or none. */
const signedInWith =
  (option: string, strict: boolean) =>
  (called: Called): Value | undefined => {
    const { run, args, site } = called;
    const given = run.field(args[0] ?? NOTHING, option, site);
    if (given.is !== "known") return mayRefuse();
    return (given.value ?? strict) === strict ? signedIn(called) : undefined;
  };

function passport(called: Called): Value | undefined {
  const { args } = called;
  if (args.some(isCallable) || textsOf(args).some((name) => /^(session|anonymous)$/.test(name))) return undefined;
  return partsOf(args.slice(0, 1)).some(({ is }) => is === "unknown") ? mayRefuse() : signedIn(called);
}

/** An object that is there for everybody, whose fields are empty for a visitor. */
function holderOfUser(run: Run, site: Site, fields: Record<string, Value> = {}, flaw?: Claim["flaw"]): Thing {
  const user = userOrElse(run, null, site, flaw);
  return thing(fields, (name, at) => {
    if (/^(isAuthenticated|isSignedIn|isLoggedIn)$/.test(name)) return known(!isVisitor(run), claimOf(user));
    if (name === "status") return known(isVisitor(run) ? "unauthenticated" : "authenticated", claimOf(user));
    if (/^(isLoaded|isLoading|isPending|save|destroy)$/.test(name)) return unknown(`request.${name}`);
    return isVisitor(run) ? user : run.field(user, name, at);
  });
}

const SIGN_IN_FIELD =
  /\b(user|username|uid|account|auth|token|admin|roles?|permissions)\b|^(id|email)$|(logged|signed) in|authenticated/;

/** A visitor has a session too, which may hold a basket or a language. What it lacks is undefined. */
function ironSession(run: Run, site: Site): Value {
  const ofUser = holderOfUser(run, site);
  if (!isVisitor(run)) return ofUser;
  const claim = run.claim("session", site);
  return thing({}, (name, at) => {
    if (/^(save|destroy)$/.test(name)) return run.field(ofUser, name, at);
    return SIGN_IN_FIELD.test(wordsOf(name)) ? known(undefined, claim) : unknown(`request.${name}`, { claim });
  });
}

const withField = (owner: Value | undefined, name: string, value: Value): Value =>
  owner?.is === "thing" ? { ...owner, fields: new Map([...owner.fields, [name, value]]) } : unknown();

/** `auth` of Auth.js gives the session, wraps a handler, or is the middleware. Only the last can refuse by itself. */
function authJs(called: Called): Value {
  const { run, callee, args, site } = called;
  const [first] = args;
  const authorized = ownField(ownField(callee.calls?.[0]?.[0], "callbacks"), "authorized");
  const serve = (handler: Value | undefined, [request, ...rest]: readonly Value[]): Value => {
    const auth = userOrElse(run, null, site);
    const isMiddleware = ownField(request, "nextUrl") !== undefined;
    const verdict =
      authorized && isMiddleware
        ? run.settle(run.call(authorized, [thing({ auth, request: request ?? NOTHING })], site))
        : known(true);
    return run.each(verdict, (option) => {
      if (option.is === "reply") return option;
      if (handler) return run.call(handler, [withField(request, "auth", auth), ...rest], site);
      return run.decide(option, site) === false ? redirectTo([], site) : passOn(site);
    });
  };
  if (first && isCallable(first)) return native((given) => serve(first, given));
  return ownField(first, "nextUrl") ? serve(undefined, args) : session(called);
}

/** `withAuth` of next-auth 4, with a function, options, both, or as the middleware itself. */
function withAuth({ run, args, site }: Called): Value {
  const serve = ([request = NOTHING]: readonly Value[]): Value => {
    const token = userOrElse(run, null, site);
    const authorized = args.map((arg) => ownField(ownField(arg, "callbacks"), "authorized")).find(Boolean);
    const verdict = authorized ? run.settle(run.call(authorized, [thing({ token, req: request })], site)) : token;
    if (run.decide(verdict, site) === false) return redirectTo([], site);
    const inner = args.find(isCallable);
    return inner ? run.call(inner, [withField(request, "nextauth", thing({ token }))], site) : passOn(site);
  };
  return ownField(args[0], "nextUrl") ? serve(args) : native(serve);
}

function clerkProtect(run: Run, args: readonly Value[], site: Site): Value {
  demand(run, run.claim("session", site));
  demand(run, claimAsked(run, args, site));
  return clerkAuth(run, site);
}

function clerkAuth(run: Run, site: Site): Value {
  return holderOfUser(run, site, {
    has: native((args, at) => meets(run, claimAsked(run, args, at))),
    protect: native((args, at) => clerkProtect(run, args, at)),
    redirectToSignIn: native((_, at) => run.raise(redirectTo([known("sign in")], at))),
  });
}

/** Clerk's patterns are regular expressions but for `:name`. */
function matchesRoute(patterns: readonly Value[], request: Value | undefined): Value {
  const path = textOf(ownField(ownField(request, "nextUrl"), "pathname"));
  const results = partsOf(patterns)
    .filter(({ is }) => is !== "list")
    .map((pattern) => {
      if (path === undefined || pattern.is !== "known") return undefined;
      if (pattern.value instanceof RegExp) return fits(pattern.value, path);
      try {
        return fits(
          new RegExp(`^${`${pattern.value}`.replace(/\/:\w+\*/g, "(/.*)?").replace(/(?<!\?):\w+/g, "[^/]+")}/?$`),
          path,
        );
      } catch {
        return undefined;
      }
    });
  return results.includes(true) ? known(true) : results.includes(undefined) ? unknown() : known(false);
}

function clerkMiddleware({ run, args: [handler], site }: Called): Value {
  const auth = unknown("@clerk/nextjs/server:auth");
  return native(([request = NOTHING]) =>
    handler && isCallable(handler) ? run.call(handler, [auth, request], site) : passOn(site),
  );
}

function oldClerkMiddleware({ run, args: [options], site }: Called): Value {
  const open = ["publicRoutes", "ignoredRoutes"].flatMap((name) => ownField(options, name) ?? []);
  return native(([request = NOTHING]) => {
    const afterAuth = ownField(options, "afterAuth");
    if (afterAuth) return run.call(afterAuth, [clerkAuth(run, site), request], site);
    if (truthOf(matchesRoute(open, request)) === false) demand(run, run.claim("session", site));
    return passOn(site);
  });
}

function supabase({ run, callee, site }: Called): Value {
  return run.promise(site, () => {
    // On a server, getSession reads the cookie and verifies nothing.
    const flaw = callee.name.endsWith("getSession") ? "unverified" : undefined;
    const data = holderOfUser(run, site, {}, flaw);
    const claim = run.claim("session", site, { flaw });
    if (flaw) return thing({ data, error: unknown("Error()") });
    if (callee.name.endsWith("getClaims"))
      return thing({ data: userOrElse(run, null, site), error: unknown("Error()") });
    return thing({ data, error: isVisitor(run) ? unknown("Error()", { isTruthy: true, claim }) : known(null, claim) });
  });
}

function betterAuthPermission({ run, args, site }: Called): Value {
  const body = ownField(args[0], "body");
  const asked = ownField(body, "permissions") ?? ownField(body, "permission");
  const keys =
    asked?.is === "thing"
      ? [...asked.fields].flatMap(([object, acts]) => textsOf([acts]).map((act) => `${object}:${act}`))
      : [];
  // Given a user or a role, it answers about them and not about the caller.
  const subject = ownField(body, "userId") ?? ownField(body, "role");
  if (subject && !claimOf(subject)) return unknown();
  return run.promise(site, () =>
    thing({ success: meets(run, run.claim("permission", site, { keys })), error: known(null) }),
  );
}

/** A token that is the server's own, or a key that the caller sends along, proves nothing about the caller. */
function provesNothing({ args: [token, key] }: Called): boolean {
  const isOwn = token?.is === "unknown" && token.origin !== "request" && /\benv\.\w+$/.test(token.name);
  return isOwn || (key?.is === "unknown" && key.origin === "request");
}

const ofToken =
  (behaviour: Model[1]) =>
  (called: Called): Value | undefined => {
    if (!provesNothing(called)) return behaviour(called);
    called.run.doubt(called.site, "It verifies a token, but not the caller's, or with a key that the caller gives.");
    return undefined;
  };

function verified({ run, site }: Called, kind: Claim["kind"]): Value {
  demand(run, run.claim(kind, site));
  return kind === "session" ? userOrElse(run, null, site) : unknown("verified");
}

function jsonWebToken(called: Called): Value {
  const { run, args, site } = called;
  const callback = args.slice(2).find(isCallable);
  if (!callback) return verified(called, "session");
  const user = userOrElse(run, undefined, site);
  return run.call(
    callback,
    [isVisitor(run) ? unknown("Error()", { isTruthy: true, claim: claimOf(user) }) : known(null), user],
    site,
  );
}

const later =
  (kind: Claim["kind"]) =>
  (called: Called): Value =>
    called.run.promise(called.site, () => verified(called, kind));

export const SIGN_IN_LIBRARIES: readonly Model[] = [
  [/^next-auth(\/\w+)?:(default\.)?(unstable_)?(getServerSession|getToken)$|^next-auth\/react:getSession$/, session],
  [/^next-auth:(default)?\(\)\.auth$/, authJs],
  [/^next-auth\/middleware:(default|withAuth)$/, withAuth],
  [/^@clerk\/[\w/-]+:(auth|getAuth)$|^@hono\/clerk-auth:getAuth$/, ({ run, site }) => clerkAuth(run, site)],
  [/^@clerk\/[\w/-]+:auth\.protect$/, ({ run, args, site }) => run.promise(site, () => clerkProtect(run, args, site))],
  [/^@clerk\/[\w/-]+:currentUser$/, session],
  [/^@clerk\/[\w/-]+:redirectToSignIn$/, ({ site }) => redirectTo([known("sign in")], site)],
  [/^@clerk\/nextjs\S*:clerkMiddleware$/, clerkMiddleware],
  [/^@clerk\/nextjs\S*:authMiddleware$/, oldClerkMiddleware],
  [/^@clerk\/[\w/-]+:createRouteMatcher$/, ({ args }) => native(([request]) => matchesRoute(args, request))],
  [/^@clerk\/[\w/-]+:(requireAuth|ClerkExpressRequireAuth)$/, signedIn],
  [/\.auth\.(getUser|getSession|getClaims)$/, supabase],
  [/\.api\.getSession$|^@auth0\/\S+[:.]getSession$/, session],
  [/\.api\.(userHasPermission|hasPermission)$/, betterAuthPermission],
  [/^better-auth\/cookies:getSessionCookie$/, ({ run, site }) => userOrElse(run, null, site, "unverified")],
  [/^iron-session:getIronSession$/, ({ run, site }) => run.promise(site, () => ironSession(run, site))],
  [
    /^(next-auth|@clerk|better-auth|@supabase)\S*[:.]use(Session|User|Auth)$/,
    ({ run, site }) => holderOfUser(run, site, {}, "browser"),
  ],
  [/^jsonwebtoken:(default\.)?verify$/, ofToken(jsonWebToken)],
  [/^jose:jwtVerify$|^hono\/jwt:verify$|\.verifyIdToken$|\.verifySessionCookie$/, ofToken(later("session"))],
  [/^hono\/(jwt:jwt|bearer-auth:bearerAuth|basic-auth:basicAuth)$|^express-basic-auth:(default)?$/, signedIn],
  [/^hono\/jwk:jwk$/, signedInWith("allow_anon", false)],
  [/^express-jwt:\w*$/, signedInWith("credentialsRequired", true)],
  [/^express-oauth2-jwt-bearer:auth$/, signedInWith("authRequired", true)],
  [/^express-openid-connect:requiresAuth$/, (called) => (called.args.length > 0 ? mayRefuse() : signedIn(called))],
  [/^connect-ensure-login:\S*ensureLoggedIn$/, signedIn],
  [/^passport:(default\.)?authenticate$/, passport],
  [
    /\.webhooks\.(constructEvent|unwrap)$|^(svix|standardwebhooks):\S*\.verify$|^@polar-sh\S+:validateEvent$/,
    (called) => verified(called, "secret"),
  ],
  [/\.webhooks\.constructEventAsync$|^@clerk\/[\w/-]+:verifyWebhook$/, later("secret")],
  [
    /^@upstash\/qstash\S*\.verify$|^@octokit\/webhooks\S*[:.]verify$/,
    ({ run, site }) => run.promise(site, () => meets(run, run.claim("secret", site))),
  ],
  [
    /^crypto\S*[:.]timingSafeEqual$/,
    ({ run, args, site }) =>
      partsOf(args).some((part) => part.is === "unknown" && part.origin === "secret")
        ? meets(run, run.claim("secret", site))
        : undefined,
  ],
];
