import { memoize } from "@rolegrid/shared/memoize";
import type { Run } from "../interpreter/interpreter";
import {
  type Branch,
  NOTHING,
  native,
  ownField,
  type Thing,
  textOf,
  thing,
  unknown,
  type Value,
} from "../interpreter/values";
import type { Site } from "../source/source-file";
import type { Model } from "./model";

/** One call of `use`, `get` or the like. */
export interface Layer {
  /** Absent for middleware and mounts. */
  method?: string;
  /** Undefined where it is computed. */
  path: string | undefined;
  handlers: readonly Value[];
  site: Site;
  branch: Branch;
}

export interface Router {
  framework: "express" | "hono";
  layers: Layer[];
  /** It serves requests only once something mounts it. */
  isPart: boolean;
}

const VERBS = ["get", "post", "put", "patch", "delete", "head", "options", "all"];

/** Each router that the application has made, by the values that stand for it. */
export const routersOf = memoize((_: Run) => new Map<Value, Router>());

const flat = (values: readonly Value[]): Value[] =>
  values.flatMap((value) => (value.is === "list" ? flat(value.items) : value));

function isPath(value: Value | undefined): boolean {
  if (value?.is === "list") return isPath(value.items[0]);
  return (
    value?.is === "known" ||
    (value?.is === "unknown" &&
      (/^"|\benv\.\w+$|(path|prefix|url|base)$/i.test(value.name) || /\b[A-Z][A-Z_\d]+(\.\w+)*$/.test(value.name)))
  );
}

export function routerValue(run: Run, router: Router, base = "", fixedPath?: Value): Thing {
  let lastPath = fixedPath;
  const add = (method: string | undefined, given: readonly Value[], site: Site): Value => {
    const hasPath = !fixedPath && (isPath(given[0]) || (!!method && router.framework === "express"));
    if (hasPath && method) lastPath = given[0];
    const handlers = flat(given.slice(hasPath ? 1 : 0));
    const paths = hasPath ? given[0] : method ? lastPath : undefined;
    for (const path of handlers.length > 0 ? (paths ? flat([paths]).map(textOf) : ["*"]) : [])
      router.layers.push({
        method,
        path: path === undefined ? path : `${base}/${path}`,
        handlers,
        site,
        branch: run.branch,
      });
    return value;
  };
  const methods = VERBS.map((verb) => [verb, native((args, site) => add(verb.toUpperCase(), args, site))]);
  const value: Thing = thing(
    {
      ...Object.fromEntries(methods),
      use: native((args, site) => add(undefined, args, site)),
      route: native((args, site) =>
        router.framework === "hono" ? add(undefined, args, site) : routerValue(run, router, base, args[0]),
      ),
      basePath: native(([path]) => routerValue(run, router, `${base}/${textOf(path) ?? ":unknown"}`)),
      on: native(([verbs = NOTHING, ...args], site) => {
        for (const verb of router.framework === "hono" ? flat([verbs]) : [])
          add(textOf(verb)?.toUpperCase() ?? "ALL", args, site);
        return value;
      }),
      openapi: native(([route, handler = NOTHING], site) => {
        const [method, path = unknown('"'), before] = ["method", "path", "middleware"].map((name) =>
          ownField(route, name),
        );
        return add(textOf(method)?.toUpperCase() ?? "ALL", [path, ...(before ? [before] : []), handler], site);
      }),
    },
    (name) =>
      name === "default"
        ? value
        : /^(onError|notFound|set|disable|enable)$/.test(name)
          ? native(() => value)
          : unknown(`app.${name}`),
  );
  routersOf(run).set(value, router);
  return value;
}

export const ROUTERS: readonly Model[] = [
  [/^express:(default)?$/, ({ run }) => routerValue(run, { framework: "express", layers: [], isPart: false })],
  [
    /^express:(default\.)?Router$|^express-promise-router:/,
    ({ run }) => routerValue(run, { framework: "express", layers: [], isPart: true }),
  ],
  [
    /^hono(\/tiny|\/quick)?:Hono$|^@hono\/zod-openapi:OpenAPIHono$/,
    ({ run }) => routerValue(run, { framework: "hono", layers: [], isPart: false }),
  ],
];
