import { ensure } from "@rolegrid/shared/collections";
import { memoize } from "@rolegrid/shared/memoize";
import { listOf, quote } from "@rolegrid/shared/text/words";
import type { Entry, Stage } from "../entry-points/entry-point";
import type { Run } from "../interpreter/interpreter";
import type { Claim } from "../interpreter/values";
import { type Finding, findingOn, type Route } from "../report";
import { lineAt } from "../source/source-file";
import { isAdmin, isListedAsPublic, isSignIn, isUsuallyOpen, severityOf } from "./conventions";
import { type Clue, evidenceOf } from "./evidence";
import { type Fault, type Verdict, verdictOn } from "./verdict";

export interface Judged {
  entry: Entry;
  route: Route;
  findings: Finding[];
  /** The permissions that its code names. */
  claims: Claim[];
}

const verdictsOf = memoize((_: Run) => new Map<Stage, Verdict>());
const verdictAt = (run: Run, stage: Stage): Verdict => ensure(verdictsOf(run), stage, () => verdictOn(run, stage));

const isPrivileged = ({ level }: Verdict): boolean => level === "role" || level === "permission";

function describe({ level, keys, isAny, isSecret }: Verdict): string {
  const named = listOf(keys.map(quote), level === "role" || isAny ? "or" : "and", 5);
  if (level === "role" || level === "permission")
    return named ? `It needs the ${level} ${named}.` : `It needs a ${level}.`;
  return isSecret ? "It verifies a signature or a secret." : "It needs a signed-in user.";
}

/** A guard that stands in front of the route rather than in it. */
function outerGuard(
  run: Run,
  entry: Entry,
  isEnough: (verdict: Verdict, stage: Stage) => boolean,
): (Fault & { by: Verdict }) | undefined {
  const stages = [...(entry.layouts ?? []), ...(entry.middleware?.isMatched ? [entry.middleware] : [])];
  const stage = stages.find((one) => isEnough(verdictAt(run, one), one));
  if (!stage) return undefined;
  const by = verdictAt(run, stage);
  const isMiddleware = stage === entry.middleware;
  const where = isMiddleware ? "the middleware" : "a layout";
  const clues: Clue[] = [...(by.fault?.clues ?? by.clues), [stage.site, where]];
  if (by.fault?.rule === "browser-only") return { ...by.fault, clues, by };
  const reason = by.level === "public" ? `It has no check, though ${where} may have one.` : `Only ${where} guards it.`;
  return { rule: isMiddleware ? "middleware-only" : "layout-only", status: "review", reason, clues, by };
}

/** A session that a menu deep within a layout reads is no guard. */
const mayGuard = ({ fault, visitor }: Verdict, stage: Stage): boolean =>
  fault?.status === "review" &&
  ((fault.rule === "browser-only" && fault.clues[0]?.[0]?.source === stage.site.source) ||
    visitor.replies.some(({ isDenial }) => isDenial) ||
    visitor.doubts.some(({ reason }) => /hide it|does not parse|cannot follow/.test(reason)));

function assess(run: Run, entry: Entry, route: Route, own: Verdict): Partial<Route> & { fault?: Fault } {
  const { level, keys, isAny, fault } = own;
  const open = (reason: string, basis?: Route["basis"]): Partial<Route> => ({ status: "public", reason, basis });
  if (level !== "public") {
    const basis = own.isSecret ? "secret" : undefined;
    const isBare = !fault && !isPrivileged(own) && isAdmin(route) && !isSignIn(route) && !basis;
    if (!isBare) return { level, keys, isAny, basis, fault, status: "protected", reason: describe(own) };
    const bare: Fault = {
      rule: "admin-without-role",
      status: "review",
      reason: "It checks sign-in, but no role.",
      clues: own.clues,
    };
    const outer = outerGuard(run, entry, isPrivileged);
    return { level, fault: outer ? { ...outer, reason: outer.reason.replace("guards it", "checks the role") } : bare };
  }
  if (entry.site.source.fault) return { fault: fault && { ...fault, rule: "unreadable" } };
  if (isListedAsPublic(route, run.config)) return open("The config file lists it as public.", "config");
  if (isSignIn(route)) return open("It is part of signing in.", "name");
  if (fault && fault.rule !== "unprotected" && fault.status === "unprotected") return { fault };
  const outer = outerGuard(run, entry, (verdict) => verdict.level !== "public");
  if (outer && fault?.rule === "unclear")
    return {
      level: outer.by.level,
      fault: { ...fault, reason: `${fault.reason} ${outer.reason.replace("Only", "Otherwise only")}` },
    };
  if (outer)
    return {
      level: outer.by.level,
      keys: outer.by.keys,
      isAny: outer.by.isAny,
      isGenerated: outer.by.isGenerated,
      fault: outer,
    };
  const replies = [...own.visitor.replies, ...own.insider.replies];
  const writes = own.visitor.deeds.some(({ type }) => type === "write");
  if (entry.kind === "page" && !writes && replies.length > 0 && replies.every(({ type }) => type === "redirect"))
    return open("It only redirects.");
  const isQuiet =
    !writes && !(replies.some(({ isDenial }) => isDenial) && replies.some(({ type }) => type === "content"));
  if (isUsuallyOpen(route) && isQuiet) return open("It has no check, and such a route is usually public.");
  return { fault: (fault?.status === "unprotected" && outerGuard(run, entry, mayGuard)) || fault };
}

export function judge(run: Run, entry: Entry): Judged {
  const { kind, path, name, method, framework, basePath, site, middleware } = entry;
  const place = { file: site.source.path, line: lineAt(site).line, kind, path, name, method, framework, basePath };
  const blank: Route = {
    ...place,
    level: "public",
    status: "review",
    severity: "low",
    reason: "",
    keys: [],
    limitsRate: false,
    evidence: [],
  };
  const own = verdictOn(run, entry);
  const { fault, ...assessed } = assess(run, entry, blank, own);
  const route: Route = {
    ...blank,
    isGenerated: own.isGenerated,
    ...assessed,
    limitsRate: own.insider.limitsRate || own.visitor.limitsRate,
    ...(fault && { status: fault.status, reason: fault.reason, severity: severityOf(blank, fault.status) }),
    evidence: evidenceOf([...(fault?.clues ?? own.clues), [site, "the route"]]),
  };
  if (fault?.rule === "editable-role" && route.severity !== "critical") route.severity = "high";

  const findings = fault ? [findingOn(route, fault.rule, fault.reason)] : [];
  const missed =
    fault && own.level === "public" && middleware?.isMatched === false ? verdictAt(run, middleware) : undefined;
  if (missed && missed.level !== "public") {
    const evidence = evidenceOf([[middleware?.site, "the matcher"], ...missed.clues]);
    findings.push(
      findingOn(route, "matcher-misses", "The middleware would guard it, but its matcher leaves it out.", { evidence }),
    );
  }
  route.limitsRate ||= kind !== "page" && !!middleware?.isMatched && verdictAt(run, middleware).visitor.limitsRate;
  const claims = [...own.insider.claims, ...own.insider.checks.map(({ claim }) => claim)].filter(
    (claim) => claim.kind === "permission",
  );
  return { entry, route, findings, claims };
}
