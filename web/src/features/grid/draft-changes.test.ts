import { compareMatrices } from "@rolegrid/shared/compare/compare";
import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { check, matrixPairs } from "@rolegrid/shared/testing/arbitraries";
import fc from "fast-check";
import { expect, it } from "vitest";
import { draftChangesOf } from "./draft-changes";

it("marks the rows and cells that the whole comparison and the edits name", () => {
  check(
    fc.property(matrixPairs, fc.boolean(), ({ before: base, after }, keepsIdentity) => {
      const draft = keepsIdentity ? replayEdits(base, editsBetween(base, after)) : after;
      const changedRolesOf = draftChangesOf(base, { roles: draft.roles, conditions: draft.conditions });
      const edits = editsBetween(base, draft);
      const cells = [...compareMatrices(base, draft).cells, ...edits.filter(({ type }) => type === "set-cell")];
      for (const row of draft.resources) {
        const roles = cells.filter(({ resource }) => resource === row.key).map(({ role }) => role);
        const isEdited = edits.some(({ list, key, item }) => list === "resources" && (key ?? item?.key) === row.key);
        expect(changedRolesOf(row)).toEqual(roles.length > 0 || isEdited ? new Set(roles) : null);
      }
    }),
  );
});
