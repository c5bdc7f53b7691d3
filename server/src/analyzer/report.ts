import { z } from "zod";
import { RULES, type Rule, SEVERITIES } from "./rules";

export const STATUSES = ["protected", "public", "review", "unprotected"] as const;

const text = z.string().max(4_000);
const keys = z.array(text).max(1_000);
const severity = z.enum(SEVERITIES);

export const EVIDENCE_LIMITS = { lines: 8, length: 200 };

const evidence = z
  .array(z.object({ file: text, line: z.int(), text: z.string().max(EVIDENCE_LIMITS.length), note: text }))
  .max(EVIDENCE_LIMITS.lines);

const routeSchema = z.object({
  file: text,
  line: z.int(),
  kind: z.enum(["page", "api", "action"]),
  path: text.optional(),
  name: text.optional(),
  /** "ALL" if the handler takes any method. */
  method: text,
  framework: z.enum(["next", "next-pages", "express", "hono"]),
  /** The prefix of `path` that comes from `basePath` in next.config. */
  basePath: text.optional(),
  level: z.enum(["public", "signed-in", "role", "permission"]),
  status: z.enum(STATUSES),
  severity,
  reason: text,
  /** The roles that get through, or the permissions that are asked for. */
  keys,
  /** One of the permissions is enough. */
  isAny: z.boolean().optional(),
  /** Why the route is public, or "secret" if a signature or a shared secret guards it instead of a sign-in. */
  basis: z.enum(["config", "name", "matrix", "secret"]).optional(),
  /** Its check is one that Rolegrid generates. */
  isGenerated: z.boolean().optional(),
  limitsRate: z.boolean(),
  evidence,
});

const findingSchema = z.object({
  /** Holds no line number, so that a baseline still matches after code moves. */
  id: text,
  rule: z.enum(Object.keys(RULES) as [Rule]),
  severity,
  /** The route, resource, permission or file that the finding is about. */
  subject: text,
  message: text,
  file: text.optional(),
  line: z.int().optional(),
  evidence,
  /** Suggested code that would guard the route. */
  fix: text.optional(),
  /** Present when there was a baseline. */
  isNew: z.boolean().optional(),
});

export const reportSchema = z.object({
  format: z.literal("rolegrid-audit/1"),
  routes: z.array(routeSchema).max(50_000),
  findings: z.array(findingSchema).max(200_000),
  advice: z.array(findingSchema).max(50_000),
  /** Every permission key that the routes' code names. */
  permissions: z.array(z.object({ key: text, evidence })).max(50_000),
  warnings: z.array(z.object({ place: text.optional(), message: text })).max(10_000),
});

export type Report = z.output<typeof reportSchema>;
export type Route = z.output<typeof routeSchema>;
export type Finding = z.output<typeof findingSchema>;
export type Evidence = z.output<typeof evidence>[number];
export type Severity = z.output<typeof severity>;
export type RouteAddress = Pick<Route, "kind" | "path" | "name" | "method">;

export const severityRank = (item: Severity): number => SEVERITIES.indexOf(item);

export function labelOf({ kind, method, path, name }: RouteAddress): string {
  return kind === "action" ? `action ${name}` : kind === "page" ? `page ${path}` : `${method} ${path}`;
}

export function findingOn(route: Route, rule: Rule, message: string, more: Partial<Finding> = {}): Finding {
  const { file, line, severity } = route;
  const subject = labelOf(route);
  return {
    id: `${rule} ${subject} ${file}`,
    rule,
    severity,
    subject,
    message,
    file,
    line,
    evidence: route.evidence,
    ...more,
  };
}

/** Identifies a route within one report. A finding about the route gives the same id. */
export const routeIdOf = (item: Route | Finding): string =>
  `${"subject" in item ? item.subject : labelOf(item)} ${item.file}:${item.line}`;

export function totalsOf({ routes }: Report): Record<Route["status"], number> {
  const totals = { protected: 0, public: 0, review: 0, unprotected: 0 };
  for (const { status } of routes) totals[status]++;
  return totals;
}

/** Sets `isNew` on each finding that the baseline lacks, or holds with a lower severity. */
export function markNew(report: Report, baseline: Pick<Report, "findings">): Report {
  const before = new Map(baseline.findings.map(({ id, severity }) => [id, severityRank(severity)]));
  const findings = report.findings.map((finding) => ({
    ...finding,
    isNew: severityRank(finding.severity) < (before.get(finding.id) ?? Infinity),
  }));
  return { ...report, findings };
}
