import { emptyMatrix, type Matrix } from "@rolegrid/shared/matrix/schema";
import { NEEDS_GUARD, permissionFinder, suggestedGuard } from "./fix/suggestions";
import { compareWithMatrix } from "./matrix/compare";
import { findingOn, type Report, type Route, routeIdOf, severityRank } from "./report";
import { isWrite } from "./verdicts/conventions";

const needsLimit = (route: Route): boolean =>
  route.status === "public" &&
  isWrite(route) &&
  !route.limitsRate &&
  !/(sign|log).?out/i.test(route.path ?? route.name ?? "");

/** Compares the report with the matrix, if given, adds suggested fixes and advice, and sorts findings by severity. */
export function finalizeReport(found: Report, matrix?: Matrix): Report {
  const report = matrix ? compareWithMatrix(found, matrix) : found;
  const keyOf = permissionFinder(report.routes, matrix ?? emptyMatrix(""));
  const routes = new Map(report.routes.map((route) => [routeIdOf(route), route]));
  const findings = [
    ...new Map(report.findings.map((finding) => [`${finding.id} ${finding.line}`, finding])).values(),
  ].map((finding) => {
    const route = NEEDS_GUARD.includes(finding.rule) ? routes.get(routeIdOf(finding)) : undefined;
    return { ...finding, fix: route && suggestedGuard(route, keyOf(route)) };
  });
  return {
    ...report,
    findings: findings.sort((a, b) => severityRank(a.severity) - severityRank(b.severity)),
    advice: report.routes
      .filter(needsLimit)
      .map((route) => findingOn(route, "no-rate-limit", "Anyone may call it, and no rate limit is in sight.")),
  };
}
