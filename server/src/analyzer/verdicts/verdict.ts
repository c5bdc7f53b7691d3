// A stage is judged by following a request from a visitor, from a member without a role, and from an insider.
import { unique } from "@rolegrid/shared/collections";
import { listOf, quote } from "@rolegrid/shared/text/words";
import type { Stage } from "../entry-points/entry-point";
import type { Caller, Check, Run, Trace } from "../interpreter/interpreter";
import { type Claim, isWithin, type Reply } from "../interpreter/values";
import type { Route } from "../report";
import type { Rule } from "../rules";
import { type Clue, cluesOf } from "./evidence";

export interface Fault {
  rule: Rule;
  status: "unprotected" | "review";
  reason: string;
  clues: Clue[];
}

export interface Verdict extends Pick<Route, "level" | "keys" | "isAny" | "isGenerated"> {
  /** What the level rests on. */
  clues: Clue[];
  /** A signature or a shared secret is all that it checks. */
  isSecret?: boolean;
  fault?: Fault;
  visitor: Trace;
  insider: Trace;
}

const MOST_ROLES = 12;

const isPrivilege = ({ kind }: Claim): boolean => kind === "role" || kind === "permission";
const decided = ({ checks }: Trace): Check[] =>
  checks.filter(({ isDecided, claim }) => isDecided && claim.flaw !== "browser");
const isAnswered = ({ replies }: Trace): boolean => replies.some(({ type }) => type === "content" || type === "pass");
const deedOf = ({ deeds }: Trace, wanted: string): Trace["deeds"][number] | undefined =>
  deeds.find(({ type }) => type === wanted);

function getsLess(trace: Trace, insider: Trace): boolean {
  return (isAnswered(insider) && !isAnswered(trace)) || [...insider.work].some((node) => !trace.work.has(node));
}

/** Work of unknown effect is taken for preparation only where a plain refusal follows. */
function unclearDeed(trace: Trace): Trace["deeds"][number] | undefined {
  const endsQuietly = trace.replies.some(({ type, isDenial }) => type !== "refusal" && !isDenial);
  const isRefused = trace.replies.some(({ type, isDenial }) => type === "refusal" || isDenial);
  const late = trace.deeds.filter(({ type, checksBefore }) => type === "task" && (checksBefore > 0 || !isRefused));
  return deedOf(trace, "effect") ?? (endsQuietly ? late[0] : undefined);
}

/** On every path, the caller gets nothing and changes nothing, because of a check that an insider passes. */
function isKeptOut(trace: Trace, insider: Trace): boolean {
  if (trace.isCutShort || isAnswered(trace) || deedOf(trace, "write") || unclearDeed(trace)) return false;
  if ([...trace.texts].some((text) => insider.texts.has(text))) return false;
  // A check that only skips a step leaves the caller on the insider's path.
  const carriesOn = [...trace.sinceCheck].some((node) => insider.sinceCheck.has(node) || insider.work.has(node));
  if (carriesOn && !trace.replies.some(({ isDenial }) => isDenial)) return false;
  return decided(trace).length > 0 && getsLess(trace, insider);
}

/** What went wrong, for a caller who was refused too late or not at all. */
function slipOf(trace: Trace, checks: readonly Check[], { site }: Stage): Omit<Fault, "status"> | undefined {
  const [unawaited] = trace.unawaited.values();
  if (unawaited)
    return {
      rule: "not-awaited",
      reason: "A check is not awaited, so it stops nobody.",
      clues: [[unawaited, "not awaited"]],
    };
  const write = deedOf(trace, "write");
  const last = checks.at(-1);
  if (!write || !last || isAnswered(trace) || trace.checks.indexOf(last) < write.checksBefore) return undefined;
  const clues: Clue[] = [[write.site, "the write"], ...cluesOf(last, site)];
  return { rule: "check-after-write", reason: "It writes before it checks.", clues };
}

/** A denial counts for nothing when the handler carries on to its answer. */
function isSometimesRefused({ replies }: Trace): boolean {
  const isOvertaken = ({ branch }: Reply, at: number): boolean =>
    !!branch && replies.slice(at).some((later) => later.type === "content" && isWithin(later.branch, branch));
  return replies.some((reply, at) => reply.isDenial && !isOvertaken(reply, at));
}

function faultOf(visitor: Trace, insider: Trace, stage: Stage): Fault {
  const unclear = (reason: string, clues: Clue[]): Fault => ({ rule: "unclear", status: "review", reason, clues });
  const checks = decided(visitor);
  const guard = cluesOf(checks.at(-1), stage.site);
  if (visitor.isCutShort) return unclear("Its code is too long or tangled to follow.", []);
  const slip = slipOf(visitor, checks, stage);
  if (slip) return { ...slip, status: "unprotected" };
  const deed = unclearDeed(visitor);
  if (deed && checks.length > 0 && !isAnswered(visitor) && !deedOf(visitor, "write") && getsLess(visitor, insider))
    return unclear("A visitor is refused, but only after a call that may change something.", [
      [deed.site, "the call"],
      ...guard,
    ]);
  const inBrowser = visitor.checks.find(({ claim }) => claim.flaw === "browser");
  if (inBrowser)
    return {
      rule: "browser-only",
      status: "review",
      reason: "It is checked only in the browser.",
      clues: cluesOf(inBrowser, stage.site),
    };
  const [doubt] = visitor.doubts;
  if (doubt) return unclear(doubt.reason, [[doubt.site, "cannot be followed"]]);
  const open = visitor.checks.find(({ isDecided }) => !isDecided);
  const denial = visitor.replies.find(({ isDenial }) => isDenial);
  const answer: Clue = [
    (deedOf(visitor, "write") ?? visitor.replies.find(({ type }) => type === "content"))?.site,
    "a visitor gets here",
  ];
  if (open)
    return unclear("Whether a visitor passes its check depends on data.", [...cluesOf(open, stage.site), answer]);
  const writesFreely = !denial && !!deedOf(visitor, "write");
  if (checks.length > 0 && !writesFreely && (getsLess(visitor, insider) || (denial && !isAnswered(visitor))))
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
    clues: [...guard, [claim?.site, "looks up the caller"], answer],
  };
}

export function verdictOn(run: Run, stage: Stage): Verdict {
  const as = (caller: Caller): Trace => run.apart(caller, true, stage.serve);
  const visitor = as({ type: "visitor" });
  const insider = as({ type: "insider" });
  const asksMore = insider.claims.some(isPrivilege) || insider.checks.some(({ claim }) => isPrivilege(claim));
  const member = asksMore || visitor.replies.some(({ isDenial }) => isDenial) ? as({ type: "member" }) : insider;
  const privileges = decided(member).filter(({ claim }) => isPrivilege(claim));
  const needsMore = privileges.length > 0 && isKeptOut(member, insider);
  const editable = privileges.find(({ claim }) => claim.flaw === "editable");
  const isForgeable = needsMore && !!editable && !isKeptOut(as({ type: "member", forges: true }), insider);
  const forgery = {
    rule: "editable-role",
    reason: "Its role comes from data that the caller can edit.",
    clues: cluesOf(editable, stage.site),
  } as const;
  const traces = { visitor, insider, keys: [], isGenerated: decided(visitor).at(-1)?.claim.isGenerated };

  if (!isKeptOut(visitor, insider)) {
    const isOpen = isForgeable && visitor.doubts.length === 0 && visitor.checks.length === 0;
    return {
      ...traces,
      level: "public",
      clues: [],
      fault: isOpen ? { ...forgery, status: "unprotected" } : faultOf(visitor, insider, stage),
    };
  }
  const last = decided(visitor).at(-1);
  const isSecret = decided(visitor).every(({ claim }) => claim.kind === "secret");
  const signedIn = { ...traces, level: "signed-in", clues: cluesOf(last, stage.site), isSecret } as const;
  if (decided(visitor).every(({ claim }) => claim.flaw === "unverified")) {
    const reason = "It trusts a session cookie that nothing has verified.";
    return { ...signedIn, fault: { rule: "unclear", status: "review", reason, clues: signedIn.clues } };
  }
  if (isForgeable) return { ...signedIn, fault: { ...forgery, status: "review" } };
  if (!needsMore) {
    const slip = member.claims.some(isPrivilege) ? slipOf(member, privileges, stage) : undefined;
    return { ...signedIn, fault: slip && { ...slip, status: "review" } };
  }
  const clues = [...cluesOf(privileges.at(-1), stage.site), ...signedIn.clues];
  const keysOf = (kind: Claim["kind"], claims: readonly Claim[]): string[] =>
    unique(claims.flatMap((claim) => (claim.kind === kind && claim.keys) || []));
  const asked = privileges.map(({ claim }) => claim);
  const roles = keysOf("role", [...asked, ...member.claims])
    .slice(0, MOST_ROLES)
    .filter((role) => !isKeptOut(as({ type: "member", role }), insider));
  if (asked.some(({ kind }) => kind === "permission")) {
    const keys = keysOf("permission", asked);
    const isAny = asked.some((claim) => claim.isAny) || unique(asked.map(({ site }) => site.at)).length > 1;
    const reason = `It lets the role ${listOf(roles.map(quote), "or")} through without the permission.`;
    const fault = roles.length > 0 ? ({ rule: "unclear", status: "review", reason, clues } as const) : undefined;
    return { ...traces, level: "permission", clues, keys, isAny: isAny || undefined, fault };
  }
  return { ...traces, level: "role", clues, keys: roles };
}
