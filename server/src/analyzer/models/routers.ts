import { memoize } from "@rolegrid/shared/memoize";
import type { Interpreter } from "../interpreter/interpreter";
import {
  type Branch,
  nativeFunction,
  type ObjectValue,
  objectValue,
  ownField,
  stringOf,
  UNDEFINED,
  unknown,
  type Value,
} from "../interpreter/values";
import type { Site } from "../source/source-file";
import type { Model } from "./model";

/** One call of `use`, `get` or the like. */
export interface Layer {
  /** Absent for middleware and mounts. */
  method?: string;
  /** Undefined if the path is not a constant. */
  path: string | undefined;
  handlers: readonly Value[];
  site: Site;
  branch: Branch;
}

export interface Router {
  framework: "express" | "hono";
  layers: Layer[];
  /** True for `express.Router()`, which serves requests only after an application mounts it. */
  needsMount: boolean;
}

const HTTP_METHODS = ["get", "post", "put", "patch", "delete", "head", "options", "all"];

/** The routers that the application has created, keyed by the values that represent them. */
export const routersOf = memoize((_: Interpreter) => new Map<Value, Router>());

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

export function routerValue(interpreter: Interpreter, router: Router, base = "", fixedPath?: Value): ObjectValue {
  let lastPath = fixedPath;
  const add = (method: string | undefined, layerArgs: readonly Value[], site: Site): Value => {
    const hasPath = !fixedPath && (isPath(layerArgs[0]) || (!!method && router.framework === "express"));
    if (hasPath && method) lastPath = layerArgs[0];
    const handlers = flat(layerArgs.slice(hasPath ? 1 : 0));
    const paths = hasPath ? layerArgs[0] : method ? lastPath : undefined;
    for (const path of handlers.length > 0 ? (paths ? flat([paths]).map(stringOf) : ["*"]) : [])
      router.layers.push({
        method,
        path: path === undefined ? path : `${base}/${path}`,
        handlers,
        site,
        branch: interpreter.branch,
      });
    return value;
  };
  const methods = HTTP_METHODS.map((verb) => [
    verb,
    nativeFunction((args, site) => add(verb.toUpperCase(), args, site)),
  ]);
  const value: ObjectValue = objectValue(
    {
      ...Object.fromEntries(methods),
      use: nativeFunction((args, site) => add(undefined, args, site)),
      route: nativeFunction((args, site) =>
        router.framework === "hono" ? add(undefined, args, site) : routerValue(interpreter, router, base, args[0]),
      ),
      basePath: nativeFunction(([path]) => routerValue(interpreter, router, `${base}/${stringOf(path) ?? ":unknown"}`)),
      on: nativeFunction(([verbs = UNDEFINED, ...args], site) => {
        for (const verb of router.framework === "hono" ? flat([verbs]) : [])
          add(stringOf(verb)?.toUpperCase() ?? "ALL", args, site);
        return value;
      }),
      openapi: nativeFunction(([route, handler = UNDEFINED], site) => {
        const [method, path = unknown('"'), before] = ["method", "path", "middleware"].map((name) =>
          ownField(route, name),
        );
        return add(stringOf(method)?.toUpperCase() ?? "ALL", [path, ...(before ? [before] : []), handler], site);
      }),
    },
    (name) =>
      name === "default"
        ? value
        : /^(onError|notFound|set|disable|enable)$/.test(name)
          ? nativeFunction(() => value)
          : unknown(`app.${name}`),
  );
  routersOf(interpreter).set(value, router);
  return value;
}

export const ROUTERS: readonly Model[] = [
  [
    /^express:(default)?$/,
    ({ interpreter }) => routerValue(interpreter, { framework: "express", layers: [], needsMount: false }),
  ],
  [
    /^express:(default\.)?Router$|^express-promise-router:/,
    ({ interpreter }) => routerValue(interpreter, { framework: "express", layers: [], needsMount: true }),
  ],
  [
    /^hono(\/tiny|\/quick)?:Hono$|^@hono\/zod-openapi:OpenAPIHono$/,
    ({ interpreter }) => routerValue(interpreter, { framework: "hono", layers: [], needsMount: false }),
  ],
];
