import { expect, it } from "vitest";
import { decide } from "../access/decide";
import { parseMatrixFile } from "../matrix/parse";
import { writeMatrixFile } from "../matrix/write";
import { TEMPLATES } from "./templates";

it.each(Object.keys(TEMPLATES))("%s is a valid matrix with conditions and rules", (key) => {
  const { conditions, rules } = parseMatrixFile(writeMatrixFile(TEMPLATES[key]));
  expect(Math.min(conditions.length, rules.length)).toBeGreaterThan(1);
});

it("the roles of one world reach nothing in another", () => {
  const { worldbuilding } = TEMPLATES;
  const user = { id: "me", roles: ["world-owner", "collaborator", "viewer", "game-master", "publisher"] };
  const allowedIn = (record) =>
    worldbuilding.resources.filter(({ key }) => decide(worldbuilding, user, key, { record }).allowed);
  expect(allowedIn({ ownerId: "other", invitedIds: ["other"] })).toEqual([]);
  expect(allowedIn({ ownerId: "other", invitedIds: ["me"] }).map(({ key }) => key)).toEqual([
    "/worlds/[id]",
    "world:read",
  ]);
});
