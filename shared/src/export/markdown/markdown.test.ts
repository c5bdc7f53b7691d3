import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { levelOf } from "../../access/access";
import { accessOf } from "../../access/resolver";
import { importMatrix } from "../../import/import-matrix";
import { check, matrices } from "../../testing/arbitraries";
import { matrixOf } from "../../testing/matrices";
import { writeMarkdown } from "./markdown";

const reimport = async (matrix) =>
  (await importMatrix({ name: "a.md", bytes: Buffer.from(writeMarkdown(matrix, {})) })).matrix;
const levels = (matrix) =>
  matrix.resources
    .flatMap(({ key }) =>
      matrix.roles.map((role) => JSON.stringify([key, role.key, levelOf(accessOf(matrix, [role.key], key))])),
    )
    .sort();

it("imports back to the same keys and access, and holds no markup of the user's", async () => {
  await check(
    fc.asyncProperty(matrices, async (matrix) => {
      expect(levels(await reimport(matrix))).toEqual(levels(matrix));
      expect(new MarkdownIt({ html: true }).render(writeMarkdown(matrix, {}))).not.toContain("<img");
    }),
  );
});

it("imports back when keys look like headings or marks", async () => {
  const matrix = matrixOf(
    { Description: {}, role: {}, permission: {}, "a  b": {} },
    { admin: { role: "allow" }, "✅": {}, "x  y": {} },
  );
  expect(levels(await reimport(matrix))).toEqual(levels(matrix));
});

it("does not pass off a stricter condition as the preset of the same name", async () => {
  const matrix = matrixOf({ user: {} }, { edit: { user: ["own"] } }, { conditions: [{ key: "own", name: "Own" }] });
  expect((await reimport(matrix)).conditions[0].when).toBeUndefined();
});
