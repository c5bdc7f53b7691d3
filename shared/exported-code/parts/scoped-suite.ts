// #region not-exported
// This part ends cell-suite.ts, if the matrix has scopes.
import { expect, it } from "vitest";
import * as generated from "../permissions.js";

declare const ROLES: generated.Role[];
declare const CELLS: [permission: string, cells: (string | string[])[]][];
// #endregion

interface ScopedCase {
  title: string;
  /** Where the role is held, and until when. */
  held: Omit<generated.ScopedRole, "role">;
  /** A place where the user also holds a role that grants nothing. */
  alsoIn?: generated.ScopeIds;
  context: generated.Context;
  counts: boolean;
}

/** The cases for the permissions of each scope. */
// #region scoped-cases
const SCOPED_CASES: { permissions: string[]; cases: ScopedCase[] }[] = [
  {
    permissions: ["post:edit"],
    cases: [
      { title: "in another org", held: { scope: { org: "a" } }, context: { scope: { org: "b" } }, counts: false },
    ],
  },
];
// #endregion

const cellsByPermission = new Map(CELLS);

for (const { permissions, cases } of SCOPED_CASES) {
  for (const permission of permissions as generated.Permission[]) {
    it(`${permission} is granted only where the role is held`, () => {
      ROLES.forEach((role, at) => {
        const cell = cellsByPermission.get(permission)?.[at] ?? "deny";
        for (const { title, held, alsoIn, context, counts } of cases) {
          const user = {
            roles: [],
            scopedRoles: [{ role, ...held }, ...(alsoIn ? [{ role: "", scope: alsoIn }] : [])],
          };
          const access = !counts ? "deny" : typeof cell === "string" ? cell : "conditional";
          expect.soft(generated.explain(user, permission, context).access, `${role}, ${title}`).toBe(access);
          if (access !== "conditional")
            expect.soft(generated.can(user, permission, context), `${role}, ${title}`).toBe(access === "allow");
        }
      });
    });
  }
}
