import type { Db } from "../../platform/db/connection";
import type { StateComparison, StateSnapshot } from "../activity/state-check";
import { lastEntry } from "../activity/store";
import { readGroupMappings } from "./sso-accounts";

const snapshotOf = (groups: object[] = []): StateSnapshot => ({
  label: "Single sign-on",
  fields: { "the mapping of groups to roles": groups },
});

export function compareGroupMappings(db: Db): StateComparison {
  const latest = lastEntry(db, "settings.sso");
  return { stored: [snapshotOf(readGroupMappings(db))], logged: [snapshotOf(latest?.details.after)] };
}
