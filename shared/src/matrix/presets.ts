import type { Condition } from "./schema";

export const PRESET_CONDITIONS = {
  own: { key: "own", name: "Own", when: { attr: "record.ownerId", op: "eq", ref: "user.id" } },
  invited: { key: "invited", name: "Invited", when: { attr: "record.invitedIds", op: "contains", ref: "user.id" } },
  shared: { key: "shared", name: "Shared", when: { attr: "record.sharedWithIds", op: "contains", ref: "user.id" } },
  "same-team": { key: "same-team", name: "Same team", when: { attr: "record.teamId", op: "eq", ref: "user.teamId" } },
  public: { key: "public", name: "Public", when: { attr: "record.visibility", op: "eq", value: "public" } },
  myself: { key: "myself", name: "Myself", when: { attr: "record.id", op: "eq", ref: "user.id" } },
  "not-myself": { key: "not-myself", name: "Not myself", when: { attr: "record.id", op: "ne", ref: "user.id" } },
  "business-hours": {
    key: "business-hours",
    name: "Business hours",
    when: { hours: { days: ["mon", "tue", "wed", "thu", "fri"], from: "09:00", to: "17:00", timeZone: "UTC" } },
  },
  // The list starts empty, so that nobody is let in from a country that the user did not choose.
  "allowed-countries": {
    key: "allowed-countries",
    name: "Allowed countries",
    when: { attr: "request.country", op: "in", value: [] },
  },
} satisfies Record<string, Condition>;
