import { kindOf } from "./lookup";
import type { Resource } from "./schema";

export interface Route {
  resource: Resource;
  kind: "page" | "api";
  /** Undefined if the route covers every method. */
  methods?: string[];
  /** The path in Next.js notation, such as /posts/[id], even if the row writes it as /posts/:id. */
  path: string;
}

function decoded(segment: string): string {
  try {
    return /%2f|%5b/i.test(segment) ? segment : decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function segmentOf(text: string, isLast: boolean): string {
  const [, name = "", mark = ""] = /^:(\w+)([*+]?)$/.exec(text) ?? /^[{<]([\w-]+)[}>]$/.exec(text) ?? [];
  const wildcard = /^\*\*?(\w*)$/.exec(text);
  if (wildcard) return isLast ? `[...${wildcard[1] || "rest"}]` : "[segment]";
  if (!name) return decoded(text);
  return mark === "*" ? `[[...${name}]]` : mark === "+" ? `[...${name}]` : `[${name}]`;
}

function pathOf(spelt: string): string {
  // A route group, such as (marketing), is no part of the address.
  const segments = spelt.split("/").filter((segment) => segment !== "" && !/^\(.*\)$/.test(segment));
  return `/${segments.map((segment, at) => segmentOf(segment, at === segments.length - 1)).join("/")}`;
}

export const isRouteKind = (resource: Resource): boolean => ["page", "api"].includes(kindOf(resource));

/**
 * The routes of the page and API rows. A row without a path uses its key, if that looks like `/about` or `GET /posts`.
 */
export function routesOf(resources: readonly Resource[]): Route[] {
  return resources.filter(isRouteKind).flatMap((resource) => {
    const [, keyMethod, keyPath] = (!resource.path && /^(?:([A-Z]+) )?(\/\S*)$/.exec(resource.key)) || [];
    const spelt = resource.path?.trim() || keyPath;
    if (!spelt) return [];
    const kind = resource.kind === "api" ? "api" : "page";
    const method = (resource.method?.trim() || keyMethod || "*").toUpperCase();
    const isAny = kind === "page" || ["*", "ALL", "ANY"].includes(method);
    return { resource, kind, methods: isAny ? undefined : method.split(/[\s,|/]+/), path: pathOf(spelt) };
  });
}
