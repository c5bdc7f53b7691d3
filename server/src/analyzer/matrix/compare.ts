import { heldOrInherited } from "@rolegrid/shared/access/hierarchy";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { groupBy } from "@rolegrid/shared/collections";
import { slugOf } from "@rolegrid/shared/matrix/key";
import { findByKey, kindOf, nameOf } from "@rolegrid/shared/matrix/lookup";
import { routesOf } from "@rolegrid/shared/matrix/routes";
import type { Matrix, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { didYouMean } from "@rolegrid/shared/text/did-you-mean";
import { listOf, quote } from "@rolegrid/shared/text/words";
import { type Finding, findingOn, type Report, type Route, routeIdOf } from "../report";
import { severityOf } from "../verdicts/conventions";
import { applyVisitorGrants, isOpenIn, visitorGrantsIn } from "../verdicts/open-permissions";
import { needsResource, resourceFinder } from "./resources";

const roleNames = (roles: readonly Role[]): string => listOf(roles.map(nameOf), "and", 4);

function holdsAnyRole({ roles }: Matrix, role: Role, wanted: readonly string[]): boolean {
  const held = heldOrInherited(roles, [role.key]);
  return roles.some((candidate, index) => held.has(index) && matchesRole(candidate, wanted));
}

/** Whether one of the spellings names the role. `ADMIN` and `org:admin` both match the key `admin`. */
const matchesRole = ({ key, replaces = [] }: Role, spellings: readonly string[]): boolean =>
  spellings.some((candidate) =>
    [key, ...replaces].some(
      (knownKey) => knownKey === candidate || slugOf(knownKey) === slugOf(candidate.replace(/^org:/, "")),
    ),
  );

/** How a protected route's check differs from its resource, and whether the code admits more people than the matrix. */
function differenceOf(
  route: Route,
  resource: Resource,
  matrix: Matrix,
): [message: string, isWider: boolean] | undefined {
  const { level, keys, isAny } = route;
  const asked = listOf(keys.map(quote), isAny || level === "role" ? "or" : "and", 4);
  if (level === "permission") {
    if (keys.length === 0)
      return [`It asks for a permission that the audit cannot read, so it may not be ${quote(resource.key)}.`, false];
    return keys.includes(resource.key) && (!isAny || keys.length === 1)
      ? undefined
      : [`It asks for ${asked}, but its resource is ${quote(resource.key)}.`, true];
  }
  const signedIn = matrix.roles.filter(({ anonymous }) => !anonymous);
  const accessOf = (role: Role): unknown => resolverOf(matrix).accessOf([role.key], resource);
  const denied = signedIn.filter((role) => accessOf(role) === "deny");
  if (level === "signed-in") {
    if (denied.length > 0) return [`It checks only sign-in, but the matrix denies it to ${roleNames(denied)}.`, true];
    if (signedIn.some((role) => accessOf(role) !== "allow"))
      return ["It checks sign-in, and the audit cannot see the conditions of its resource.", false];
    if (isOpenIn(matrix, resource.key)) return ["It needs sign-in, but the matrix opens it to visitors.", false];
    return route.isGenerated
      ? [`It checks only sign-in, so it will not follow a change to ${quote(resource.key)}.`, false]
      : undefined;
  }
  if (keys.length === 0) return ["It admits people by a rule of its own, which the matrix does not govern.", false];
  const extra = denied.filter((role) => matchesRole(role, keys));
  if (extra.length > 0) return [`It admits ${roleNames(extra)}, which the matrix denies.`, true];
  const unlisted = keys.filter((key) => !matrix.roles.some((role) => matchesRole(role, [key])));
  if (unlisted.length > 0) return [`It admits ${listOf(unlisted.map(quote))}, which is no role of the matrix.`, true];
  const excluded = signedIn.filter((role) => accessOf(role) !== "deny" && !holdsAnyRole(matrix, role, keys));
  return excluded.length > 0
    ? [`It admits only ${asked}, but the matrix also allows ${roleNames(excluded)}.`, false]
    : undefined;
}

function compareRoute(original: Route, found: Finding[], resources: Resource[], matrix: Matrix): [Route, Finding[]] {
  const route = applyVisitorGrants(visitorGrantsIn(matrix), original);
  if (resources.length === 0)
    return [
      route,
      needsResource(route)
        ? [...found, findingOn(route, "no-resource", "The matrix has no resource for it.", { severity: "low" })]
        : found,
    ];
  const restricted = resources.find(({ key }) => !isOpenIn(matrix, key));
  const isUnguarded =
    route.level === "public" || (route.isGenerated && found.some(({ rule }) => rule === "middleware-only"));
  if (!restricted && isUnguarded && route.status !== "public" && !found.some(({ rule }) => rule === "unreadable")) {
    const open: Route = {
      ...route,
      level: "public",
      status: "public",
      basis: "matrix",
      severity: "low",
      reason: "The matrix opens it to visitors.",
    };
    const message = `It has no guard, so it will not follow a change to ${quote(resources[0]?.key ?? "")}.`;
    return [open, route.isGenerated ? [findingOn(open, "different-check", message)] : []];
  }
  if (restricted && (route.status === "public" || route.status === "unprotected")) {
    const message = `It is open in code, but the matrix restricts ${quote(restricted.key)}.`;
    const reason = route.status === "public" ? message : route.reason;
    const open: Route = {
      ...route,
      status: "unprotected",
      basis: undefined,
      severity: severityOf(route, "unprotected"),
      reason,
    };
    return [
      open,
      [findingOn(open, "open-but-restricted", message), ...found.filter(({ rule }) => rule !== "unprotected")],
    ];
  }
  if (route.status !== "protected" || route.basis === "secret") return [route, found];
  const checksOwnResources =
    route.level === "permission" &&
    resources.length === route.keys.length &&
    resources.every(({ key }) => route.keys.includes(key));
  const [message, isWider] =
    (!checksOwnResources && resources.map((resource) => differenceOf(route, resource, matrix)).find(Boolean)) || [];
  if (!message) return [route, found];
  const differing: Route = { ...route, severity: isWider ? severityOf(route, "review") : "low" };
  if (isWider && differing.severity === "low") differing.severity = "medium";
  return [differing, [...found, findingOn(differing, "different-check", message)]];
}

export function compareWithMatrix(report: Report, matrix: Matrix): Report {
  const resourcesOf = resourceFinder(matrix, report.routes);
  const findingsAt = groupBy(report.findings, routeIdOf);
  const places = new Set(report.routes.map(routeIdOf));
  const compared = report.routes.map((route) =>
    compareRoute(route, findingsAt.get(routeIdOf(route)) ?? [], resourcesOf(route), matrix),
  );
  const used = new Set(report.routes.flatMap(resourcesOf));
  const asked = new Set(report.permissions.map(({ key }) => key));
  const actions = matrix.resources.filter((resource) => kindOf(resource) === "action" && !asked.has(resource.key));
  const expected = [
    ...routesOf(matrix.resources).map(({ resource }) => resource),
    ...(report.routes.some(({ kind }) => kind === "action") ? actions : []),
  ];
  const unused = expected
    .filter((resource) => !used.has(resource))
    .map(
      ({ key }): Finding => ({
        id: `no-route ${key}`,
        rule: "no-route",
        severity: "low",
        subject: `resource ${key}`,
        message: "No route in the code belongs to it.",
        evidence: [],
      }),
    );
  const unknown = report.permissions
    .filter(({ key }) => !findByKey(matrix.resources, key))
    .map(
      ({ key, evidence }): Finding => ({
        id: `unknown-permission ${key}`,
        rule: "unknown-permission",
        severity: "medium",
        subject: `permission ${key}`,
        message: ["The matrix has no such permission.", didYouMean(key, matrix.resources)].filter(Boolean).join(" "),
        file: evidence[0]?.file,
        line: evidence[0]?.line,
        evidence,
      }),
    );
  const others = report.findings.filter((finding) => !places.has(routeIdOf(finding)));
  return {
    ...report,
    routes: compared.map(([route]) => route),
    findings: [...compared.flatMap(([, findings]) => findings), ...others, ...unknown, ...unused],
  };
}
