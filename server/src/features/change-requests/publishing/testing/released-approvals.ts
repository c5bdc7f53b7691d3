import { join } from "node:path";
import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";

export const RELEASED_APPROVALS = join(import.meta.dirname, "approvals-0.1.0.db.gz");

export const SITE = {
  format: "rolegrid/1",
  roles: [{ key: "guest", anonymous: true }, { key: "user", default: true }, { key: "staff" }],
  conditions: [{ key: "own" }, { key: "team" }],
  resources: [
    { key: "/office", kind: "page", cells: { staff: "allow" } },
    { key: "delete", cells: { staff: "allow" } },
  ],
};

const grant = [setCell("delete", "user", "allow")];
const removeOffice = [{ type: "remove", list: "resources", key: "/office" }];
const publicSlug = [addItem("resources", { key: "/[slug]", kind: "page", cells: { guest: "allow" } })];
const replaces = [updateItem("roles", "user", { replaces: ["intern"] })];
const level = [updateItem("roles", "user", { level: 5 })];
const unrelated = [addItem("resources", { key: "archive", cells: { staff: "allow" } })];
const rule = { key: "r", type: "never", roles: ["guest"], resources: ["delete"] };
const withRule = [addItem("rules", rule)];
// Stored versions drop empty descriptions and lists, so release 0.1.0 hashed these differently after a restart.
const blankRule = [withRule, [updateItem("rules", "r", { description: "" }), ...unrelated]];
const emptyLists = [withRule, [updateItem("rules", "r", { exceptions: [], select: { groups: [] } }), ...unrelated]];

/** The `earlier` versions, `beforeApproval` and `afterApproval` are published around the draft that has the `edits`. */
export const SCENARIOS = [
  { name: "a plain change", edits: grant, stands: true },
  { name: "a rule with an empty description", earlier: blankRule, edits: grant, stands: true },
  {
    name: "an empty description, then an update",
    earlier: blankRule,
    edits: grant,
    afterApproval: publicSlug,
    update: true,
    stands: true,
  },
  { name: "a rule with empty lists", earlier: emptyLists, edits: grant, stands: true },
  { name: "an unrelated version", edits: grant, afterApproval: unrelated, stands: true },
  { name: "an unrelated version, then an update", edits: grant, afterApproval: unrelated, update: true, stands: true },
  { name: "a deleted page", edits: removeOffice, stands: true },
  {
    name: "an empty description and a later `replaces`",
    earlier: blankRule,
    edits: grant,
    afterApproval: replaces,
    stands: false,
  },
  { name: "a later edit", edits: grant, editAgain: true, stands: false },
  { name: "a later rule", edits: grant, afterApproval: withRule, stands: false },
  { name: "a later `replaces`", edits: grant, afterApproval: replaces, stands: false },
  { name: "a `replaces` that the review did not show", edits: grant, beforeApproval: replaces, stands: false },
  { name: "a later level, then an update", edits: grant, afterApproval: level, update: true, stands: false },
  { name: "a later grant to the role with the level", edits: level, afterApproval: grant, stands: false },
  { name: "a later public /[slug]", edits: removeOffice, afterApproval: publicSlug, stands: false },
  { name: "a later deletion of /office", edits: publicSlug, afterApproval: removeOffice, update: true, stands: false },
  { name: "a gain that the review did not report", earlier: [publicSlug], edits: removeOffice, stands: false },
  { name: "a new public page", edits: publicSlug, stands: true },
  { name: "a new role", edits: [addItem("roles", { key: "intern", inherits: ["staff"] })], stands: true },
  { name: "a moved page", edits: [updateItem("resources", "/office", { path: "/staff" })], stands: true },
];
