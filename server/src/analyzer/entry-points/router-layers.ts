import type { Interpreter } from "../interpreter/interpreter";
import { alternativesOf, type Branch, isWithin } from "../interpreter/values";
import { type Layer, type Router, routersOf } from "../models/routers";

/** A layer with its full path, including the prefixes of the routers that mount it. */
export interface MountedLayer extends Omit<Layer, "path" | "branch"> {
  segments: string[];
  /** The branches in which this layer and its enclosing mounts were registered. */
  branches: Branch[];
}

const UNKNOWN = "(unknown)";
const MAX_LAYERS = 50_000;

const segmentsOf = (path: string | undefined): string[] => (path ?? UNKNOWN).split("/").filter(Boolean);
const isWildcard = (segment: string): boolean => /^(\*\w*|\{\*\w+\}|\(\.\*\))$/.test(segment);

export const mountedRouters = (interpreter: Interpreter, { handlers }: Layer): Router[] =>
  handlers.flatMap(alternativesOf).flatMap((handler) => routersOf(interpreter).get(handler) ?? []);

/** The layers of a router and of all routers mounted in it, in the order in which a request passes them. */
export function flatten(interpreter: Interpreter, root: Router): MountedLayer[] {
  const mountedLayers: MountedLayer[] = [];
  function visit(router: Router, prefix: string[], parentBranches: Branch[], ancestors: Router[]): void {
    for (const { path, branch, ...layer } of router.layers) {
      const ownSegments = segmentsOf(path);
      const branches = [...parentBranches, branch];
      const base = [...prefix, ...ownSegments.filter((segment) => segment !== "*")];
      // In Express, `use` covers every path below its own. In Hono, it covers only the exact path.
      const segments = !layer.method && router.framework === "express" ? [...base, "**"] : [...prefix, ...ownSegments];
      const start = mountedLayers.length;
      for (const handler of layer.handlers) {
        const mounted = mountedRouters(interpreter, { ...layer, path, branch, handlers: [handler] });
        const last = mountedLayers.length > start ? mountedLayers.at(-1) : undefined;
        if (mounted.length === 0 && last?.site === layer.site && last.segments === segments)
          last.handlers = [...last.handlers, handler];
        else if (mounted.length === 0) mountedLayers.push({ ...layer, handlers: [handler], segments, branches });
        for (const inner of mounted)
          if (!ancestors.includes(inner) && mountedLayers.length < MAX_LAYERS)
            visit(inner, base, branches, [...ancestors, inner]);
      }
    }
  }
  visit(root, [], [], [root]);
  return mountedLayers;
}

/** Whether every request that matches the route also matches the layer. */
export function covers(layer: MountedLayer, route: MountedLayer, framework: Router["framework"]): boolean {
  if (layer.method && layer.method !== "ALL" && layer.method !== route.method) return false;
  for (const [index, segment] of layer.segments.entries()) {
    const other = route.segments[index];
    const isLast = index === layer.segments.length - 1;
    if (segment === "**") return true;
    if (isWildcard(segment) && isLast) return framework === "hono" || (!!other && !other.endsWith("?")) || index === 0;
    if (other === undefined || segment === UNKNOWN) return false;
    const isParameter = /^:\w+$/.test(segment) && !isWildcard(other) && !other.endsWith("?") && other !== UNKNOWN;
    // `use("/:id")` runs before `/new`, but `get("/:id")` is a rival route and not middleware for it.
    if (segment !== other && !(isParameter && (!layer.method || other.startsWith(":")))) return false;
  }
  return layer.segments.length === route.segments.length;
}

/** False if the layer is registered under a condition that the route is not, so that it may be missing. */
export const alwaysRunsBefore = (layer: MountedLayer, route: MountedLayer): boolean =>
  layer.branches.every((branch) => !branch.parent || route.branches.some((other) => isWithin(other, branch)));
