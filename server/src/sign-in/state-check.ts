import { type Fact, loggedEntries, type StateComparison } from "../activity/state-check";
import { readSetting } from "../db/settings";
import type { Store } from "../db/store";
import type { GroupMapping } from "./sso-accounts";

const factOf = (groups: GroupMapping[] = []): Fact => ({
  label: "Single sign-on",
  fields: { "the mapping of groups to roles": groups },
});

export function compareGroupMappings(store: Store): StateComparison {
  const latest = [...loggedEntries<{ after: GroupMapping[] }>(store, ["settings.sso"])].at(-1);
  return { stored: [factOf(readSetting(store, "sso-groups"))], logged: [factOf(latest?.details.after)] };
}
