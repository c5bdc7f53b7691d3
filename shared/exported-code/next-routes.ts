export interface Route {
  permission: string;
  kind: "page" | "api";
  /** Absent if the route covers every method. */
  methods?: string[];
  path: string;
}

// #region routes
export const ROUTES: readonly Route[] = [{ permission: "/posts", kind: "page", path: "/posts" }];
// #endregion

const [LITERAL, DYNAMIC, CATCH_ALL, OPTIONAL_CATCH_ALL] = [0, 1, 2, 3];

function rankOf(segment: string): number {
  if (/^\[\[\.\.\.[^[\]]+\]\]$/.test(segment)) return OPTIONAL_CATCH_ALL;
  if (/^\[\.\.\.[^[\]]+\]$/.test(segment)) return CATCH_ALL;
  return /^\[[^[\]]+\]$/.test(segment) ? DYNAMIC : LITERAL;
}

const segmentsOf = (path: string): string[] => path.split("/").filter(Boolean);

type Pattern = { segments: string[]; ranks: number[] };

function patternOf(path: string): Pattern {
  const segments = segmentsOf(path);
  return { segments, ranks: segments.map(rankOf) };
}

/** Whether the pattern matches the whole path. Only a catch-all at its end matches further segments. */
function matches({ segments, ranks }: Pattern, path: string[]): boolean {
  const last = ranks[ranks.length - 1];
  const least = last === OPTIONAL_CATCH_ALL ? segments.length - 1 : segments.length;
  const most = last === OPTIONAL_CATCH_ALL || last === CATCH_ALL ? Infinity : segments.length;
  if (path.length < least || path.length > most) return false;
  return segments.every((segment, at) => ranks[at] !== LITERAL || segment === path[at]);
}

/** A percent-encoded letter, digit or one of - . _ ~. Browsers never encode these. */
const NEEDLESS_ESCAPE = /%(2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/i;

/** Routers decode paths in different ways, so this returns each way's segments. A malformed path gives none. */
function decodingsOf(pathname: string): string[][] {
  try {
    const raw = segmentsOf(pathname);
    const decodings = [raw.map(decodeURIComponent), segmentsOf(decodeURIComponent(pathname))];
    decodings.push(raw.map((segment) => (NEEDLESS_ESCAPE.test(segment) ? segment : decodeURIComponent(segment))));
    return decodings.flat().some((segment) => segment === "." || segment === "..") ? [] : decodings;
  } catch {
    return [];
  }
}

/** Sorting by `order` puts the most specific path first: /worlds/create, /worlds/[id], /worlds/[...rest]. */
const PATTERNS = ROUTES.map((route) => {
  const pattern = patternOf(route.path);
  return { route, pattern, order: pattern.ranks.join("") };
});

function routesAt(path: string[]): Route[] {
  const matching = PATTERNS.filter(({ pattern }) => matches(pattern, path));
  const [first] = matching.map(({ order }) => order).sort();
  return matching.filter(({ order }) => order === first).map(({ route }) => route);
}

function routesForMethod(method: string, routes: Route[]): Route[] {
  const naming = (name: string): Route[] => routes.filter(({ methods }) => methods?.includes(name));
  const named = method === "HEAD" && naming(method).length === 0 ? naming("GET") : naming(method);
  return [...named, ...routes.filter(({ kind, methods }) => kind === "page" || (!methods && named.length === 0))];
}

export interface Match {
  /** The request needs the permission of every one of these routes. */
  routes: Route[];
  /** No route in the matrix matches the path. */
  isUnlisted: boolean;
  /** The path is malformed, or matches routes of which none accepts this method. */
  isRefused: boolean;
  /** The values of segments such as [org]. It is empty if the path can be read in ways that give different ones. */
  params: Record<string, string>;
}

function paramsIn(path: string[], routes: Route[]): [name: string, value: string][] {
  return routes.flatMap((route) =>
    segmentsOf(route.path).flatMap((segment, at): [string, string][] =>
      rankOf(segment) === DYNAMIC ? [[segment.slice(1, -1), path[at] ?? ""]] : [],
    ),
  );
}

function agreedParams(readings: [name: string, value: string][][]): Record<string, string> {
  const params = new Map(readings.flat());
  const agree = readings.every(
    (entries) => new Map(entries).size === params.size && entries.every(([name, value]) => params.get(name) === value),
  );
  return agree ? Object.fromEntries(params) : {};
}

export function matchRequest(method: string, pathname: string): Match {
  const found = decodingsOf(pathname).map((path) => ({ path, routes: routesAt(path) }));
  const taken = found
    .filter(({ routes }) => routes.length > 0)
    .map(({ path, routes }) => ({ path, routes: routesForMethod(method, routes) }));
  return {
    routes: [...new Set(taken.flatMap(({ routes }) => routes))],
    isUnlisted: !found[0]?.routes.length,
    isRefused: found.length === 0 || taken.some(({ routes }) => routes.length === 0),
    params: agreedParams(taken.map(({ path, routes }) => paramsIn(path, routes))),
  };
}

export function isAmong(paths: readonly string[], pathname: string): boolean {
  const decodings = decodingsOf(pathname);
  return (
    decodings.length > 0 && decodings.every((decoding) => paths.some((path) => matches(patternOf(path), decoding)))
  );
}
