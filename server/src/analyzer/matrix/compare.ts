import { heldOrInherited } from "@rolegrid/shared/access/hierarchy";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { groupBy } from "@rolegrid/shared/collections";
import { slugOf } from "@rolegrid/shared/matrix/key";
import { findByKey, kindOf, nameOf } from "@rolegrid/shared/matrix/lookup";
import { routesOf } from "@rolegrid/shared/matrix/routes";
import type { Matrix, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { didYouMean } from "@rolegrid/shared/text/did-you-mean";
import { listOf, quote } from "@rolegrid/shared/text/words";
import { type Finding, findingOn, placeOf, type Report, type Route } from "../report";
import { severityOf } from "../verdicts/conventions";
import { isOpenIn, openedBy, visitorGrantsIn } from "../verdicts/open-permissions";
import { needsRow, rowFinder } from "./resources";

const names = (roles: readonly Role[]): string => listOf(roles.map(nameOf), "and", 4);

function holds({ roles }: Matrix, role: Role, wanted: readonly string[]): boolean {
  const held = heldOrInherited(roles, [role.key]);
  return roles.some((one, at) => held.has(at) && isAmong(one, wanted));
}

/** Code spells a role ADMIN or org:admin as readily as admin. */
const isAmong = ({ key, replaces = [] }: Role, spelt: readonly string[]): boolean =>
  spelt.some((one) =>
    [key, ...replaces].some((own) => own === one || slugOf(own) === slugOf(one.replace(/^org:/, ""))),
  );

/** How a protected route's check differs from its row, and whether that lets more people in. */
function differenceOf(route: Route, row: Resource, matrix: Matrix): [message: string, isWider: boolean] | undefined {
  const { level, keys, isAny } = route;
  const asked = listOf(keys.map(quote), isAny || level === "role" ? "or" : "and", 4);
  if (level === "permission") {
    if (keys.length === 0)
      return [`It asks for a permission that the audit cannot read, so it may not be ${quote(row.key)}.`, false];
    return keys.includes(row.key) && (!isAny || keys.length === 1)
      ? undefined
      : [`It asks for ${asked}, but its resource is ${quote(row.key)}.`, true];
  }
  const signedIn = matrix.roles.filter(({ anonymous }) => !anonymous);
  const accessOf = (role: Role): unknown => resolverOf(matrix).accessOf([role.key], row);
  const denied = signedIn.filter((role) => accessOf(role) === "deny");
  if (level === "signed-in") {
    if (denied.length > 0) return [`It checks only sign-in, but the matrix denies it to ${names(denied)}.`, true];
    if (signedIn.some((role) => accessOf(role) !== "allow"))
      return ["It checks sign-in, and the audit cannot see the conditions of its resource.", false];
    if (isOpenIn(matrix, row.key)) return ["It needs sign-in, but the matrix opens it to visitors.", false];
    return route.isGenerated
      ? [`It checks only sign-in, so it will not follow a change to ${quote(row.key)}.`, false]
      : undefined;
  }
  if (keys.length === 0) return ["It admits people by a rule of its own, which the matrix does not govern.", false];
  const extra = denied.filter((role) => isAmong(role, keys));
  if (extra.length > 0) return [`It admits ${names(extra)}, which the matrix denies.`, true];
  const unlisted = keys.filter((key) => !matrix.roles.some((role) => isAmong(role, [key])));
  if (unlisted.length > 0) return [`It admits ${listOf(unlisted.map(quote))}, which is no role of the matrix.`, true];
  const left = signedIn.filter((role) => accessOf(role) !== "deny" && !holds(matrix, role, keys));
  return left.length > 0 ? [`It admits only ${asked}, but the matrix also allows ${names(left)}.`, false] : undefined;
}

function compareRoute(given: Route, found: Finding[], rows: Resource[], matrix: Matrix): [Route, Finding[]] {
  const route = openedBy(visitorGrantsIn(matrix), given);
  if (rows.length === 0)
    return [
      route,
      needsRow(route)
        ? [...found, findingOn(route, "no-resource", "The matrix has no resource for it.", { severity: "low" })]
        : found,
    ];
  const restricted = rows.find(({ key }) => !isOpenIn(matrix, key));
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
    const message = `It has no guard, so it will not follow a change to ${quote(rows[0]?.key ?? "")}.`;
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
  const isOwnRow =
    route.level === "permission" &&
    rows.length === route.keys.length &&
    rows.every(({ key }) => route.keys.includes(key));
  const [message, isWider] = (!isOwnRow && rows.map((row) => differenceOf(route, row, matrix)).find(Boolean)) || [];
  if (!message) return [route, found];
  const differing: Route = { ...route, severity: isWider ? severityOf(route, "review") : "low" };
  if (isWider && differing.severity === "low") differing.severity = "medium";
  return [differing, [...found, findingOn(differing, "different-check", message)]];
}

export function compareWithMatrix(report: Report, matrix: Matrix): Report {
  const rowsOf = rowFinder(matrix, report.routes);
  const findingsAt = groupBy(report.findings, placeOf);
  const places = new Set(report.routes.map(placeOf));
  const compared = report.routes.map((route) =>
    compareRoute(route, findingsAt.get(placeOf(route)) ?? [], rowsOf(route), matrix),
  );
  const used = new Set(report.routes.flatMap(rowsOf));
  const asked = new Set(report.permissions.map(({ key }) => key));
  const actions = matrix.resources.filter((row) => kindOf(row) === "action" && !asked.has(row.key));
  const expected = [
    ...routesOf(matrix.resources).map(({ resource }) => resource),
    ...(report.routes.some(({ kind }) => kind === "action") ? actions : []),
  ];
  const unused = expected
    .filter((row) => !used.has(row))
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
  const others = report.findings.filter((finding) => !places.has(placeOf(finding)));
  return {
    ...report,
    routes: compared.map(([route]) => route),
    findings: [...compared.flatMap(([, findings]) => findings), ...others, ...unknown, ...unused],
  };
}
