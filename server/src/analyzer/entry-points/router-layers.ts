import type { Run } from "../interpreter/interpreter";
import { type Branch, isWithin, optionsOf } from "../interpreter/values";
import { type Layer, type Router, routersOf } from "../models/routers";

/** A layer with its whole path. */
export interface Placed extends Omit<Layer, "path" | "branch"> {
  segments: string[];
  /** The branches in which it and the mounts above it were registered. */
  branches: Branch[];
}

const UNKNOWN = "(unknown)";
const MOST_LAYERS = 50_000;

const segmentsOf = (path: string | undefined): string[] => (path ?? UNKNOWN).split("/").filter(Boolean);
const isWildcard = (segment: string): boolean => /^(\*\w*|\{\*\w+\}|\(\.\*\))$/.test(segment);

export const mountedIn = (run: Run, { handlers }: Layer): Router[] =>
  handlers.flatMap(optionsOf).flatMap((handler) => routersOf(run).get(handler) ?? []);

/** Everything that the router and those mounted in it have registered, in the order in which a request meets it. */
export function flatten(run: Run, root: Router): Placed[] {
  const placed: Placed[] = [];
  function visit(router: Router, prefix: string[], above: Branch[], within: Router[]): void {
    for (const { path, branch, ...layer } of router.layers) {
      const own = segmentsOf(path);
      const branches = [...above, branch];
      const base = [...prefix, ...own.filter((segment) => segment !== "*")];
      // Express's `use` covers all below its path. Hono's covers the path alone.
      const segments = !layer.method && router.framework === "express" ? [...base, "**"] : [...prefix, ...own];
      const start = placed.length;
      for (const handler of layer.handlers) {
        const mounted = mountedIn(run, { ...layer, path, branch, handlers: [handler] });
        const last = placed.length > start ? placed.at(-1) : undefined;
        if (mounted.length === 0 && last?.site === layer.site && last.segments === segments)
          last.handlers = [...last.handlers, handler];
        else if (mounted.length === 0) placed.push({ ...layer, handlers: [handler], segments, branches });
        for (const inner of mounted)
          if (!within.includes(inner) && placed.length < MOST_LAYERS) visit(inner, base, branches, [...within, inner]);
      }
    }
  }
  visit(root, [], [], [root]);
  return placed;
}

/** Whether every request for the route also fits the layer. */
export function covers(layer: Placed, route: Placed, framework: Router["framework"]): boolean {
  if (layer.method && layer.method !== "ALL" && layer.method !== route.method) return false;
  for (const [at, segment] of layer.segments.entries()) {
    const other = route.segments[at];
    const isLast = at === layer.segments.length - 1;
    if (segment === "**") return true;
    if (isWildcard(segment) && isLast) return framework === "hono" || (!!other && !other.endsWith("?")) || at === 0;
    if (other === undefined || segment === UNKNOWN) return false;
    const isParameter = /^:\w+$/.test(segment) && !isWildcard(other) && !other.endsWith("?") && other !== UNKNOWN;
    // A route with a parameter does not stand in front of one with a name: it would answer in its place.
    if (segment !== other && !(isParameter && (!layer.method || other.startsWith(":")))) return false;
  }
  return layer.segments.length === route.segments.length;
}

/** Middleware that is added only under some condition may be missing where the route is not. */
export const isSurelyBefore = (layer: Placed, route: Placed): boolean =>
  layer.branches.every((branch) => !branch.parent || route.branches.some((other) => isWithin(other, branch)));
