import { describe, expect, it } from "vitest";
import { matrixOf } from "../testing/matrices";
import { applyEdits } from "./apply-edits";
import { addObjectRows, moveGroup, moveResource, regroup } from "./arrange";

const matrix = matrixOf({}, {}, { resources: ["a1", "b1", "a2", "c1"].map((key) => ({ key, group: key[0] })) });
const orderAfter = (edits) => applyEdits(matrix, edits).resources.map(({ key, group }) => `${group}:${key}`);

describe("arranging resources", () => {
  it("moves a row within its group, and not past its end", () => {
    expect(orderAfter(moveResource(matrix, matrix.resources[0], 1))).toEqual(["a:a2", "b:b1", "a:a1", "c:c1"]);
    expect(moveResource(matrix, matrix.resources[0], -1)).toEqual([]);
  });

  it("moves a group past its neighbour", () => {
    expect(orderAfter(moveGroup(matrix, "c", -1))).toEqual(["a:a1", "a:a2", "c:c1", "b:b1"]);
  });

  it("puts a regrouped row at the end of its new group", () => {
    expect(orderAfter(regroup(matrix, [matrix.resources[0]], "c"))).toEqual(["b:b1", "a:a2", "c:c1", "c:a1"]);
  });

  it("adds four rows for an object", () => {
    const keys = orderAfter(addObjectRows({ key: "tag", name: "tag" }, "Tags")).slice(4);
    expect(keys).toEqual(["Tags:tag:create", "Tags:tag:read", "Tags:tag:update", "Tags:tag:delete"]);
  });
});
