import { ensure } from "@rolegrid/shared/collections";
import { memoize } from "@rolegrid/shared/memoize";
import { listOf, quote } from "@rolegrid/shared/text/words";
import type { EntryPoint, RequestStage } from "../entry-points/entry-point";
import type { Interpreter } from "../interpreter/interpreter";
import type { Claim } from "../interpreter/values";
import { type Finding, findingOn, type Route } from "../report";
import { lineAt } from "../source/source-file";
import { isAdmin, isListedAsPublic, isSignIn, isUsuallyOpen, severityOf } from "./conventions";
import { type EvidenceSite, evidenceOf } from "./evidence";
import { type Problem, type Verdict, verdictFor } from "./verdict";

export interface ClassifiedRoute {
  entryPoint: EntryPoint;
  route: Route;
  findings: Finding[];
  /** The permissions that its code names. */
  claims: Claim[];
}

const verdictCache = memoize((_: Interpreter) => new Map<RequestStage, Verdict>());
const cachedVerdict = (interpreter: Interpreter, stage: RequestStage): Verdict =>
  ensure(verdictCache(interpreter), stage, () => verdictFor(interpreter, stage));

const isPrivileged = ({ level }: Verdict): boolean => level === "role" || level === "permission";

function describe({ level, keys, isAny, isSecret }: Verdict): string {
  const named = listOf(keys.map(quote), level === "role" || isAny ? "or" : "and", 5);
  if (level === "role" || level === "permission")
    return named ? `It needs the ${level} ${named}.` : `It needs a ${level}.`;
  return isSecret ? "It verifies a signature or a secret." : "It needs a signed-in user.";
}

/** Finds a layout or middleware that guards the route from outside. */
function outerGuard(
  interpreter: Interpreter,
  entryPoint: EntryPoint,
  isEnough: (verdict: Verdict, stage: RequestStage) => boolean,
): (Problem & { guardVerdict: Verdict }) | undefined {
  const stages = [...(entryPoint.layouts ?? []), ...(entryPoint.middleware?.isMatched ? [entryPoint.middleware] : [])];
  const stage = stages.find((candidate) => isEnough(cachedVerdict(interpreter, candidate), candidate));
  if (!stage) return undefined;
  const guardVerdict = cachedVerdict(interpreter, stage);
  const isMiddleware = stage === entryPoint.middleware;
  const where = isMiddleware ? "the middleware" : "a layout";
  const evidenceSites: EvidenceSite[] = [
    ...(guardVerdict.problem?.evidenceSites ?? guardVerdict.evidenceSites),
    [stage.site, where],
  ];
  if (guardVerdict.problem?.rule === "browser-only") return { ...guardVerdict.problem, evidenceSites, guardVerdict };
  const reason =
    guardVerdict.level === "public" ? `It has no check, though ${where} may have one.` : `Only ${where} guards it.`;
  return {
    rule: isMiddleware ? "middleware-only" : "layout-only",
    status: "review",
    reason,
    evidenceSites,
    guardVerdict,
  };
}

/** Whether a layout or middleware may be a guard. A menu in a layout that merely reads the session is not one. */
const mayGuard = ({ problem, visitor }: Verdict, stage: RequestStage): boolean =>
  problem?.status === "review" &&
  ((problem.rule === "browser-only" && problem.evidenceSites[0]?.[0]?.source === stage.site.source) ||
    visitor.outcomes.some(({ isDenial }) => isDenial) ||
    visitor.uncertainties.some(({ reason }) => /hide it|does not parse|cannot follow/.test(reason)));

/** Combines the route's own verdict with its layouts, its middleware, the config file and naming conventions. */
function assess(
  interpreter: Interpreter,
  entryPoint: EntryPoint,
  route: Route,
  ownVerdict: Verdict,
): Partial<Route> & { problem?: Problem } {
  const { level, keys, isAny, problem } = ownVerdict;
  const asPublic = (reason: string, basis?: Route["basis"]): Partial<Route> => ({ status: "public", reason, basis });
  if (level !== "public") {
    const basis = ownVerdict.isSecret ? "secret" : undefined;
    const lacksRole = !problem && !isPrivileged(ownVerdict) && isAdmin(route) && !isSignIn(route) && !basis;
    if (!lacksRole) return { level, keys, isAny, basis, problem, status: "protected", reason: describe(ownVerdict) };
    const missingRole: Problem = {
      rule: "admin-without-role",
      status: "review",
      reason: "It checks sign-in, but no role.",
      evidenceSites: ownVerdict.evidenceSites,
    };
    const outer = outerGuard(interpreter, entryPoint, isPrivileged);
    return {
      level,
      problem: outer ? { ...outer, reason: outer.reason.replace("guards it", "checks the role") } : missingRole,
    };
  }
  if (entryPoint.site.source.parseError) return { problem: problem && { ...problem, rule: "unreadable" } };
  if (isListedAsPublic(route, interpreter.config)) return asPublic("The config file lists it as public.", "config");
  if (isSignIn(route)) return asPublic("It is part of signing in.", "name");
  if (problem && problem.rule !== "unprotected" && problem.status === "unprotected") return { problem };
  const outer = outerGuard(interpreter, entryPoint, (verdict) => verdict.level !== "public");
  if (outer && problem?.rule === "unclear")
    return {
      level: outer.guardVerdict.level,
      problem: { ...problem, reason: `${problem.reason} ${outer.reason.replace("Only", "Otherwise only")}` },
    };
  if (outer)
    return {
      level: outer.guardVerdict.level,
      keys: outer.guardVerdict.keys,
      isAny: outer.guardVerdict.isAny,
      isGenerated: outer.guardVerdict.isGenerated,
      problem: outer,
    };
  const outcomes = [...ownVerdict.visitor.outcomes, ...ownVerdict.privileged.outcomes];
  const writes = ownVerdict.visitor.sideEffects.some(({ type }) => type === "write");
  if (entryPoint.kind === "page" && !writes && outcomes.length > 0 && outcomes.every(({ type }) => type === "redirect"))
    return asPublic("It only redirects.");
  const looksHarmless =
    !writes && !(outcomes.some(({ isDenial }) => isDenial) && outcomes.some(({ type }) => type === "content"));
  if (isUsuallyOpen(route) && looksHarmless) return asPublic("It has no check, and such a route is usually public.");
  return { problem: (problem?.status === "unprotected" && outerGuard(interpreter, entryPoint, mayGuard)) || problem };
}

export function classifyRoute(interpreter: Interpreter, entryPoint: EntryPoint): ClassifiedRoute {
  const { kind, path, name, method, framework, basePath, site, middleware } = entryPoint;
  const place = { file: site.source.path, line: lineAt(site).line, kind, path, name, method, framework, basePath };
  const baseRoute: Route = {
    ...place,
    level: "public",
    status: "review",
    severity: "low",
    reason: "",
    keys: [],
    limitsRate: false,
    evidence: [],
  };
  const ownVerdict = verdictFor(interpreter, entryPoint);
  const { problem, ...assessed } = assess(interpreter, entryPoint, baseRoute, ownVerdict);
  const route: Route = {
    ...baseRoute,
    isGenerated: ownVerdict.isGenerated,
    ...assessed,
    limitsRate: ownVerdict.privileged.limitsRate || ownVerdict.visitor.limitsRate,
    ...(problem && { status: problem.status, reason: problem.reason, severity: severityOf(baseRoute, problem.status) }),
    evidence: evidenceOf([...(problem?.evidenceSites ?? ownVerdict.evidenceSites), [site, "the route"]]),
  };
  if (problem?.rule === "editable-role" && route.severity !== "critical") route.severity = "high";

  const findings = problem ? [findingOn(route, problem.rule, problem.reason)] : [];
  const missed =
    problem && ownVerdict.level === "public" && middleware?.isMatched === false
      ? cachedVerdict(interpreter, middleware)
      : undefined;
  if (missed && missed.level !== "public") {
    const evidence = evidenceOf([[middleware?.site, "the matcher"], ...missed.evidenceSites]);
    findings.push(
      findingOn(route, "matcher-misses", "The middleware would guard it, but its matcher leaves it out.", { evidence }),
    );
  }
  route.limitsRate ||=
    kind !== "page" && !!middleware?.isMatched && cachedVerdict(interpreter, middleware).visitor.limitsRate;
  const claims = [...ownVerdict.privileged.claims, ...ownVerdict.privileged.checks.map(({ claim }) => claim)].filter(
    (claim) => claim.kind === "permission",
  );
  return { entryPoint, route, findings, claims };
}
