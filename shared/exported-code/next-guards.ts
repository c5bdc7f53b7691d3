import { headers } from "next/headers";
import { redirect, unstable_rethrow } from "next/navigation";
import { type NextRequest, NextResponse } from "next/server";
import { isAmong, type Match, matchRequest } from "./next-routes";
// #region guard-core
import {
  allOf,
  anyOf,
  anyRole,
  type Awaitable,
  canAll,
  authorize,
  contextOf,
  describeUser,
  locate,
  mayMeet,
  type OneOrMore,
  ownership,
  type Permission,
  ERROR_BODIES,
  type Requirement,
  type Role,
  type ScopeIds,
  SIGNED_IN,
  type User,
  userAt,
  type GuardOptions,
  type OwnershipOptions,
  type Setup,
} from "./parts/guard-core";
// #endregion

type Input = Headers;

export interface NextSetup<Subject extends User> extends Setup<Subject> {
  /** Where a visitor is sent. The default is /login. The proxy lets everyone reach it. */
  signInPath?: string;
  /** Where someone without access is sent. The default is /not-allowed. The proxy lets everyone reach it. */
  notAllowedPath?: string;
  /** Further paths that the proxy lets everyone reach, such as "/api/auth/[...all]". */
  publicPaths?: readonly string[];
  /** Who gets past the proxy on a path that the matrix does not list. The default is "nobody". */
  unlisted?: "nobody" | "signed-in" | "everyone";
  /** Permissions whose page or handler calls a guard with the record. The proxy leaves to that guard what needs the record. */
  guardedInPage?: readonly Permission[];
}

type AnyRoute = { params: Promise<Record<string, string | string[] | undefined>> };
type PageOptions<Subject, Loaded extends object> = GuardOptions<Subject, Loaded, []>;
type RouteOptions<Subject, Loaded extends object, Route> = GuardOptions<Subject, Loaded, [NextRequest, Route]>;

const paramsOf = (route: unknown): AnyRoute["params"] | undefined => (route as Partial<AnyRoute> | undefined)?.params;

/** What a guard returns on success. `record` is set only if the guard was given a `load` function. */
export interface Granted<Subject, Loaded> {
  user: Subject;
  record: Loaded;
}

export function createGuards<Subject extends User>(nextSetup: NextSetup<Subject>) {
  const {
    signInPath = "/login",
    notAllowedPath = "/not-allowed",
    publicPaths = [],
    unlisted,
    guardedInPage,
  } = nextSetup;
  const setup: Setup<Subject> = {
    ...nextSetup,
    onError(error) {
      // notFound() and redirect() work by throwing, so their errors must reach Next.js.
      unstable_rethrow(error);
      (nextSetup.onError ?? console.error)(error);
    },
  };

  const refuse = (status: 401 | 403): Response => NextResponse.json(ERROR_BODIES[status], { status });

  async function isAllowed(
    request: NextRequest,
    user: Subject | null,
    match: Match,
    scope?: ScopeIds,
  ): Promise<boolean> {
    const { routes, isUnlisted, isRefused } = match;
    const isOpen = !isRefused && (!isUnlisted || unlisted === "everyone" || (unlisted === "signed-in" && !!user));
    const context = contextOf(await setup.context?.({ input: request.headers, user, record: undefined }), scope);
    const passes = (permission: Permission): boolean =>
      (guardedInPage?.includes(permission) && mayMeet(allOf(permission), user, scope)) ||
      canAll(user, [permission], context);
    return isOpen && routes.every(({ permission }) => passes(permission as Permission));
  }

  /** Whether this is a CORS preflight for a request that visitors may make. Permissions on OPTIONS still apply. */
  async function isPublicPreflight(request: NextRequest, { routes }: Match): Promise<boolean> {
    const method = request.headers.get("access-control-request-method");
    if (request.method !== "OPTIONS" || !method || !request.headers.has("origin")) return false;
    const announced = matchRequest(method, request.nextUrl.pathname);
    return isAllowed(request, null, { ...announced, routes: [...announced.routes, ...routes] });
  }

  async function checkRequest(
    request: NextRequest,
    findUser: (scope: ScopeIds | undefined) => Awaitable<Subject | null>,
  ): Promise<Response> {
    const { pathname, search } = request.nextUrl;
    const match = matchRequest(request.method, pathname);
    const scope = await locate(setup.scope, request.headers, match.params);
    const user = await findUser(scope);
    if (isAmong([signInPath, notAllowedPath, ...publicPaths], pathname)) return NextResponse.next();
    if ((await isAllowed(request, user, match, scope)) || (await isPublicPreflight(request, match)))
      return NextResponse.next();

    const { routes } = match;
    const isApi = routes.length > 0 ? routes.some(({ kind }) => kind === "api") : /^\/api(\/|$)/.test(pathname);
    if (isApi || !["GET", "HEAD"].includes(request.method)) return refuse(user ? 403 : 401);
    const destination = request.nextUrl.clone();
    destination.pathname = user ? notAllowedPath : signInPath;
    // Leading slashes are collapsed, so that `next` cannot redirect to another site.
    destination.search = user ? "" : new URLSearchParams({ next: pathname.replace(/^\/+/, "/") + search }).toString();
    return NextResponse.redirect(destination);
  }

  async function guardPage<Loaded extends object, GrantedUser = Subject | null>(
    requirement: Requirement,
    options: PageOptions<Subject, Loaded> = {},
  ): Promise<Granted<GrantedUser, Loaded>> {
    const input: Input = await headers();
    const result = await authorize(setup, input, {}, requirement, options, []);
    if ("status" in result) redirect(result.status === 401 ? signInPath : notAllowedPath);
    return { user: result.user as unknown as GrantedUser, record: result.record as Loaded };
  }

  function guardHandler<Loaded extends object, Route, GrantedUser = Subject | null>(
    requirement: Requirement,
    options: RouteOptions<Subject, Loaded, Route> = {},
  ) {
    return (handler: (request: NextRequest, route: Route & Granted<GrantedUser, Loaded>) => Awaitable<Response>) =>
      async (request: NextRequest, route: Route): Promise<Response> => {
        const result = await authorize(setup, request.headers, paramsOf(route), requirement, options, [request, route]);
        if ("status" in result) return refuse(result.status);
        return handler(request, {
          ...route,
          user: result.user as unknown as GrantedUser,
          record: result.record as Loaded,
        });
      };
  }

  return {
    /** Export it from proxy.ts, or as "middleware" from middleware.ts before Next.js 16. */
    proxy: (request: NextRequest): Promise<Response> =>
      checkRequest(request, (scope) => userAt(setup, request.headers, { scope })),
    /** Does the proxy's check for a given user. Call it from the middleware of your sign-in library. */
    guardRequest: (request: NextRequest, user: Subject | null): Promise<Response> => checkRequest(request, () => user),
    /** Pass a scope if getUser loads only the assignments of one place. */
    currentUser: async (scope?: ScopeIds): Promise<Subject | null> => {
      const input: Input = await headers();
      return userAt(setup, input, { scope: await locate(scope ?? setup.scope, input, {}) });
    },

    // Await these first in a server component or a server action. They redirect whoever is denied.
    // Next.js does not tell them the route's parameters, so pass the ids: { scope: { org } }.
    requireAuth: <Loaded extends object = never>(options?: PageOptions<Subject, Loaded>) =>
      guardPage<Loaded, Subject>(SIGNED_IN, options),
    /** Requires all of the permissions. */
    requirePermission: <Loaded extends object = never>(
      permissions: OneOrMore<Permission>,
      options?: PageOptions<Subject, Loaded>,
    ) => guardPage(allOf(permissions), options),
    requireAnyPermission: <Loaded extends object = never>(
      permissions: OneOrMore<Permission>,
      options?: PageOptions<Subject, Loaded>,
    ) => guardPage(anyOf(permissions), options),
    /** Requires one of the roles, held directly or inherited. */
    requireRole: <Loaded extends object = never>(roles: OneOrMore<Role>, options?: PageOptions<Subject, Loaded>) =>
      guardPage(anyRole(roles), options),
    /** Allows only the record's owner. No role bypasses this guard. */
    requireOwnership: <Loaded extends object>(options: OwnershipOptions<Subject, Loaded, []>) =>
      guardPage<Loaded, Subject>(ownership(options.ownerOf), options),

    // The same for route handlers, with 401 or 403: export const GET = withPermission(permission)(handler).
    withAuth: <Loaded extends object = never, Route = AnyRoute>(options?: RouteOptions<Subject, Loaded, Route>) =>
      guardHandler<Loaded, Route, Subject>(SIGNED_IN, options),
    withPermission: <Loaded extends object = never, Route = AnyRoute>(
      permissions: OneOrMore<Permission>,
      options?: RouteOptions<Subject, Loaded, Route>,
    ) => guardHandler(allOf(permissions), options),
    withAnyPermission: <Loaded extends object = never, Route = AnyRoute>(
      permissions: OneOrMore<Permission>,
      options?: RouteOptions<Subject, Loaded, Route>,
    ) => guardHandler(anyOf(permissions), options),
    withRole: <Loaded extends object = never, Route = AnyRoute>(
      roles: OneOrMore<Role>,
      options?: RouteOptions<Subject, Loaded, Route>,
    ) => guardHandler(anyRole(roles), options),
    withOwnership: <Loaded extends object, Route = AnyRoute>(
      options: OwnershipOptions<Subject, Loaded, [NextRequest, Route]>,
    ) => guardHandler<Loaded, Route, Subject>(ownership(options.ownerOf), options),

    /** A route handler that answers with permissionsOf(user), for the location that `scope` gives. */
    me: async (request: NextRequest, route?: unknown): Promise<Response> => {
      const body = await describeUser(setup, request.headers, paramsOf(route));
      return body ? NextResponse.json(body, { headers: { "Cache-Control": "no-store" } }) : refuse(401);
    },
  };
}
