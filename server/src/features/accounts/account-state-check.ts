import type { ActivityDetails } from "@rolegrid/shared/activity/events";
import type { Db } from "../../platform/db/connection";
import type { StateComparison, StateSnapshot } from "../activity/state-check";
import { type LoggedEvent, readEntries } from "../activity/store";
import { listAccounts } from "./account-store";
import { rolesOf, signInMethodsOf } from "./accounts";

interface AccountState {
  id: string | null;
  name: string;
  email: string;
  roles: ActivityDetails["account.roles"]["after"];
  isDisabled: boolean;
  password: boolean;
  sso: boolean;
  twoFactor: boolean;
}

const UPDATE_ACTIONS = [
  "account.roles",
  "account.disable",
  "account.enable",
  "account.link",
  "account.password",
  "account.reset",
  "account.two-factor",
] as const;

function changesOf({ action, details }: LoggedEvent<(typeof UPDATE_ACTIONS)[number]>): Partial<AccountState> {
  switch (action) {
    case "account.roles":
      return { roles: details.after };
    case "account.disable":
      return { isDisabled: true };
    case "account.enable":
      return { isDisabled: false };
    case "account.link":
      return { sso: true };
    case "account.password":
      return { password: true };
    case "account.reset":
      return { password: true, twoFactor: false };
    case "account.two-factor":
      return { twoFactor: details.after === "on" };
  }
}

const onOrOff = (isOn: boolean): string => (isOn ? "on" : "off");

const snapshotOf = (account: AccountState): StateSnapshot => ({
  label: `The account ${account.email}`,
  fields: {
    id: account.id,
    name: account.name,
    role: account.roles.role,
    "the list of roles in matrices": account.roles.matrices.map(({ slug, role }) => `${role} in ${slug}`).sort(),
    status: account.isDisabled ? "disabled" : "enabled",
    "password sign-in": onOrOff(account.password),
    "single sign-on": onOrOff(account.sso),
    "two-factor sign-in": onOrOff(account.twoFactor),
  },
});

function createdBy({ actorId, actorName, details }: LoggedEvent<"account.create">): AccountState {
  const sso = details.origin === "single sign-on";
  return {
    id: actorId,
    name: actorName,
    email: details.email.trim().toLowerCase(),
    roles: details.after,
    isDisabled: false,
    password: !sso,
    sso,
    twoFactor: false,
  };
}

function loggedAccounts(db: Db): AccountState[] {
  const accounts: AccountState[] = [];
  for (const entry of readEntries(db, ["account.create", ...UPDATE_ACTIONS])) {
    if (entry.action === "account.create") accounts.push(createdBy(entry));
    else {
      // An entry without an email is about the account that wrote it.
      const email = "email" in entry.details ? entry.details.email : undefined;
      const account = accounts.find((one) => (email ? one.email === email : one.id === entry.actorId));
      if (account) Object.assign(account, changesOf(entry));
    }
  }
  return accounts;
}

export function compareAccounts(db: Db): StateComparison {
  const stored = listAccounts(db).map((account) => ({
    ...account,
    roles: rolesOf(db, account),
    isDisabled: account.disabledAt !== null,
    ...signInMethodsOf(db, account.id),
  }));
  return { stored: stored.map(snapshotOf), logged: loggedAccounts(db).map(snapshotOf) };
}
