import { z } from "zod";
import { RULES, type Rule, SEVERITIES } from "./rules";

export const STATUSES = ["protected", "public", "review", "unprotected"] as const;

const text = z.string().max(4_000);
const keys = z.array(text).max(1_000);
const severity = z.enum(SEVERITIES);

export const MOST_EVIDENCE = { lines: 8, length: 200 };

const evidence = z
  .array(z.object({ file: text, line: z.int(), text: z.string().max(MOST_EVIDENCE.length), note: text }))
  .max(MOST_EVIDENCE.lines);

const routeSchema = z.object({
  file: text,
  line: z.int(),
  kind: z.enum(["page", "api", "action"]),
  path: text.optional(),
  name: text.optional(),
  /** ALL where the handler takes any. */
  method: text,
  framework: z.enum(["next", "next-pages", "express", "hono"]),
  /** The start of the path that comes from Next.js's settings. */
  basePath: text.optional(),
  level: z.enum(["public", "signed-in", "role", "permission"]),
  status: z.enum(STATUSES),
  severity,
  reason: text,
  /** The roles that get through, or the permissions that are asked for. */
  keys,
  /** One of the permissions is enough. */
  isAny: z.boolean().optional(),
  /** What makes it public, or "secret" where a signature or a shared secret stands in for a user. */
  basis: z.enum(["config", "name", "matrix", "secret"]).optional(),
  /** Its check is one that Rolegrid generates. */
  isGenerated: z.boolean().optional(),
  limitsRate: z.boolean(),
  evidence,
});

const findingSchema = z.object({
  /** The same in every report, wherever the lines have moved. */
  id: text,
  rule: z.enum(Object.keys(RULES) as [Rule]),
  severity,
  /** The route, the row or the file. */
  subject: text,
  message: text,
  file: text.optional(),
  line: z.int().optional(),
  evidence,
  /** The lines that would guard it. */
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
export type Address = Pick<Route, "kind" | "path" | "name" | "method">;

export const rankOf = (one: Severity): number => SEVERITIES.indexOf(one);

export function labelOf({ kind, method, path, name }: Address): string {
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

/** The same for a route and for the findings about it. */
export const placeOf = (one: Route | Finding): string =>
  `${"subject" in one ? one.subject : labelOf(one)} ${one.file}:${one.line}`;

export function totalsOf({ routes }: Report): Record<Route["status"], number> {
  const totals = { protected: 0, public: 0, review: 0, unprotected: 0 };
  for (const { status } of routes) totals[status]++;
  return totals;
}

/** A finding that has grown worse counts as new. */
export function markNew(report: Report, baseline: Pick<Report, "findings">): Report {
  const before = new Map(baseline.findings.map(({ id, severity }) => [id, rankOf(severity)]));
  const findings = report.findings.map((finding) => ({
    ...finding,
    isNew: rankOf(finding.severity) < (before.get(finding.id) ?? Infinity),
  }));
  return { ...report, findings };
}
