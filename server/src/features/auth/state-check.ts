import type { Db } from "../../platform/db/connection";
import type { Fact, StateComparison } from "../activity/state-check";
import { lastEntry } from "../activity/store";
import { readGroupMappings } from "./sso-accounts";

const factOf = (groups: object[] = []): Fact => ({
  label: "Single sign-on",
  fields: { "the mapping of groups to roles": groups },
});

export function compareGroupMappings(db: Db): StateComparison {
  const latest = lastEntry(db, "settings.sso");
  return { stored: [factOf(readGroupMappings(db))], logged: [factOf(latest?.details.after)] };
}
