import type { OpenAPIHono } from "@hono/zod-openapi";
import { VERSION } from "../version";
import { type AppEnv, errorSchema } from "./routing";

/** The headings of the API reference, in its order. */
const TOPICS = [
  "Matrices and versions",
  "Drafts",
  "Reviews",
  "Members",
  "Reports and notices",
  "Deployments",
  "Findings and code audits",
  "Usage",
  "Access reviews",
  "Activity",
  "Accounts and tokens",
  "Signing in",
  "Notifications",
  "Health",
] as const;

const FAILURE = {
  description: "A refusal or a failure.",
  content: { "application/json": { schema: errorSchema } },
};

/** Lists a group of routes under a topic. */
export function under<Group extends Pick<OpenAPIHono, "openAPIRegistry">>(
  topic: (typeof TOPICS)[number],
  group: Group,
): Group {
  for (const definition of group.openAPIRegistry.definitions)
    if (definition.type === "route") {
      const { route } = definition;
      Object.assign(route, { tags: [topic], responses: { ...route.responses, default: FAILURE } });
    }
  return group;
}

/** The generator writes a nullable named schema as `allOf`, which rejects null. This rewrites it as `anyOf`. */
function fixNullable(_key: string, value: unknown): unknown {
  const { allOf: [named, rest] = [], ...others }: { allOf?: { type?: unknown }[] } = Array.isArray(value)
    ? {}
    : Object(value);
  return Array.isArray(rest?.type) && rest.type.includes("null")
    ? { ...others, ...rest, type: undefined, anyOf: [named, { type: "null" }] }
    : value;
}

/** The OpenAPI document of the app's routes, as JSON text. */
export function describeApi(app: OpenAPIHono<AppEnv>): string {
  app.openAPIRegistry.registerComponent("securitySchemes", "token", { type: "http", scheme: "bearer" });
  const document = app.getOpenAPI31Document({
    openapi: "3.1.0",
    security: [{ token: [] }],
    tags: TOPICS.map((name) => ({ name })),
    info: {
      title: "Rolegrid",
      version: VERSION,
      description:
        "All routes but health, set-up and sign-in need a session or an API token, which is made under Settings, and the permission that they name. A refusal has a 4xx status and an error as its body. A write that is sent again with the same Idempotency-Key header takes effect once.",
    },
  });
  return JSON.stringify(document, fixNullable);
}
