import { describe, expect, it, type TestContext } from "vitest";
import type { Condition, Permission, Role } from "./permissions.js";

type Awaitable<Value> = Value | Promise<Value>;
type Params = Record<string, string>;

export interface Application {
  baseUrl: string | (() => string);
  /** The headers, such as a cookie, of a user who holds this role alone. Return undefined to skip the role. */
  signIn(role: Role): Awaitable<Record<string, string> | undefined>;
  /**
   * For routes with a scope: the headers of a user who holds this role alone, and only in one place. "here" is the
   * organisation, team or project that `params` names, and "elsewhere" is another. Return undefined to skip the role.
   */
  signInAt?(role: Role, place: "here" | "elsewhere"): Awaitable<Record<string, string> | undefined>;
  /** Values for path segments such as [id]. They must name records that meet no condition for the test users. */
  params?: Params | ((permission: Permission) => Awaitable<Params>);
  /** Path values for a record that meets the condition. Return undefined to skip that test. */
  paramsThatMeet?(condition: Condition, role: Role | null, permission: Permission): Awaitable<Params | undefined>;
  /** Also send POST, PUT, PATCH and DELETE, without a body. Only for an application whose data may be lost. */
  writes?: boolean;
  /** A redirect to the first counts as 401, and to the second as 403. The defaults are /login and /not-allowed. */
  signInPath?: string;
  notAllowedPath?: string;
}

/** "allow", "deny", or a list of conditions, any one of which is enough. */
type Cell = string | string[];
type Route = { permission: string; method: string; path: string; scope?: string; cells: Cell[] };

/** The roles to call each route as. Null is a visitor. */
// #region callers
const CALLERS: (Role | null)[] = [null, "editor"];
// #endregion

/** Each route, with a cell for each caller in the order of CALLERS. */
// #region routes
const ROUTES: Route[] = [{ permission: "/posts", method: "GET", path: "/posts", cells: ["allow", "allow"] }];
// #endregion

/** The conditions that need a matching record. Only for these can a test expect a denial by choosing a record. */
// #region record-conditions
const RECORD_CONDITIONS: string[] = ["own"];
// #endregion

function fill(path: string, params: Params): string {
  return path.replace(/\[(\[)?(\.\.\.)?([^[\]]+)\]\]?/g, (_, isOptional, isCatchAll, name: string) => {
    const value = new Map(Object.entries(params)).get(name) ?? (isOptional ? "" : undefined);
    if (value === undefined) throw new Error(`Give params a value for ${name}, which ${path} needs.`);
    return (isCatchAll ? value.split("/") : [value]).map(encodeURIComponent).join("/");
  });
}

/** Calls a running application as each role, and expects success, 401 or 403. */
export function describeRoutes(application: Application): void {
  const { baseUrl, params = {}, signInPath = "/login", notAllowedPath = "/not-allowed" } = application;
  const isRead = (method: string): boolean => ["GET", "HEAD", "OPTIONS"].includes(method);

  async function outcomeOf({ permission, method, path }: Route, headers: Params, given?: Params): Promise<unknown> {
    const base = (typeof baseUrl === "string" ? baseUrl : baseUrl()).replace(/\/$/, "");
    const url =
      base + fill(path, given ?? (typeof params === "function" ? await params(permission as Permission) : params));
    const response = await fetch(url, { method, headers, redirect: "manual" });
    await response.body?.cancel();
    const destination = new URL(response.headers.get("location") ?? url, url).pathname;
    if (response.status >= 300 && response.status < 400) {
      if (destination === new URL(base + signInPath).pathname) return 401;
      if (destination === new URL(base + notAllowedPath).pathname) return 403;
    }
    // Writes are sent without a body, so a validation error shows that the guard let the request through.
    const passedGuard = response.status < 400 || (!isRead(method) && [400, 409, 415, 422].includes(response.status));
    return passedGuard ? "success" : response.status;
  }

  /** A test of the outcome. It is skipped if the application has no such user. */
  function expectOutcome(route: Route, signIn: () => Awaitable<Params | undefined>, outcome: unknown, given?: Params) {
    return async ({ skip }: Pick<TestContext, "skip">): Promise<void> => {
      const headers = await signIn();
      if (headers) expect(await outcomeOf(route, headers, given)).toBe(outcome);
      else skip();
    };
  }

  function addTests(route: Route, role: Role | null, cell: Cell): void {
    const [who, refusal] = role === null ? ["a visitor", 401] : [role, 403];
    const signIn = (): Awaitable<Params | undefined> => (role === null ? {} : application.signIn(role));
    if (cell === "allow") {
      it(`lets ${who} in`, expectOutcome(route, signIn, "success"));
    } else if (typeof cell === "string" || cell.every((condition) => RECORD_CONDITIONS.includes(condition))) {
      it(`answers ${who} with ${refusal}`, expectOutcome(route, signIn, refusal));
    }
    if (typeof cell === "string" || !application.paramsThatMeet) return;
    for (const condition of cell) {
      it(`lets ${who} in if ${condition}`, async ({ skip }) => {
        const meeting = await application.paramsThatMeet?.(
          condition as Condition,
          role,
          route.permission as Permission,
        );
        if (meeting) await expectOutcome(route, signIn, "success", meeting)({ skip });
        else skip();
      });
    }
  }

  function addScopedTests(route: Route, role: Role, cell: Cell): void {
    const here = (): Awaitable<Params | undefined> => application.signInAt?.(role, "here");
    const elsewhere = (): Awaitable<Params | undefined> => application.signInAt?.(role, "elsewhere");
    if (cell === "allow") it(`lets ${role} of this ${route.scope} in`, expectOutcome(route, here, "success"));
    if (cell === "deny") it(`answers ${role} of this ${route.scope} with 403`, expectOutcome(route, here, 403));
    else it(`answers ${role} of another ${route.scope} with 403`, expectOutcome(route, elsewhere, 403));
  }

  for (const route of ROUTES.filter(({ method }) => application.writes || isRead(method))) {
    const isAlwaysOpen = route.method === "GET" && [signInPath, notAllowedPath].includes(route.path);
    describe(`${route.method} ${route.path}`, () => {
      CALLERS.forEach((role, at) => {
        addTests(route, role, isAlwaysOpen ? "allow" : (route.cells[at] ?? "deny"));
        if (role !== null && route.scope !== undefined && !isAlwaysOpen)
          addScopedTests(route, role, route.cells[at] ?? "deny");
      });
    });
  }
}
