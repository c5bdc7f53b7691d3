import { expect, it } from "vitest";
import * as generated from "./permissions.js";

/** "allow", "deny", or a list of conditions, any one of which is enough. */
type Cell = string | string[];

interface TestCase {
  /** The condition that this case tests, and whether its facts meet that condition. */
  condition?: string;
  meets?: boolean;
  facts: generated.Context & { user?: object };
  /** The conditions that these facts meet. `holdsFor` overrides the list for particular roles. */
  holds: string[];
  holdsFor?: [role: string, holds: string[]][];
}

// #region roles
const VISITOR_ROLES: generated.Role[] = ["guest"];
const ROLES: generated.Role[] = ["guest", "editor"];
// #endregion

/** Each permission, with a cell for each role in the order of ROLES. */
// #region cells
const CELLS: [permission: string, cells: Cell[]][] = [
  ["post:edit", ["deny", ["own"]]],
  ["/posts", ["allow", "allow"]],
];
// #endregion

// #region cases
const CASES: TestCase[] = [
  { facts: { request: { time: "2026-01-05T12:00:00.000Z" } }, holds: [] },
  {
    condition: "own",
    meets: true,
    facts: { request: { time: "2026-01-05T12:00:00.000Z" }, user: { id: "one" }, record: { ownerId: "one" } },
    holds: ["own"],
  },
  {
    condition: "own",
    meets: false,
    facts: { request: { time: "2026-01-05T12:00:00.000Z" }, user: { id: "one" }, record: { ownerId: "not-one" } },
    holds: [],
  },
];
// #endregion

// #region whole-matrix
it("has these roles and permissions, and no others", () => {
  expect(new Set(Object.values(generated.ROLES))).toEqual(new Set(ROLES));
  expect(new Set(Object.values(generated.PERMISSIONS))).toEqual(new Set(CELLS.map(([permission]) => permission)));
});
// #endregion

it("gives a visitor the anonymous role, if there is one", () => {
  expect(generated.permissionsOf(null).roles).toEqual(VISITOR_ROLES);
});

for (const [key, cells] of CELLS) {
  const permission = key as generated.Permission;
  it(`${permission} is granted as the matrix says`, () => {
    const used = new Set(cells.flatMap((cell) => (typeof cell === "string" ? [] : cell)));
    const cases = CASES.filter(({ condition }) => condition === undefined || used.has(condition));
    ROLES.forEach((role, at) => {
      const cell = cells[at] ?? "deny";
      const { access, conditions } = generated.explain({ roles: [role] }, permission);
      expect.soft(access === "conditional" ? conditions.map(({ key }) => key) : access, role).toEqual(cell);

      for (const { condition, meets, facts, holds, holdsFor } of cases) {
        const holding = new Map(holdsFor).get(role) ?? holds;
        const allowed = typeof cell === "string" ? cell === "allow" : cell.some((key) => holding.includes(key));
        const title = role + (condition === undefined ? "" : (meets ? ", meeting " : ", missing ") + condition);
        expect.soft(generated.can({ ...facts.user, roles: [role] }, permission, facts), title).toBe(allowed);
      }
    });
  });
}

// #region scoped-roles
import "./parts/scoped-suite.js";
// #endregion
