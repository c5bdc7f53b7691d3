import { claimFromArguments, currentUserOr, meetsClaim, requireClaim } from "../interpreter/identity";
import type { Interpreter } from "../interpreter/interpreter";
import {
  type Claim,
  claimOf,
  isCallable,
  known,
  nativeFunction,
  nestedValues,
  type ObjectValue,
  objectValue,
  ownField,
  stringOf,
  stringsIn,
  truthinessOf,
  UNDEFINED,
  unknown,
  type Value,
} from "../interpreter/values";
import { testWithTimeout, wordsOf } from "../source/patterns";
import type { Site } from "../source/source-file";
import { guardMiddleware, type LibraryCall, type Model } from "./model";
import { passToNext, redirectTo } from "./outcomes";

const isVisitor = (interpreter: Interpreter): boolean => interpreter.trace.caller.type === "visitor";
const session = ({ interpreter, site }: LibraryCall): Value =>
  interpreter.runAsync(site, () => currentUserOr(interpreter, null, site));
const signInMiddleware = ({ interpreter, site }: LibraryCall): Value =>
  guardMiddleware(interpreter, () => interpreter.createClaim("session", site));

/** Middleware that may or may not refuse a visitor. Its name looks like a check, so its routes need review. */
const optionalAuthMiddleware = (): Value => unknown("optional:authenticate()");

/** Middleware that refuses visitors only if the option is unset or equals `strict`. */
const signInMiddlewareUnless =
  (optionName: string, strict: boolean) =>
  (libraryCall: LibraryCall): Value | undefined => {
    const { interpreter, args, site } = libraryCall;
    const provided = interpreter.field(args[0] ?? UNDEFINED, optionName, site);
    if (provided.is !== "known") return optionalAuthMiddleware();
    return (provided.value ?? strict) === strict ? signInMiddleware(libraryCall) : undefined;
  };

function passport(libraryCall: LibraryCall): Value | undefined {
  const { args } = libraryCall;
  if (args.some(isCallable) || stringsIn(args).some((name) => /^(session|anonymous)$/.test(name))) return undefined;
  return nestedValues(args.slice(0, 1)).some(({ is }) => is === "unknown")
    ? optionalAuthMiddleware()
    : signInMiddleware(libraryCall);
}

/** An auth object that exists for every caller, but whose user fields are null for a visitor. */
function authState(
  interpreter: Interpreter,
  site: Site,
  fields: Record<string, Value> = {},
  weakness?: Claim["weakness"],
): ObjectValue {
  const user = currentUserOr(interpreter, null, site, weakness);
  return objectValue(fields, (name, callSite) => {
    if (/^(isAuthenticated|isSignedIn|isLoggedIn)$/.test(name)) return known(!isVisitor(interpreter), claimOf(user));
    if (name === "status") return known(isVisitor(interpreter) ? "unauthenticated" : "authenticated", claimOf(user));
    if (/^(isLoaded|isLoading|isPending|save|destroy)$/.test(name)) return unknown(`request.${name}`);
    return isVisitor(interpreter) ? user : interpreter.field(user, name, callSite);
  });
}

const SIGN_IN_FIELD =
  /\b(user|username|uid|account|auth|token|admin|roles?|permissions)\b|^(id|email)$|(logged|signed) in|authenticated/;

/**
 * iron-session gives a visitor a session too. Its sign-in fields are undefined, but others, such as a basket, may be
 * set.
 */
function ironSession(interpreter: Interpreter, site: Site): Value {
  const userState = authState(interpreter, site);
  if (!isVisitor(interpreter)) return userState;
  const claim = interpreter.createClaim("session", site);
  return objectValue({}, (name, callSite) => {
    if (/^(save|destroy)$/.test(name)) return interpreter.field(userState, name, callSite);
    return SIGN_IN_FIELD.test(wordsOf(name)) ? known(undefined, claim) : unknown(`request.${name}`, { claim });
  });
}

const withField = (owner: Value | undefined, name: string, value: Value): Value =>
  owner?.is === "object" ? { ...owner, fields: new Map([...owner.fields, [name, value]]) } : unknown();

/** Auth.js's `auth` returns the session, wraps a handler, or acts as middleware. Only as middleware can it refuse. */
function authJs(libraryCall: LibraryCall): Value {
  const { interpreter, callee, args, site } = libraryCall;
  const [first] = args;
  const authorized = ownField(ownField(callee.calls?.[0]?.[0], "callbacks"), "authorized");
  const simulate = (handler: Value | undefined, [request, ...rest]: readonly Value[]): Value => {
    const auth = currentUserOr(interpreter, null, site);
    const isMiddleware = ownField(request, "nextUrl") !== undefined;
    const verdict =
      authorized && isMiddleware
        ? interpreter.awaitValue(
            interpreter.call(authorized, [objectValue({ auth, request: request ?? UNDEFINED })], site),
          )
        : known(true);
    return interpreter.mapAlternatives(verdict, (alternative) => {
      if (alternative.is === "outcome") return alternative;
      if (handler) return interpreter.call(handler, [withField(request, "auth", auth), ...rest], site);
      return interpreter.decideBranch(alternative, site) === false ? redirectTo([], site) : passToNext(site);
    });
  };
  if (first && isCallable(first)) return nativeFunction((provided) => simulate(first, provided));
  return ownField(first, "nextUrl") ? simulate(undefined, args) : session(libraryCall);
}

/** `withAuth` of next-auth 4. It takes a function, options or both, or is exported as the middleware itself. */
function withAuth({ interpreter, args, site }: LibraryCall): Value {
  const simulate = ([request = UNDEFINED]: readonly Value[]): Value => {
    const token = currentUserOr(interpreter, null, site);
    const authorized = args.map((arg) => ownField(ownField(arg, "callbacks"), "authorized")).find(Boolean);
    const verdict = authorized
      ? interpreter.awaitValue(interpreter.call(authorized, [objectValue({ token, req: request })], site))
      : token;
    if (interpreter.decideBranch(verdict, site) === false) return redirectTo([], site);
    const inner = args.find(isCallable);
    return inner
      ? interpreter.call(inner, [withField(request, "nextauth", objectValue({ token }))], site)
      : passToNext(site);
  };
  return ownField(args[0], "nextUrl") ? simulate(args) : nativeFunction(simulate);
}

function clerkProtect(interpreter: Interpreter, args: readonly Value[], site: Site): Value {
  requireClaim(interpreter, interpreter.createClaim("session", site));
  requireClaim(interpreter, claimFromArguments(interpreter, args, site));
  return clerkAuth(interpreter, site);
}

function clerkAuth(interpreter: Interpreter, site: Site): Value {
  return authState(interpreter, site, {
    has: nativeFunction((args, callSite) => meetsClaim(interpreter, claimFromArguments(interpreter, args, callSite))),
    protect: nativeFunction((args, callSite) => clerkProtect(interpreter, args, callSite)),
    redirectToSignIn: nativeFunction((_, callSite) => interpreter.throwValue(redirectTo([known("sign in")], callSite))),
  });
}

/** Matches a request against Clerk's route patterns, which are regular expressions plus `:name` parameters. */
function matchesRoute(patterns: readonly Value[], request: Value | undefined): Value {
  const path = stringOf(ownField(ownField(request, "nextUrl"), "pathname"));
  const results = nestedValues(patterns)
    .filter(({ is }) => is !== "list")
    .map((pattern) => {
      if (path === undefined || pattern.is !== "known") return undefined;
      if (pattern.value instanceof RegExp) return testWithTimeout(pattern.value, path);
      try {
        return testWithTimeout(
          new RegExp(`^${`${pattern.value}`.replace(/\/:\w+\*/g, "(/.*)?").replace(/(?<!\?):\w+/g, "[^/]+")}/?$`),
          path,
        );
      } catch {
        return undefined;
      }
    });
  return results.includes(true) ? known(true) : results.includes(undefined) ? unknown() : known(false);
}

function clerkMiddleware({ interpreter, args: [handler], site }: LibraryCall): Value {
  const auth = unknown("@clerk/nextjs/server:auth");
  return nativeFunction(([request = UNDEFINED]) =>
    handler && isCallable(handler) ? interpreter.call(handler, [auth, request], site) : passToNext(site),
  );
}

function legacyClerkMiddleware({ interpreter, args: [options], site }: LibraryCall): Value {
  const publicRoutes = ["publicRoutes", "ignoredRoutes"].flatMap((name) => ownField(options, name) ?? []);
  return nativeFunction(([request = UNDEFINED]) => {
    const afterAuth = ownField(options, "afterAuth");
    if (afterAuth) return interpreter.call(afterAuth, [clerkAuth(interpreter, site), request], site);
    if (truthinessOf(matchesRoute(publicRoutes, request)) === false)
      requireClaim(interpreter, interpreter.createClaim("session", site));
    return passToNext(site);
  });
}

function supabase({ interpreter, callee, site }: LibraryCall): Value {
  return interpreter.runAsync(site, () => {
    // On a server, getSession reads the cookie and verifies nothing.
    const weakness = callee.name.endsWith("getSession") ? "unverified" : undefined;
    const data = authState(interpreter, site, {}, weakness);
    const claim = interpreter.createClaim("session", site, { weakness });
    if (weakness) return objectValue({ data, error: unknown("Error()") });
    if (callee.name.endsWith("getClaims"))
      return objectValue({ data: currentUserOr(interpreter, null, site), error: unknown("Error()") });
    return objectValue({
      data,
      error: isVisitor(interpreter) ? unknown("Error()", { isTruthy: true, claim }) : known(null, claim),
    });
  });
}

function betterAuthPermission({ interpreter, args, site }: LibraryCall): Value {
  const body = ownField(args[0], "body");
  const asked = ownField(body, "permissions") ?? ownField(body, "permission");
  const keys =
    asked?.is === "object"
      ? [...asked.fields].flatMap(([object, actions]) => stringsIn([actions]).map((action) => `${object}:${action}`))
      : [];
  // Given a user id or a role that is not the caller's, it says nothing about the caller.
  const subject = ownField(body, "userId") ?? ownField(body, "role");
  if (subject && !claimOf(subject)) return unknown();
  return interpreter.runAsync(site, () =>
    objectValue({
      success: meetsClaim(interpreter, interpreter.createClaim("permission", site, { keys })),
      error: known(null),
    }),
  );
}

/** Verifying proves nothing if the token comes from the environment, or if the key comes from the request. */
function isUnrelatedToCaller({ args: [token, key] }: LibraryCall): boolean {
  const isOwn = token?.is === "unknown" && token.origin !== "request" && /\benv\.\w+$/.test(token.name);
  return isOwn || (key?.is === "unknown" && key.origin === "request");
}

const forCallerToken =
  (behaviour: Model[1]) =>
  (libraryCall: LibraryCall): Value | undefined => {
    if (!isUnrelatedToCaller(libraryCall)) return behaviour(libraryCall);
    libraryCall.interpreter.recordUncertainty(
      libraryCall.site,
      "It verifies a token, but not the caller's, or with a key that the caller gives.",
    );
    return undefined;
  };

function verify({ interpreter, site }: LibraryCall, kind: Claim["kind"]): Value {
  requireClaim(interpreter, interpreter.createClaim(kind, site));
  return kind === "session" ? currentUserOr(interpreter, null, site) : unknown("verified");
}

function jsonWebToken(libraryCall: LibraryCall): Value {
  const { interpreter, args, site } = libraryCall;
  const callback = args.slice(2).find(isCallable);
  if (!callback) return verify(libraryCall, "session");
  const user = currentUserOr(interpreter, undefined, site);
  return interpreter.call(
    callback,
    [isVisitor(interpreter) ? unknown("Error()", { isTruthy: true, claim: claimOf(user) }) : known(null), user],
    site,
  );
}

const verifyAsync =
  (kind: Claim["kind"]) =>
  (libraryCall: LibraryCall): Value =>
    libraryCall.interpreter.runAsync(libraryCall.site, () => verify(libraryCall, kind));

export const AUTH_LIBRARIES: readonly Model[] = [
  [/^next-auth(\/\w+)?:(default\.)?(unstable_)?(getServerSession|getToken)$|^next-auth\/react:getSession$/, session],
  [/^next-auth:(default)?\(\)\.auth$/, authJs],
  [/^next-auth\/middleware:(default|withAuth)$/, withAuth],
  [
    /^@clerk\/[\w/-]+:(auth|getAuth)$|^@hono\/clerk-auth:getAuth$/,
    ({ interpreter, site }) => clerkAuth(interpreter, site),
  ],
  [
    /^@clerk\/[\w/-]+:auth\.protect$/,
    ({ interpreter, args, site }) => interpreter.runAsync(site, () => clerkProtect(interpreter, args, site)),
  ],
  [/^@clerk\/[\w/-]+:currentUser$/, session],
  [/^@clerk\/[\w/-]+:redirectToSignIn$/, ({ site }) => redirectTo([known("sign in")], site)],
  [/^@clerk\/nextjs\S*:clerkMiddleware$/, clerkMiddleware],
  [/^@clerk\/nextjs\S*:authMiddleware$/, legacyClerkMiddleware],
  [/^@clerk\/[\w/-]+:createRouteMatcher$/, ({ args }) => nativeFunction(([request]) => matchesRoute(args, request))],
  [/^@clerk\/[\w/-]+:(requireAuth|ClerkExpressRequireAuth)$/, signInMiddleware],
  [/\.auth\.(getUser|getSession|getClaims)$/, supabase],
  [/\.api\.getSession$|^@auth0\/\S+[:.]getSession$/, session],
  [/\.api\.(userHasPermission|hasPermission)$/, betterAuthPermission],
  [
    /^better-auth\/cookies:getSessionCookie$/,
    ({ interpreter, site }) => currentUserOr(interpreter, null, site, "unverified"),
  ],
  [
    /^iron-session:getIronSession$/,
    ({ interpreter, site }) => interpreter.runAsync(site, () => ironSession(interpreter, site)),
  ],
  [
    /^(next-auth|@clerk|better-auth|@supabase)\S*[:.]use(Session|User|Auth)$/,
    ({ interpreter, site }) => authState(interpreter, site, {}, "browser"),
  ],
  [/^jsonwebtoken:(default\.)?verify$/, forCallerToken(jsonWebToken)],
  [
    /^jose:jwtVerify$|^hono\/jwt:verify$|\.verifyIdToken$|\.verifySessionCookie$/,
    forCallerToken(verifyAsync("session")),
  ],
  [/^hono\/(jwt:jwt|bearer-auth:bearerAuth|basic-auth:basicAuth)$|^express-basic-auth:(default)?$/, signInMiddleware],
  [/^hono\/jwk:jwk$/, signInMiddlewareUnless("allow_anon", false)],
  [/^express-jwt:\w*$/, signInMiddlewareUnless("credentialsRequired", true)],
  [/^express-oauth2-jwt-bearer:auth$/, signInMiddlewareUnless("authRequired", true)],
  [
    /^express-openid-connect:requiresAuth$/,
    (libraryCall) => (libraryCall.args.length > 0 ? optionalAuthMiddleware() : signInMiddleware(libraryCall)),
  ],
  [/^connect-ensure-login:\S*ensureLoggedIn$/, signInMiddleware],
  [/^passport:(default\.)?authenticate$/, passport],
  [
    /\.webhooks\.(constructEvent|unwrap)$|^(svix|standardwebhooks):\S*\.verify$|^@polar-sh\S+:validateEvent$/,
    (libraryCall) => verify(libraryCall, "secret"),
  ],
  [/\.webhooks\.constructEventAsync$|^@clerk\/[\w/-]+:verifyWebhook$/, verifyAsync("secret")],
  [
    /^@upstash\/qstash\S*\.verify$|^@octokit\/webhooks\S*[:.]verify$/,
    ({ interpreter, site }) =>
      interpreter.runAsync(site, () => meetsClaim(interpreter, interpreter.createClaim("secret", site))),
  ],
  [
    /^crypto\S*[:.]timingSafeEqual$/,
    ({ interpreter, args, site }) =>
      nestedValues(args).some((part) => part.is === "unknown" && part.origin === "secret")
        ? meetsClaim(interpreter, interpreter.createClaim("secret", site))
        : undefined,
  ],
];
