import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { accessOf } from "../../access/resolver";
import { importMatrix } from "../../import/import-matrix";
import { TEMPLATES } from "../../templates/templates";
import { check, matrices } from "../../testing/arbitraries";
import { matrixOf } from "../../testing/matrices";
import { expectToImportBack } from "../testing/round-trip";
import { SHOP, TRACES } from "../testing/shop";
import { exportMarkdown, writeMarkdown } from "./markdown";

it("imports back to the same keys and access, and holds no markup of the user's", async () => {
  await check(
    fc.asyncProperty(matrices, async (matrix) => {
      await expectToImportBack(matrix, exportMarkdown);
      expect(new MarkdownIt({ html: true }).render(writeMarkdown(matrix, {}))).not.toContain("<img");
    }),
  );
});

it("imports back when keys look like headings or marks", async () => {
  const matrix = matrixOf(
    { Description: {}, role: {}, permission: {}, "a  b": {} },
    { admin: { role: "allow" }, "✅": {}, "x  y": {} },
  );
  await expectToImportBack(matrix, exportMarkdown);
});

it("does not pass off a stricter condition as the preset of the same name", async () => {
  const matrix = matrixOf({ user: {} }, { edit: { user: ["own"] } }, { conditions: [{ key: "own", name: "Own" }] });
  expect((await expectToImportBack(matrix, exportMarkdown)).matrix.conditions[0].when).toBeUndefined();
});

it("imports back whatever the keys, names and groups are made of", async () => {
  const pieces = [
    ..."|\\*_`<>#[]()&:/. x✅❌🔒",
    "GET /a",
    "<code>",
    "</code>",
    "<!--",
    "-->",
    "{% a %}",
    "[^1]",
    "```",
    "Description",
    "own",
    "TBD",
    "no",
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join("").trim() || "a");
  const items = (more = {}) =>
    fc.uniqueArray(fc.record({ key: text, name: text, ...more }, { requiredKeys: ["key"] }), {
      selector: ({ key }) => key,
      minLength: 1,
      maxLength: 3,
    });
  const rows = items({ group: text, kind: fc.constantFrom("page", "api", "data") });
  await check(
    fc.asyncProperty(text, items(), items(), rows, async (name, roles, conditions, resources) => {
      const cells = ["allow", [conditions[0].key], "deny"];
      const filled = resources.map((resource, row) => ({
        ...resource,
        cells: Object.fromEntries(roles.map(({ key }, column) => [key, cells[(row + column) % 3]])),
      }));
      const matrix = matrixOf({}, {}, { name, roles, conditions, resources: filled });
      await expectToImportBack(matrix, exportMarkdown);
    }),
    1000,
  );
});

it("imports a cell that was edited by hand as edited", async () => {
  const text = writeMarkdown(matrixOf({ user: {} }, { read: { user: "allow" } }), {}).replace("| ✅ |", "| ❌ |");
  const { matrix } = await importMatrix({ name: "a.md", bytes: Buffer.from(text) });
  expect(accessOf(matrix, ["user"], "read")).toBe("deny");
});

it("sorts routes by how they are protected, and shows usage with the matrix's own keys", () => {
  const resources = [
    { key: "/", kind: "page", cells: { guest: "allow" } },
    { key: "/shared", kind: "page", cells: { guest: ["invited"] } },
    { key: "/home", kind: "page", cells: { user: "allow" } },
    { key: "post:delete", kind: "api", method: "delete", path: "/posts/:id", cells: { user: ["own"], admin: "allow" } },
    { key: "/old", kind: "page" },
  ];
  const roles = { guest: { anonymous: true }, user: {}, admin: { inherits: ["user"] } };
  const text = writeMarkdown(matrixOf(roles, {}, { resources }), {});
  expect(/## Route protection(.*)## Usage/s.exec(text)[1].trim().split(/\n+/)).toEqual([
    ...["### Public", "- <code>/</code>"],
    ...["### Public under a condition", "- <code>/shared</code>: a visitor is allowed if Invited"],
    ...["### Every signed-in role", "- <code>/home</code>"],
    ...["### Some roles", String.raw`- <code>DELETE /posts/\[id\]</code>: admin; under a condition, user`],
    ...["### Nobody", "- <code>/old</code>"],
  ]);
  expect(text).toContain("<code>user</code>: Has 1 of 5 permissions, and 1 more under a condition.");
  expect(text).toContain("policies.post.delete(user, record);");
});

it.each(Object.keys(TEMPLATES))("imports %s back, routes and reference included", async (key) => {
  await expectToImportBack(TEMPLATES[key], exportMarkdown);
});

it("shows scopes, each resource's scope and who manages their peers, only where the matrix has them", () => {
  expect(writeMarkdown(TRACES, {}).split("\n")).toEqual(
    expect.arrayContaining([
      "- Organisation <code>org</code>: A record holds its id in <code>record.orgId</code>.",
      "- <code>project</code>: Within <code>org</code>. A record holds its id in <code>record.project.id</code>. Overrides the scopes around it.",
      "| Data | Scope | <code>admin</code> | <code>viewer</code> |",
      "| <code>site:configure</code> | Global | ✅ | ❌ |",
      "| <code>trace:delete</code> | <code>project</code> | ✅ | ❌ |",
      "- <code>admin</code>: Level: 2. May manage roles of its own level. Has 3 of 3 permissions.",
    ]),
  );
  expect(writeMarkdown(SHOP.first, {})).not.toMatch(/scope|own level/i);
});
