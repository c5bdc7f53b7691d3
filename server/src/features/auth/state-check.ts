import type { Db } from "../../platform/db/connection";
import { readSetting } from "../../platform/db/settings";
import { type Fact, loggedEntries, type StateComparison } from "../activity/state-check";
import type { GroupMapping } from "./sso-accounts";

const factOf = (groups: GroupMapping[] = []): Fact => ({
  label: "Single sign-on",
  fields: { "the mapping of groups to roles": groups },
});

export function compareGroupMappings(db: Db): StateComparison {
  const latest = [...loggedEntries<{ after: GroupMapping[] }>(db, ["settings.sso"])].at(-1);
  return { stored: [factOf(readSetting(db, "sso-groups"))], logged: [factOf(latest?.details.after)] };
}
