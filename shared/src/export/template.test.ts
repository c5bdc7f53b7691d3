import { expect, it } from "vitest";
import { fillTemplate, regionOf } from "./template";

const TEMPLATE = `// #region not-exported
import { example } from "./example";
// #endregion

// #region roles
const ROLES = example;
// #endregion

use(ROLES);
`;

it.each(["\n", "\r\n"])("replaces regions in a file whose lines end in %j", (ending) => {
  const template = TEMPLATE.replaceAll("\n", ending);
  expect(fillTemplate(template, { roles: "const ROLES = [];" })).toBe("const ROLES = [];\n\nuse(ROLES);");
  expect(regionOf(template, "roles")).toBe("const ROLES = example;");
});

it("inserts code unchanged, even if it looks like a region or a replacement pattern", () => {
  const roles = "// #region not-exported\n$& $1\n// #endregion";
  expect(fillTemplate(TEMPLATE, { roles })).toBe(`${roles}\n\nuse(ROLES);`);
});

it("throws if a region is left unfilled, so that example data never reaches an export", () => {
  expect(() => fillTemplate(TEMPLATE)).toThrow('No code was given for the region "roles".');
});

it("throws for a region that the template lacks", () => {
  expect(() => fillTemplate(TEMPLATE, { roles: "", role: "" })).toThrow('no region "role"');
  expect(() => regionOf(TEMPLATE, "role")).toThrow('no region "role"');
});
