import { wordsOf } from "../source/patterns";
import type { Site } from "../source/source-file";
import type { Run } from "./interpreter";
import { type Claim, claimOf, known, NOTHING, textOf, textsOf, type Unknown, unknown, type Value } from "./values";

const ALWAYS_THERE = /^(user|session|data|claims|payload|id|_id|userId|sub|email|token)$/;
const ROLE = /^((x |user |org |app |account |system )*roles?( name)?|user type|groups)$/;
const PERMISSION = /^((org |user )?permissions|scopes)$/;
const FLAG =
  /^(?:x )?(?:is )?((?:super |site |system )?(?:admin|user|administrator)|staff|moderator|superuser|superadmin)$/;
const CREDENTIAL = /^(authorization|(x )?api key|.*signature.*)$/;
const EDITABLE = /user_metadata|unsafeMetadata|unsafe_metadata/;

/** What a sign-in library gives for the caller: a user, or else `absent`. */
export function userOrElse(run: Run, absent: null | undefined, site: Site, flaw?: Claim["flaw"]): Value {
  const claim = run.claim("session", site, { flaw });
  return run.trace.caller.type === "visitor"
    ? known(absent, claim)
    : unknown("user", { origin: "user", isTruthy: true, claim });
}

/** Whether the caller meets the claim. */
export function meets(run: Run, claim: Claim): Value {
  const { type, role, forges } = run.trace.caller;
  if (claim.flaw === "editable" && (forges || type === "visitor")) return unknown("", { claim });
  if (claim.kind === "session" || claim.kind === "secret") return known(type !== "visitor", claim);
  if (type === "insider") return unknown("", { claim });
  return known(claim.kind === "role" && role !== undefined && !!claim.keys?.includes(role), claim);
}

/** Ends the path of a caller who does not meet the claim. */
export function demand(run: Run, claim: Claim): void {
  if (run.decide(meets(run, claim), claim.site) === false)
    run.raise({ is: "reply", type: "refusal", isDenial: true, site: claim.site });
}

/** Recognises a role among the fields of a user, or of a request. `field` is what it would be otherwise. */
export function fieldOfIdentity(run: Run, owner: Unknown, key: string, field: Unknown, site: Site): Value {
  if (owner.origin !== "user" && owner.origin !== "request") return field;
  const words = wordsOf(key);
  if (owner.origin === "request" && CREDENTIAL.test(words))
    run.doubt(site, "It reads a credential, but the audit cannot see it verified.");
  const isEditable = owner.origin === "request" || EDITABLE.test(owner.name);
  const flaw = isEditable ? "editable" : owner.claim?.flaw;
  const flag = words === "user" ? undefined : FLAG.exec(words)?.[1];
  if (flag && !isEditable) return meets(run, run.claim("role", site, { keys: [flag], flaw }));
  if (flag)
    return run.trace.caller.type === "member" ? meets(run, run.claim("role", site, { keys: [flag], flaw })) : field;
  if (ROLE.test(words) || PERMISSION.test(words)) {
    const kind = ROLE.test(words) ? "role" : "permission";
    const isMute = isEditable && run.trace.caller.type === "visitor";
    return isMute ? field : { ...field, claim: run.claim(kind, site, { flaw }) };
  }
  return { ...field, isTruthy: owner.origin === "user" && owner.isTruthy && ALWAYS_THERE.test(key) ? true : undefined };
}

/** Whether this is the caller's role, or the list of their roles or permissions. */
export const isHolding = (value: Value): value is Unknown & { claim: Claim } =>
  value.is === "unknown" && !!value.origin && ["role", "permission"].includes(value.claim?.kind ?? "");

/** An enum of a package, such as Role.ADMIN, is known by its last name. */
const keyIn = (value: Value): string | undefined =>
  value.is === "unknown" && !value.origin ? /\.([A-Z]\w*)$/.exec(value.name)?.[1] : textOf(value);

/** Undefined unless the comparison tells who the caller is. */
export function compareIdentity(run: Run, one: Unknown, other: Value): Value | undefined {
  const key = keyIn(other);
  if (isHolding(one) && key)
    return meets(run, run.claim(one.claim.kind, one.claim.site, { ...one.claim, keys: [key] }));
  const isListed = key !== undefined || (other.is === "unknown" && /\benv\./.test(other.name));
  if (one.origin === "user" && one.claim && /\.(email|id|userId)$/.test(one.name) && key !== "" && isListed)
    return meets(run, { ...one.claim, kind: "role" });
  if (one.origin !== "secret" || other.is !== "unknown" || other.origin !== "request") return undefined;
  const site = run.here;
  return site && meets(run, run.claim("secret", site));
}

/** A table such as `RANKS[user.role]`, which has nothing for a member without a role. */
export function lookUpByRole(run: Run, table: Value, key: Value): Value | undefined {
  if (!isHolding(key) || table.is !== "thing" || table.other) return undefined;
  const claim = { ...key.claim, keys: [...table.fields.keys()] };
  const { role = "" } = run.trace.caller;
  if (meets(run, claim).is === "unknown") return unknown("", { claim });
  run.trace.claims.push(claim);
  const found = table.fields.get(role) ?? NOTHING;
  return found.is === "known" ? known(found.value, claim) : found;
}

/** `has({ role })` or `has({ permission })`. */
export function claimAsked(run: Run, args: readonly Value[], site: Site): Claim {
  const [asked] = args;
  const isRole = asked?.is === "thing" && asked.fields.has("role");
  const keys = asked?.is === "thing" ? asked.fields.get(isRole ? "role" : "permission") : undefined;
  if (keys) return run.claim(isRole ? "role" : "permission", site, { keys: textsOf([keys]) });
  if (asked?.is !== "closure") return run.claim("session", site);
  const has: Value = { is: "thing", fields: new Map(), call: (given, at) => meets(run, claimAsked(run, given, at)) };
  return claimOf(run.call(asked, [has], site)) ?? run.claim("session", site);
}
