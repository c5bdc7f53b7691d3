import { wordsOf } from "../source/patterns";
import type { Site } from "../source/source-file";
import type { Interpreter } from "./interpreter";
import {
  type Claim,
  claimOf,
  known,
  stringOf,
  stringsIn,
  UNDEFINED,
  type UnknownValue,
  unknown,
  type Value,
} from "./values";

const ALWAYS_PRESENT = /^(user|session|data|claims|payload|id|_id|userId|sub|email|token)$/;
const ROLE = /^((x |user |org |app |account |system )*roles?( name)?|user type|groups)$/;
const PERMISSION = /^((org |user )?permissions|scopes)$/;
const ROLE_FLAG =
  /^(?:x )?(?:is )?((?:super |site |system )?(?:admin|user|administrator)|staff|moderator|superuser|superadmin)$/;
const CREDENTIAL = /^(authorization|(x )?api key|.*signature.*)$/;
const EDITABLE = /user_metadata|unsafeMetadata|unsafe_metadata/;

/** What an auth library returns for the current caller: a user, or `absent` for a visitor. */
export function currentUserOr(
  interpreter: Interpreter,
  absent: null | undefined,
  site: Site,
  weakness?: Claim["weakness"],
): Value {
  const claim = interpreter.createClaim("session", site, { weakness });
  return interpreter.trace.caller.type === "visitor"
    ? known(absent, claim)
    : unknown("user", { origin: "user", isTruthy: true, claim });
}

/** Whether the current caller meets the claim, as a known or unknown boolean that carries the claim. */
export function meetsClaim(interpreter: Interpreter, claim: Claim): Value {
  const { type, role, forgesInput } = interpreter.trace.caller;
  if (claim.weakness === "editable" && (forgesInput || type === "visitor")) return unknown("", { claim });
  if (claim.kind === "session" || claim.kind === "secret") return known(type !== "visitor", claim);
  if (type === "privileged") return unknown("", { claim });
  return known(claim.kind === "role" && role !== undefined && !!claim.keys?.includes(role), claim);
}

/** Models a guard: throws a refusal if the caller does not meet the claim. */
export function requireClaim(interpreter: Interpreter, claim: Claim): void {
  if (interpreter.decideBranch(meetsClaim(interpreter, claim), claim.site) === false)
    interpreter.throwValue({ is: "outcome", type: "refusal", isDenial: true, site: claim.site });
}

/**
 * Reads a field of a user or a request, adding a claim if its name suggests a role or a permission. `field` is the
 * value without that claim.
 */
export function readIdentityField(
  interpreter: Interpreter,
  owner: UnknownValue,
  key: string,
  field: UnknownValue,
  site: Site,
): Value {
  if (owner.origin !== "user" && owner.origin !== "request") return field;
  const words = wordsOf(key);
  if (owner.origin === "request" && CREDENTIAL.test(words))
    interpreter.recordUncertainty(site, "It reads a credential, but the audit cannot see it verified.");
  const isEditable = owner.origin === "request" || EDITABLE.test(owner.name);
  const weakness = isEditable ? "editable" : owner.claim?.weakness;
  const flag = words === "user" ? undefined : ROLE_FLAG.exec(words)?.[1];
  if (flag && !isEditable)
    return meetsClaim(interpreter, interpreter.createClaim("role", site, { keys: [flag], weakness }));
  if (flag)
    return interpreter.trace.caller.type === "unprivileged"
      ? meetsClaim(interpreter, interpreter.createClaim("role", site, { keys: [flag], weakness }))
      : field;
  if (ROLE.test(words) || PERMISSION.test(words)) {
    const kind = ROLE.test(words) ? "role" : "permission";
    const isUnclaimed = isEditable && interpreter.trace.caller.type === "visitor";
    return isUnclaimed ? field : { ...field, claim: interpreter.createClaim(kind, site, { weakness }) };
  }
  return {
    ...field,
    isTruthy: owner.origin === "user" && owner.isTruthy && ALWAYS_PRESENT.test(key) ? true : undefined,
  };
}

/** Whether this is the caller's role, or the list of their roles or permissions. */
export const isCallerPrivilege = (value: Value): value is UnknownValue & { claim: Claim } =>
  value.is === "unknown" && !!value.origin && ["role", "permission"].includes(value.claim?.kind ?? "");

/** The role or permission that a value names. A package's enum member, such as `Role.ADMIN`, gives "ADMIN". */
const roleKeyOf = (value: Value): string | undefined =>
  value.is === "unknown" && !value.origin ? /\.([A-Z]\w*)$/.exec(value.name)?.[1] : stringOf(value);

/** Evaluates an equality that tests the caller's role, identity or secret. Returns undefined for any other. */
export function compareIdentity(interpreter: Interpreter, operand: UnknownValue, other: Value): Value | undefined {
  const key = roleKeyOf(other);
  if (isCallerPrivilege(operand) && key)
    return meetsClaim(
      interpreter,
      interpreter.createClaim(operand.claim.kind, operand.claim.site, { ...operand.claim, keys: [key] }),
    );
  const isListed = key !== undefined || (other.is === "unknown" && /\benv\./.test(other.name));
  if (operand.origin === "user" && operand.claim && /\.(email|id|userId)$/.test(operand.name) && key !== "" && isListed)
    return meetsClaim(interpreter, { ...operand.claim, kind: "role" });
  if (operand.origin !== "secret" || other.is !== "unknown" || other.origin !== "request") return undefined;
  const site = interpreter.currentSite;
  return site && meetsClaim(interpreter, interpreter.createClaim("secret", site));
}

/** Evaluates a lookup by the caller's role, such as `RANKS[user.role]`. Returns undefined for any other lookup. */
export function lookUpByRole(interpreter: Interpreter, table: Value, key: Value): Value | undefined {
  if (!isCallerPrivilege(key) || table.is !== "object" || table.fallback) return undefined;
  const claim = { ...key.claim, keys: [...table.fields.keys()] };
  const { role = "" } = interpreter.trace.caller;
  if (meetsClaim(interpreter, claim).is === "unknown") return unknown("", { claim });
  interpreter.trace.claims.push(claim);
  const found = table.fields.get(role) ?? UNDEFINED;
  return found.is === "known" ? known(found.value, claim) : found;
}

/** The claim that Clerk's `has` or `protect` asks for: `{ role }`, `{ permission }`, or a callback that uses `has`. */
export function claimFromArguments(interpreter: Interpreter, args: readonly Value[], site: Site): Claim {
  const [asked] = args;
  const isRole = asked?.is === "object" && asked.fields.has("role");
  const keys = asked?.is === "object" ? asked.fields.get(isRole ? "role" : "permission") : undefined;
  if (keys) return interpreter.createClaim(isRole ? "role" : "permission", site, { keys: stringsIn([keys]) });
  if (asked?.is !== "closure") return interpreter.createClaim("session", site);
  const has: Value = {
    is: "object",
    fields: new Map(),
    call: (hasArgs, callSite) => meetsClaim(interpreter, claimFromArguments(interpreter, hasArgs, callSite)),
  };
  return claimOf(interpreter.call(asked, [has], site)) ?? interpreter.createClaim("session", site);
}
