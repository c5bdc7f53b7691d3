export interface Route {
  permission: string;
  kind: "page" | "api";
  /** Absent where every method is meant. */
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

/** The whole path must fit. Only a catch-all at the end covers what lies below it. */
function fits({ segments, ranks }: Pattern, path: string[]): boolean {
  const last = ranks[ranks.length - 1];
  const least = last === OPTIONAL_CATCH_ALL ? segments.length - 1 : segments.length;
  const most = last === OPTIONAL_CATCH_ALL || last === CATCH_ALL ? Infinity : segments.length;
  if (path.length < least || path.length > most) return false;
  return segments.every((segment, at) => ranks[at] !== LITERAL || segment === path[at]);
}

/** An escape of a letter, a digit or one of - . _ ~, which no browser sends. */
const NEEDLESS_ESCAPE = /%(2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/i;

/** Routers differ on what an encoded path means, so there are several readings. None, if it is malformed. */
function readingsOf(pathname: string): string[][] {
  try {
    const raw = segmentsOf(pathname);
    const readings = [raw.map(decodeURIComponent), segmentsOf(decodeURIComponent(pathname))];
    readings.push(raw.map((segment) => (NEEDLESS_ESCAPE.test(segment) ? segment : decodeURIComponent(segment))));
    return readings.flat().some((segment) => segment === "." || segment === "..") ? [] : readings;
  } catch {
    return [];
  }
}

/** As text, the ranks sort the most specific path first: /worlds/create, /worlds/[id], /worlds/[...rest]. */
const PATTERNS = ROUTES.map((route) => {
  const pattern = patternOf(route.path);
  return { route, pattern, order: pattern.ranks.join("") };
});

function routesAt(path: string[]): Route[] {
  const fitting = PATTERNS.filter(({ pattern }) => fits(pattern, path));
  const [first] = fitting.map(({ order }) => order).sort();
  return fitting.filter(({ order }) => order === first).map(({ route }) => route);
}

function routesTaking(method: string, routes: Route[]): Route[] {
  const naming = (name: string): Route[] => routes.filter(({ methods }) => methods?.includes(name));
  const named = method === "HEAD" && naming(method).length === 0 ? naming("GET") : naming(method);
  return [...named, ...routes.filter(({ kind, methods }) => kind === "page" || (!methods && named.length === 0))];
}

export interface Match {
  /** The request needs every one of these. */
  routes: Route[];
  /** No row has this path. */
  isUnlisted: boolean;
  /** The path is malformed, or has rows but none for this method. */
  isRefused: boolean;
}

export function matchRequest(method: string, pathname: string): Match {
  const found = readingsOf(pathname).map(routesAt);
  const taken = found.filter((routes) => routes.length > 0).map((routes) => routesTaking(method, routes));
  return {
    routes: [...new Set(taken.flat())],
    isUnlisted: !found[0]?.length,
    isRefused: found.length === 0 || taken.some((routes) => routes.length === 0),
  };
}

export function isAmong(paths: readonly string[], pathname: string): boolean {
  const readings = readingsOf(pathname);
  return readings.length > 0 && readings.every((reading) => paths.some((path) => fits(patternOf(path), reading)));
}
