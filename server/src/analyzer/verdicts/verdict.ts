// Decides how a stage is protected, by comparing the traces of a visitor, an unprivileged user and a privileged user.
import { unique } from "@rolegrid/shared/collections";
import { listOf, quote } from "@rolegrid/shared/text/words";
import type { RequestStage } from "../entry-points/entry-point";
import type { Caller, Check, Interpreter, SideEffect, Trace } from "../interpreter/interpreter";
import { type Claim, isWithin, type Outcome } from "../interpreter/values";
import type { Route } from "../report";
import type { Rule } from "../rules";
import { type EvidenceSite, evidenceSitesOf } from "./evidence";

export interface Problem {
  rule: Rule;
  status: "unprotected" | "review";
  reason: string;
  evidenceSites: EvidenceSite[];
}

export interface Verdict extends Pick<Route, "level" | "keys" | "isAny" | "isGenerated"> {
  /** The code that justifies `level`. */
  evidenceSites: EvidenceSite[];
  /** It checks only a signature or a shared secret, and no user. */
  isSecret?: boolean;
  problem?: Problem;
  visitor: Trace;
  privileged: Trace;
}

const MAX_ROLES = 12;

const isPrivilege = ({ kind }: Claim): boolean => kind === "role" || kind === "permission";
const decidedChecks = ({ checks }: Trace): Check[] =>
  checks.filter(({ isDecided, claim }) => isDecided && claim.weakness !== "browser");
const isAnswered = ({ outcomes }: Trace): boolean => outcomes.some(({ type }) => type === "content" || type === "pass");
const firstSideEffect = ({ sideEffects }: Trace, wantedType: string): SideEffect | undefined =>
  sideEffects.find(({ type }) => type === wantedType);

/** Whether the caller misses a response, a call or an assignment that a privileged user reaches. */
function reachesLess(trace: Trace, privileged: Trace): boolean {
  return (
    (isAnswered(privileged) && !isAnswered(trace)) || [...privileged.reached].some((node) => !trace.reached.has(node))
  );
}

/**
 * A call that may change something. An awaited call is excused as preparation if the caller is then clearly refused.
 */
function unclearSideEffect(trace: Trace): SideEffect | undefined {
  const endsWithoutRefusal = trace.outcomes.some(({ type, isDenial }) => type !== "refusal" && !isDenial);
  const isRefused = trace.outcomes.some(({ type, isDenial }) => type === "refusal" || isDenial);
  const late = trace.sideEffects.filter(
    ({ type, checksBefore }) => type === "task" && (checksBefore > 0 || !isRefused),
  );
  return firstSideEffect(trace, "effect") ?? (endsWithoutRefusal ? late[0] : undefined);
}

/** Whether a check stops the caller, on every path, from getting content and from changing anything. */
function isBlocked(trace: Trace, privileged: Trace): boolean {
  if (trace.isIncomplete || isAnswered(trace) || firstSideEffect(trace, "write") || unclearSideEffect(trace))
    return false;
  if ([...trace.renderedTexts].some((text) => privileged.renderedTexts.has(text))) return false;
  // If the caller goes on to the same code as a privileged user, the check skipped a step and refused nobody.
  const continuesLikePrivileged = [...trace.reachedSinceCheck].some(
    (node) => privileged.reachedSinceCheck.has(node) || privileged.reached.has(node),
  );
  if (continuesLikePrivileged && !trace.outcomes.some(({ isDenial }) => isDenial)) return false;
  return decidedChecks(trace).length > 0 && reachesLess(trace, privileged);
}

/** Finds a check that takes effect too late, because it is not awaited or because it follows a write. */
function lateCheckProblem(
  trace: Trace,
  checks: readonly Check[],
  { site }: RequestStage,
): Omit<Problem, "status"> | undefined {
  const [unawaited] = trace.unawaited.values();
  if (unawaited)
    return {
      rule: "not-awaited",
      reason: "A check is not awaited, so it stops nobody.",
      evidenceSites: [[unawaited, "not awaited"]],
    };
  const write = firstSideEffect(trace, "write");
  const last = checks.at(-1);
  if (!write || !last || isAnswered(trace) || trace.checks.indexOf(last) < write.checksBefore) return undefined;
  const evidenceSites: EvidenceSite[] = [[write.site, "the write"], ...evidenceSitesOf(last, site)];
  return { rule: "check-after-write", reason: "It writes before it checks.", evidenceSites };
}

/** Whether some path ends in a denial. A denial does not count if the handler goes on to send content. */
function isSometimesRefused({ outcomes }: Trace): boolean {
  const isFollowedByContent = ({ branch }: Outcome, index: number): boolean =>
    !!branch && outcomes.slice(index).some((later) => later.type === "content" && isWithin(later.branch, branch));
  return outcomes.some((outcome, index) => outcome.isDenial && !isFollowedByContent(outcome, index));
}

/** Explains why a visitor is not blocked. The first explanation that applies wins. */
function diagnose(visitor: Trace, privileged: Trace, stage: RequestStage): Problem {
  const unclear = (reason: string, evidenceSites: EvidenceSite[]): Problem => ({
    rule: "unclear",
    status: "review",
    reason,
    evidenceSites,
  });
  const checks = decidedChecks(visitor);
  const guard = evidenceSitesOf(checks.at(-1), stage.site);
  if (visitor.isIncomplete) return unclear("Its code is too long or tangled to follow.", []);
  const lateCheck = lateCheckProblem(visitor, checks, stage);
  if (lateCheck) return { ...lateCheck, status: "unprotected" };
  const sideEffect = unclearSideEffect(visitor);
  if (
    sideEffect &&
    checks.length > 0 &&
    !isAnswered(visitor) &&
    !firstSideEffect(visitor, "write") &&
    reachesLess(visitor, privileged)
  )
    return unclear("A visitor is refused, but only after a call that may change something.", [
      [sideEffect.site, "the call"],
      ...guard,
    ]);
  const inBrowser = visitor.checks.find(({ claim }) => claim.weakness === "browser");
  if (inBrowser)
    return {
      rule: "browser-only",
      status: "review",
      reason: "It is checked only in the browser.",
      evidenceSites: evidenceSitesOf(inBrowser, stage.site),
    };
  const [uncertainty] = visitor.uncertainties;
  if (uncertainty) return unclear(uncertainty.reason, [[uncertainty.site, "cannot be followed"]]);
  const undecided = visitor.checks.find(({ isDecided }) => !isDecided);
  const denial = visitor.outcomes.find(({ isDenial }) => isDenial);
  const answer: EvidenceSite = [
    (firstSideEffect(visitor, "write") ?? visitor.outcomes.find(({ type }) => type === "content"))?.site,
    "a visitor gets here",
  ];
  if (undecided)
    return unclear("Whether a visitor passes its check depends on data.", [
      ...evidenceSitesOf(undecided, stage.site),
      answer,
    ]);
  const writesFreely = !denial && !!firstSideEffect(visitor, "write");
  if (checks.length > 0 && !writesFreely && (reachesLess(visitor, privileged) || (denial && !isAnswered(visitor))))
    return unclear("It treats a visitor differently, but not every path refuses one.", [...guard, answer]);
  if (checks.length > 0 && (checks.some(({ claim }) => claim.kind === "secret") || isSometimesRefused(visitor)))
    return unclear("It has a check, but some path leads around it.", [...guard, answer]);
  if (denial && checks.length === 0)
    return unclear("It refuses some callers, by a test that the audit does not know.", [[denial.site, "the refusal"]]);
  const [claim] = visitor.claims;
  const reason = claim
    ? "It looks up the caller, but a visitor gets through all the same."
    : "Nothing checks who calls it.";
  return {
    rule: "unprotected",
    status: "unprotected",
    reason,
    evidenceSites: [...guard, [claim?.site, "looks up the caller"], answer],
  };
}

export function verdictFor(interpreter: Interpreter, stage: RequestStage): Verdict {
  const traceAs = (caller: Caller): Trace => interpreter.runIsolated(caller, true, stage.simulate);
  const visitor = traceAs({ type: "visitor" });
  const privileged = traceAs({ type: "privileged" });
  const checksPrivileges =
    privileged.claims.some(isPrivilege) || privileged.checks.some(({ claim }) => isPrivilege(claim));
  const unprivileged =
    checksPrivileges || visitor.outcomes.some(({ isDenial }) => isDenial)
      ? traceAs({ type: "unprivileged" })
      : privileged;
  const privileges = decidedChecks(unprivileged).filter(({ claim }) => isPrivilege(claim));
  const needsPrivilege = privileges.length > 0 && isBlocked(unprivileged, privileged);
  const editable = privileges.find(({ claim }) => claim.weakness === "editable");
  const isForgeable =
    needsPrivilege && !!editable && !isBlocked(traceAs({ type: "unprivileged", forgesInput: true }), privileged);
  const forgery = {
    rule: "editable-role",
    reason: "Its role comes from data that the caller can edit.",
    evidenceSites: evidenceSitesOf(editable, stage.site),
  } as const;
  const traces = { visitor, privileged, keys: [], isGenerated: decidedChecks(visitor).at(-1)?.claim.isGenerated };

  if (!isBlocked(visitor, privileged)) {
    const isOpen = isForgeable && visitor.uncertainties.length === 0 && visitor.checks.length === 0;
    return {
      ...traces,
      level: "public",
      evidenceSites: [],
      problem: isOpen ? { ...forgery, status: "unprotected" } : diagnose(visitor, privileged, stage),
    };
  }
  const last = decidedChecks(visitor).at(-1);
  const isSecret = decidedChecks(visitor).every(({ claim }) => claim.kind === "secret");
  const signedIn = {
    ...traces,
    level: "signed-in",
    evidenceSites: evidenceSitesOf(last, stage.site),
    isSecret,
  } as const;
  if (decidedChecks(visitor).every(({ claim }) => claim.weakness === "unverified")) {
    const reason = "It trusts a session cookie that nothing has verified.";
    return {
      ...signedIn,
      problem: { rule: "unclear", status: "review", reason, evidenceSites: signedIn.evidenceSites },
    };
  }
  if (isForgeable) return { ...signedIn, problem: { ...forgery, status: "review" } };
  if (!needsPrivilege) {
    const lateCheck = unprivileged.claims.some(isPrivilege)
      ? lateCheckProblem(unprivileged, privileges, stage)
      : undefined;
    return { ...signedIn, problem: lateCheck && { ...lateCheck, status: "review" } };
  }
  const evidenceSites = [...evidenceSitesOf(privileges.at(-1), stage.site), ...signedIn.evidenceSites];
  const keysOf = (kind: Claim["kind"], claims: readonly Claim[]): string[] =>
    unique(claims.flatMap((claim) => (claim.kind === kind && claim.keys) || []));
  const asked = privileges.map(({ claim }) => claim);
  const roles = keysOf("role", [...asked, ...unprivileged.claims])
    .slice(0, MAX_ROLES)
    .filter((role) => !isBlocked(traceAs({ type: "unprivileged", role }), privileged));
  if (asked.some(({ kind }) => kind === "permission")) {
    const keys = keysOf("permission", asked);
    const isAny = asked.some((claim) => claim.isAny) || unique(asked.map(({ site }) => site.offset)).length > 1;
    const reason = `It lets the role ${listOf(roles.map(quote), "or")} through without the permission.`;
    const problem =
      roles.length > 0 ? ({ rule: "unclear", status: "review", reason, evidenceSites } as const) : undefined;
    return { ...traces, level: "permission", evidenceSites, keys, isAny: isAny || undefined, problem };
  }
  return { ...traces, level: "role", evidenceSites, keys: roles };
}
