// The words for changed addresses, policies, role checks and scopes, which the reports and the dashboard share.

import { groupBy } from "../collections";
import { type AddressChange, changesListing } from "../compare/addresses";
import { type Affected, type AnswerChange, affectsAnybody, isAnybody } from "../compare/affected";
import type { Comparison } from "../compare/compare";
import type { PolicyChange } from "../compare/policies";
import type { Requirement } from "../compare/requirements";
import type { RoleCheckChange } from "../compare/role-checks";
import { findByKey, type Keyed } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import { itemsOf } from "../matrix/schema";
import { count, listOf, quote } from "../text/words";
import { describeScopeChanges } from "./describe-scope-changes";

export interface CheckChange {
  /** An address, a call as it is written in code, a scope, or some resources. */
  subject: string;
  sentences: string[];
  isPublic: boolean;
}

const MAX_NAMES = 10;

const TOO_MANY =
  "The changed paths overlap others in too many ways to compare, so this counts as a loss and a gain for everyone. Change fewer paths at a time.";
const UNLISTED = "The proxy refuses it, unless its unlisted setting lets people through.";
const WAS_UNLISTED = "The unlisted setting of the proxy no longer applies to it.";

function policyCall({ object, action, export: target }: PolicyChange): string {
  return target === "casl" ? `ability.can(${quote(action)}, ${quote(object)}) in CASL` : `policies.${object}.${action}`;
}

/** Public changes first, then other gains. */
export function checkChangesOf(
  before: Matrix,
  after: Matrix,
  comparison: Comparison,
): Record<"addresses" | "policies" | "roles" | "scopes", CheckChange[]> {
  const namesOf = (list: "roles" | "resources", keys: string[]): string[] =>
    keys.map(
      (key) =>
        (findByKey<Keyed>(itemsOf(after, list), key) ?? findByKey<Keyed>(itemsOf(before, list), key))?.name || key,
    );
  const who = ({ roles, visitor, newUser, combinations, scoped = false }: Affected): string => {
    const groups = [
      visitor && "visitors",
      newUser && "new users",
      combinations && "some who hold several roles",
      scoped && "some who hold a role in a scope",
    ];
    return listOf([...groups.filter((group) => group !== false), ...namesOf("roles", roles)], "and", MAX_NAMES);
  };
  const rows = (keys: string[]): string => listOf(namesOf("resources", keys), "and", MAX_NAMES) || "no row";
  const cause = (change: Requirement): string =>
    `Was answered by ${rows(change.before)}, now by ${rows(change.after)}.`;
  const describe = (subject: string, { lost, gained }: AnswerChange, ...first: string[]): CheckChange => ({
    subject,
    sentences: [
      ...first,
      ...(isAnybody(lost) ? [`Lost by ${who(lost)}.`] : []),
      ...(isAnybody(gained) ? [`Gained by ${who(gained)}.`] : []),
    ],
    isPublic: gained.visitor,
  });

  const address = (change: AddressChange): CheckChange =>
    change.address === null
      ? { subject: "Every address", sentences: [TOO_MANY], isPublic: true }
      : describe(
          `${change.preflight ? "The CORS preflight for " : ""}${change.address}`,
          change,
          cause(change),
          ...(change.unlisted ? [UNLISTED] : []),
          ...(change.wasUnlisted ? [WAS_UNLISTED] : []),
        );
  const roleChecks = (name: string, changes: RoleCheckChange[]): CheckChange[] =>
    [...groupBy(ranked(changes), ({ lost, gained }) => JSON.stringify([lost, gained])).values()].flatMap((alike) => {
      const keys = alike.map(({ role }) => quote(role));
      return alike[0] ? describe(`${name}(user, ${listOf(keys, "or", MAX_NAMES)})`, alike[0]) : [];
    });

  // A moved row's own entry already says who has it at its new address.
  const moved = new Set(comparison.moved.map(({ resource }) => resource));
  const isToldAsMove = ({ before: old, after: [key = "", ...others] }: Requirement): boolean =>
    old.length + others.length === 0 && moved.has(key);
  return {
    addresses: ranked(comparison.addresses.filter((change) => !isToldAsMove(change))).map(address),
    policies: ranked(comparison.policies).map((change) => describe(policyCall(change), change, cause(change))),
    roles: [...roleChecks("hasRole", comparison.heldRoles), ...roleChecks("canManageRole", comparison.manageable)],
    scopes: describeScopeChanges(before, after, comparison.scopes).map((change) => ({ ...change, isPublic: false })),
  };
}

function ranked<Change extends AnswerChange>(changes: Change[]): Change[] {
  const rank = ({ gained }: Change): number => Number(gained.visitor) + Number(isAnybody(gained));
  return changes.toSorted((a, b) => rank(b) - rank(a));
}

/**
 * Summarises changes that the counts of cells and members miss, such as "Access changes for 1 address." Empty if there
 * are none.
 */
export function otherChangesInWords(comparison: Comparison): string {
  const { addresses, policies, heldRoles, manageable, management, scopes } = comparison;
  const managed = new Set(manageable.map(({ role }) => role));
  for (const { gained, lost } of management) for (const role of [...gained, ...lost]) managed.add(role);
  const amounts = [
    [addresses.filter(affectsAnybody).length, "address", "addresses"],
    [policies.length, "policy", "policies"],
    [heldRoles.length + managed.size, "role check", "role checks"],
  ] as const;
  const parts = amounts.filter(([amount]) => amount > 0).map(([amount, one, many]) => count(amount, one, many));
  if (addresses[0]?.address === null) parts[0] = "too many addresses to list";
  const relisted = countOnlyRelisted(comparison);
  const rescoped = scopes.filter((change) => "resource" in change).length;
  const redefined = new Set(scopes.flatMap((change) => ("scope" in change ? change.scope : []))).size;
  return [
    parts.length > 0 && `Access changes for ${listOf(parts)}.`,
    relisted > 0 && `${count(relisted, "address becomes", "addresses become")} listed or unlisted.`,
    redefined > 0 && `${count(redefined, "scope changes", "scopes change")}.`,
    rescoped > 0 && `${count(rescoped, "resource gets", "resources get")} another scope.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Counts the addresses that become listed or unlisted, and that no other number in the headline covers. */
function countOnlyRelisted({ addresses, cells }: Comparison): number {
  const changedRows = new Set(cells.map(({ resource }) => resource));
  const isCounted = (change: AddressChange): boolean =>
    affectsAnybody(change) || [...change.before, ...change.after].some((key) => changedRows.has(key));
  return addresses.filter((change) => changesListing(change) && !isCounted(change)).length;
}
