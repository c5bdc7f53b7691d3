import type { Matrix } from "../../matrix/schema";
import type { ExportOptions } from "../options";
import type { Output } from "../output";
import { samplesOf } from "../samples";
import { literal, sourceFile } from "../source-code";
import { permissionsFile } from "../typescript/typescript";
import { JUDGE, JUDGE_IMPORTS } from "./judge";

interface Framework {
  file: string;
  imports: string;
  /** The types `Input` and `Guard`. */
  types: string;
  /** The functions `guard` and `me`, inside createGuards. */
  adapter: string;
  /** How an example names the request, and reads its user and its `id` parameter. */
  example: [input: string, user: string, id: string];
}

const EXPRESS: Framework = {
  file: "express-guards",
  imports: 'import type { Request, RequestHandler } from "express";',
  types: "type Input = Request;\ntype Guard = RequestHandler;",
  adapter: `  /** Later handlers find the user and the loaded record in response.locals. */
  function guard(requirement: Requirement, options: GuardOptions<Subject> = {}): Guard {
    return (request, response, next) => {
      judge(setup, request, requirement, options, [request])
        .then((verdict) => {
          if ("status" in verdict) return void response.status(verdict.status).json(REFUSALS[verdict.status]);
          response.locals["user"] = verdict.user;
          if (verdict.record) response.locals["record"] = verdict.record;
          next();
        })
        // Express would take next(undefined) or next("route") for leave to go on.
        .catch((error) => next(error instanceof Error ? error : new Error(String(error))));
    };
  }

  const me: Guard = (request, response, next) =>
    guard(SIGNED_IN)(request, response, (error?: unknown) =>
      error ? next(error) : response.set("Cache-Control", "no-store").json(permissionsOf(response.locals["user"])),
    );`,
  example: ["request", "request.user", "request.params.id"],
};

const HONO: Framework = {
  file: "hono-guards",
  imports: 'import type { Context as HonoContext, MiddlewareHandler } from "hono";',
  types: "type Input = HonoContext;\ntype Guard = MiddlewareHandler;",
  adapter: `  /** Later handlers find the user and the loaded record with c.get("user") and c.get("record"). */
  function guard(requirement: Requirement, options: GuardOptions<Subject> = {}): Guard {
    return async (c, next) => {
      const verdict = await judge(setup, c, requirement, options, [c]);
      if ("status" in verdict) return c.json(REFUSALS[verdict.status], verdict.status);
      c.set("user", verdict.user);
      if (verdict.record) c.set("record", verdict.record);
      return next();
    };
  }

  const me = async (c: Input): Promise<Response> => {
    const user = await setup.getUser(c);
    return user ? c.json(permissionsOf(user), 200, { "Cache-Control": "no-store" }) : c.json(REFUSALS[401], 401);
  };`,
  example: ["c", 'c.get("user")', 'c.req.param("id")'],
};

const createGuards = (
  adapter: string,
): string => `/** Each guard answers 401 to nobody and 403 to the wrong somebody. */
export function createGuards<Subject extends User>(setup: Setup<Subject>) {
${adapter}

  return {
    requireAuth: (options?: GuardOptions<Subject>): Guard => guard(SIGNED_IN, options),
    /** All of the permissions. */
    requirePermission: (permissions: OneOrMore<Permission>, options?: GuardOptions<Subject>): Guard =>
      guard(allOf(permissions), options),
    requireAnyPermission: (permissions: OneOrMore<Permission>, options?: GuardOptions<Subject>): Guard =>
      guard(anyOf(permissions), options),
    /** One of the roles, held or inherited. */
    requireRole: (roles: OneOrMore<Role>, options?: GuardOptions<Subject>): Guard => guard(anyRole(roles), options),
    /** The record's owner, and nobody else: no role gets past it. */
    requireOwnership: <Loaded extends object>(options: OwnershipOptions<Subject, Loaded>): Guard =>
      guard(ownership(options.ownerOf), options),
    /** Answers with permissionsOf(user). */
    me,
  };
}`;

function exportFor(
  { file, imports, types, adapter, example }: Framework,
  matrix: Matrix,
  options: ExportOptions,
): Output {
  const { plain, onRecord, role } = samplesOf(matrix);
  const [input, user, id] = example;
  const parts = [
    `${imports}\nimport {\n${JUDGE_IMPORTS}\n} from "./permissions.js";`,
    types,
    JUDGE,
    createGuards(adapter),
  ];
  return {
    files: [{ name: `${file}.ts`, content: sourceFile(matrix, options, parts) }, permissionsFile(matrix, options)],
    usage: `import { createGuards } from "./${file}.js";

const { requirePermission, requireRole, me } = createGuards({ getUser: (${input}) => ${user} });

app.get("/me", me);
app.post("/items", requirePermission(${literal(plain)}), handler);
app.put("/items/:id", requirePermission(${literal(onRecord)}, { load: (${input}) => find(${id}) }), handler);
app.use("/admin", requireRole(${literal(role)}));`,
  };
}

export const exportExpress = (matrix: Matrix, options: ExportOptions): Output => exportFor(EXPRESS, matrix, options);
export const exportHono = (matrix: Matrix, options: ExportOptions): Output => exportFor(HONO, matrix, options);
