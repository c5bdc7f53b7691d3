import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { accessOf } from "../access/resolver";
import { check, matrices } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { copyCells } from "./copy";
import { pasteCells } from "./paste";

const matrix = matrixOf(
  { user: {}, editor: { name: "=1+1" } },
  { read: { user: "allow", editor: ["own", "invited"] }, write: {} },
);
const corner = { resources: matrix.resources.slice(0, 1), roles: matrix.roles.slice(0, 1) };

function paste(text, selected = corner, shown = matrix) {
  const { wanted, notes } = pasteCells(matrix, text, selected, shown);
  return { cells: wanted.map(({ resource, role, access }) => `${role} ${resource} ${access}`), notes: notes.join(" ") };
}

describe("the clipboard", () => {
  it("holds words, and names that a spreadsheet will not run", () => {
    expect(copyCells(matrix, matrix, { withLabels: true })).toBe(
      "Resource\tuser\t'=1+1\nread\tallowed\tif Invited or Own\nwrite\tdenied\tdenied",
    );
  });

  it("takes cells as Excel sends them, with a blank as a denial", () => {
    expect(paste("Yes\t\r\n✔️\town\r\n").cells).toEqual([
      "user read allow",
      "editor read deny",
      "user write allow",
      "editor write own",
    ]);
  });

  it.each(["x", "maybe", "OK if paid", "Own or Paid", "🔒"])("changes nothing for %j, and says where it is", (word) => {
    expect(paste(`${word}\tOK`)).toEqual({
      cells: ["editor read allow"],
      notes: expect.stringContaining(`"${word}" at user · read`),
    });
  });

  it("repeats one word over the selection", () => {
    expect(paste("no", matrix).cells).toHaveLength(4);
  });

  it("says what falls outside the grid", () => {
    expect(paste("OK\tOK\tOK")).toMatchObject({ notes: expect.stringContaining("1 cell had no place") });
  });

  it("follows names rather than position, and leaves hidden rows alone", () => {
    const shown = { ...matrix, resources: matrix.resources.slice(1) };
    expect(paste("\tEditor\tuser\nwrite\tOK\tno\nread\tOK\tOK", corner, shown).cells).toEqual([
      "editor write allow",
      "user write deny",
    ]);
  });

  it("pastes back what it copied", () => {
    check(
      fc.property(matrices, fc.boolean(), (random, withLabels) => {
        const { wanted, notes } = pasteCells(random, copyCells(random, random, { withLabels }), random, random);
        expect(notes).toEqual([]);
        expect(wanted).toHaveLength(random.roles.length * random.resources.length);
        for (const { role, resource, access } of wanted) expect(access).toEqual(accessOf(random, [role], resource));
      }),
    );
  });
});
