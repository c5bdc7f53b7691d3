// What a route's name or path suggests about it.
import type { AuditConfig } from "../config";
import type { Route, RouteAddress, Severity } from "../report";
import { SEVERITIES } from "../rules";
import { matchesGlob, wordsOf } from "../source/patterns";

const SIGN_IN =
  /^((sign|log) ?(in|out|up|on)|register|authenticate|(forgot|reset) password|password reset|verify (email|request)|magic link)( (with \w+( \w+)?|user|action|email))?$/;
const CALLBACK =
  /\/(o?auth2?|sso|login)\/(.+\/)?(callback|confirm|error|\[+\.\.\.\w+\]+|\*)(\/[^/]+)?$|\/sso-callback$/;
const OPEN_PAGE =
  /^(|about|pricing|terms( of \w+)?|privacy( policy)?|legal|imprint|contact|faq|not allowed|not found|unauthori[sz]ed|forbidden|40[134]|error)$/;
const ADMIN = /\b(admin|admins|administration|superadmin|backoffice|staff|moderation)\b/;

const isDynamic = (segment: string): boolean => /^[[:*{]/.test(segment);

export const pathWithoutBase = ({ path = "", basePath = "" }: Pick<Route, "path" | "basePath">): string =>
  path.slice(basePath.length) || "/";

export const isWrite = ({ kind, method }: RouteAddress): boolean =>
  kind !== "page" && !["GET", "HEAD", "OPTIONS"].includes(method);

/** A server action has no URL path, so its name and file path are used instead. */
export const isAdmin = (route: Route): boolean =>
  ADMIN.test(wordsOf(route.path ?? `${route.name} ${route.file.replace(/^.*?\b(app|src)\//, "")}`));

export function isSignIn(route: Route): boolean {
  const path = route.kind === "action" ? `/${route.name}` : pathWithoutBase(route);
  const segments = path.split("/").filter(Boolean);
  const last = wordsOf(segments.findLast((segment) => !isDynamic(segment)) ?? "");
  if (isAdmin(route)) return /^(sign|log) ?(in|out)$/.test(last);
  // A path such as /users/[id]/reset-password acts on another user, so it is not part of signing in.
  const hasSubject = segments.slice(0, -1).some((segment) => isDynamic(segment) && !/locale|lang|lng/.test(segment));
  const isStep = route.kind === "page" && /^sign ?(in|up)$/.test(wordsOf(segments[0] ?? ""));
  return !hasSubject && (isStep || SIGN_IN.test(last) || CALLBACK.test(path));
}

export function isListedAsPublic(route: Route, config: AuditConfig): boolean {
  const names =
    route.kind === "action"
      ? [`${route.name}`, `${route.file}#${route.name}`]
      : [`${route.path}`, pathWithoutBase(route)];
  return config.public.some((pattern) => {
    const [, method, glob = pattern] = /^([A-Z]+) (\/.*)$/.exec(pattern) ?? [];
    return (!method || method === route.method) && names.some((name) => matchesGlob(glob, name));
  });
}

/** Pages and health checks that nearly every site leaves open. */
export function isUsuallyOpen(route: Route): boolean {
  const path = pathWithoutBase(route).replace(/^\/\[(locale|lang|lng)\]/, "");
  if (route.kind === "page") return !path.includes("[") && OPEN_PAGE.test(wordsOf(path));
  return (
    route.method === "OPTIONS" ||
    (["GET", "ALL"].includes(route.method) && /^(\/api)?\/(health|healthz|ping)$/.test(path))
  );
}

/** An unprotected admin route is critical, another write is high, and a read is medium. "review" is one level lower. */
export function severityOf(route: Route, status: Route["status"]): Severity {
  const baseRank = isAdmin(route) ? 0 : isWrite(route) ? 1 : 2;
  return SEVERITIES[baseRank + (status === "unprotected" ? 0 : 1)] ?? "low";
}
