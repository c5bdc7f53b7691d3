import { emptyMatrix, type Matrix } from "@rolegrid/shared/matrix/schema";
import { guardLines, keyFinder, NEEDS_GUARD } from "./fix/suggestions";
import { compareWithMatrix } from "./matrix/compare";
import { findingOn, placeOf, type Report, type Route, rankOf } from "./report";
import { isWrite } from "./verdicts/conventions";

const needsLimit = (route: Route): boolean =>
  route.status === "public" &&
  isWrite(route) &&
  !route.limitsRate &&
  !/(sign|log).?out/i.test(route.path ?? route.name ?? "");

/** Compares with the matrix, if there is one, and adds the mending lines and the advice. The worst comes first. */
export function conclude(found: Report, matrix?: Matrix): Report {
  const report = matrix ? compareWithMatrix(found, matrix) : found;
  const keyOf = keyFinder(report.routes, matrix ?? emptyMatrix(""));
  const routes = new Map(report.routes.map((route) => [placeOf(route), route]));
  const findings = [
    ...new Map(report.findings.map((finding) => [`${finding.id} ${finding.line}`, finding])).values(),
  ].map((finding) => {
    const route = NEEDS_GUARD.includes(finding.rule) ? routes.get(placeOf(finding)) : undefined;
    return { ...finding, fix: route && guardLines(route, keyOf(route)) };
  });
  return {
    ...report,
    findings: findings.sort((a, b) => rankOf(a.severity) - rankOf(b.severity)),
    advice: report.routes
      .filter(needsLimit)
      .map((route) => findingOn(route, "no-rate-limit", "Anyone may call it, and no rate limit is in sight.")),
  };
}
