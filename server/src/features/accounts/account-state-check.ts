import type { Db } from "../../platform/db/connection";
import { accounts } from "../../platform/db/schema";
import { type Fact, type LoggedEntry, loggedEntries, type StateComparison } from "../activity/state-check";
import { type Roles, rolesOf } from "./accounts";
import { signsInWith } from "./credentials";
import { hasSecondFactor } from "./second-factor";

interface AccountState {
  id: string | null;
  name: string;
  email: string;
  roles: Roles;
  isDisabled: boolean;
  hasPassword: boolean;
  hasSso: boolean;
  hasTwoFactor: boolean;
}

type AccountEntry = LoggedEntry<{ email?: string; origin?: string; after?: Roles | "on" | "off" }>;

const CHANGES: Record<string, (details: AccountEntry["details"]) => Partial<AccountState>> = {
  "account.roles": ({ after }) => ({ roles: after as Roles }),
  "account.disable": () => ({ isDisabled: true }),
  "account.enable": () => ({ isDisabled: false }),
  "account.link": () => ({ hasSso: true }),
  "account.password": () => ({ hasPassword: true }),
  "account.reset": () => ({ hasPassword: true, hasTwoFactor: false }),
  "account.two-factor": ({ after }) => ({ hasTwoFactor: after === "on" }),
};

const onOrOff = (isOn: boolean): string => (isOn ? "on" : "off");

const factOf = (account: AccountState): Fact => ({
  label: `The account ${account.email}`,
  fields: {
    id: account.id,
    name: account.name,
    role: account.roles.role,
    "the list of roles in matrices": account.roles.matrices.map(({ slug, role }) => `${role} in ${slug}`).sort(),
    status: account.isDisabled ? "disabled" : "enabled",
    "password sign-in": onOrOff(account.hasPassword),
    "single sign-on": onOrOff(account.hasSso),
    "two-factor sign-in": onOrOff(account.hasTwoFactor),
  },
});

function createdBy({ actorId, actorName, details }: AccountEntry): AccountState {
  const hasSso = details.origin === "single sign-on";
  return {
    id: actorId,
    name: actorName,
    email: details.email?.trim().toLowerCase() ?? "",
    roles: details.after as Roles,
    isDisabled: false,
    hasPassword: !hasSso,
    hasSso,
    hasTwoFactor: false,
  };
}

function loggedAccounts(db: Db): AccountState[] {
  const all: AccountState[] = [];
  for (const entry of loggedEntries<AccountEntry["details"]>(db, ["account.create", ...Object.keys(CHANGES)])) {
    const { action, actorId, details } = entry;
    if (action === "account.create") all.push(createdBy(entry));
    // An entry without an address is about its own actor.
    const account = all.find(({ id, email }) => (details.email ? email === details.email : id === actorId));
    if (account) Object.assign(account, CHANGES[action]?.(details));
  }
  return all;
}

export function compareAccounts(db: Db): StateComparison {
  const stored = db
    .select()
    .from(accounts)
    .all()
    .map((account) => ({
      ...account,
      roles: rolesOf(db, account),
      isDisabled: account.disabledAt !== null,
      hasPassword: signsInWith(db, account.id, "password"),
      hasSso: signsInWith(db, account.id, "sso"),
      hasTwoFactor: hasSecondFactor(db, account.id),
    }));
  return { stored: stored.map(factOf), logged: loggedAccounts(db).map(factOf) };
}
