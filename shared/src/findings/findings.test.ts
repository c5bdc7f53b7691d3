import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { accessOf } from "../access/resolver";
import { applyEdits } from "../edits/apply-edits";
import { parseMatrix } from "../matrix/parse";
import { TEMPLATES } from "../templates/templates";
import { check, matrices } from "../testing/arbitraries";
import { matrixOf, tenantMatrix } from "../testing/matrices";
import { findingsOf } from "./checks";
import { lint } from "./lint";

const allow = (...roles) => Object.fromEntries(roles.map((role) => [role, "allow"]));
const found = (name, matrix, members = []) => lint(matrix, members, "2027-01-01").filter(({ rule }) => rule === name);
const cellsFound = (...args) => found(...args).map(({ role, resource }) => `${role} ${resource}`);
const withRows = (roles, resources) => matrixOf(roles, {}, { resources });

describe("findings", () => {
  it.each(Object.keys(TEMPLATES))("are absent from the template %s", (key) => {
    expect(lint(parseMatrix(TEMPLATES[key]), [], "2027-01-01")).toEqual([]);
  });

  it("notice a visitor who writes or has something high-risk, but not one who signs up", () => {
    const matrix = withRows(
      { guest: { anonymous: true }, user: { inherits: ["guest"] } },
      [
        { key: "post:delete" },
        { key: "addComment", kind: "action" },
        { key: "orders", kind: "api", method: "PUT", path: "/api/orders/[id]" },
        { key: "session:delete" },
        { key: "order:refund" },
        { key: "password:reset" },
        { key: "sign-up", kind: "api", method: "POST", path: "/api/sign-up" },
        { key: "/posts/new", kind: "page", path: "/posts/new" },
        { key: "post:read" },
        { key: "salary:read", risk: "high" },
      ].map((row) => ({ ...row, cells: allow("guest") })),
    );
    expect(found("anonymous-writes", matrix).map(({ resource }) => resource)).toEqual([
      "post:delete",
      "addComment",
      "orders",
      "session:delete",
      "order:refund",
    ]);
    expect(cellsFound("anonymous-high-risk", matrix)).toEqual(["guest salary:read"]);
    const mended = applyEdits(matrix, findingsOf(matrix, [])[0].fix.edits());
    expect(["guest", "user"].map((role) => accessOf(mended, [role], "post:delete"))).toEqual(["deny", "allow"]);
  });

  it("notice what a visitor has and someone signed in lacks, the sign-in page aside", () => {
    const matrix = matrixOf(
      { guest: { anonymous: true }, user: {} },
      { news: allow("guest"), "/login": allow("guest"), home: allow("guest", "user") },
    );
    expect(cellsFound("anonymous-exceeds", matrix)).toEqual(["user news"]);
  });

  it("notice a higher role that lacks something: by inheritance, by level, or by covering the rest", () => {
    expect(
      cellsFound("higher-role-lacks", matrixOf({ a: {}, b: { inherits: ["a"] } }, { x: { a: "allow", b: ["own"] } })),
    ).toEqual(["b x"]);
    expect(
      cellsFound(
        "higher-role-lacks",
        matrixOf({ a: { level: 1 }, b: { level: 2 }, c: { level: 1 } }, { x: allow("a") }),
      ),
    ).toEqual(["b x"]);
    const shared = Object.fromEntries([1, 2, 3, 4, 5].map((at) => [`r${at}`, allow("a", "b")]));
    expect(
      cellsFound(
        "higher-role-lacks",
        matrixOf({ a: {}, b: {} }, { ...shared, x: allow("a"), y: allow("b"), z: allow("b") }),
      ),
    ).toEqual(["b x"]);
    expect(
      cellsFound("higher-role-lacks", matrixOf({ a: {}, b: {} }, { ...shared, x: allow("a"), y: allow("b") })),
    ).toEqual([]);
  });

  it("notice a role that can manage or assign one that has more", () => {
    expect(
      cellsFound("escalation", matrixOf({ billing: {}, admin: { level: 9 } }, { refund: allow("billing") })),
    ).toEqual(["admin refund"]);
    const matrix = matrixOf({ hr: {}, owner: { grantsAll: true } }, { "Assign roles": allow("hr"), refund: {} });
    expect(found("escalation", matrix).map(({ message }) => message)).toEqual([
      "hr can assign owner, and so reach what it lacks, such as refund.",
    ]);
  });

  it("notice layers that disagree about one object and action, however each spells it", () => {
    const matrix = withRows({ user: {}, editor: {} }, [
      { key: "/invoices/[id]/edit", kind: "page", path: "/invoices/[id]/edit", cells: allow("editor") },
      { key: "patch", kind: "api", method: "PATCH", path: "/api/v1/invoices/:id", cells: allow("user", "editor") },
      { key: "RemoveButton", kind: "component", cells: allow("editor") },
      { key: "deleteInvoice", kind: "action" },
      { key: "deleteCustomer", kind: "action" },
      { key: "Read own invoices", cells: allow("user", "editor") },
      { key: "Read any invoice", cells: allow("editor") },
      { key: "/invoices", kind: "page", path: "/invoices", cells: allow("user", "editor") },
    ]);
    expect(cellsFound("hidden-but-open", matrix)).toEqual(["user patch"]);
    expect(found("shown-but-denied", matrix).map(({ message }) => message)).toEqual([
      "editor is shown RemoveButton, yet is denied deleteInvoice.",
    ]);
  });

  it("notice an admin page that is hidden while the API behind it is open", () => {
    const rows = [
      { key: "page", kind: "page", path: "/admin/users" },
      { key: "api", kind: "api", method: "GET", path: "/api/admin/users", cells: allow("user") },
    ];
    expect(cellsFound("hidden-but-open", withRows({ user: {} }, rows))).toEqual(["user api"]);
  });

  it("notice unused and redundant items", () => {
    const conditions = [{ key: "manual" }, { key: "spare" }];
    const matrix = matrixOf(
      { a: {}, b: { inherits: ["a"] } },
      { x: { a: ["manual"], b: ["manual"] }, y: {} },
      { conditions },
    );
    expect(lint(matrix, [], "2027-01-01").map(({ rule }) => rule)).toEqual([
      "undefined-condition",
      "unheld-resource",
      "identical-roles",
      "redundant-cell",
      "unused-condition",
    ]);
  });

  it("name the members with an unknown role or every critical permission, and the roles that nobody holds", () => {
    const rows = ["a", "b"].map((role) => ({ key: `do-${role}`, risk: "critical", cells: allow(role) }));
    const matrix = withRows({ base: {}, a: { inherits: ["base"] }, b: {}, idle: {} }, rows);
    const members = [
      { id: "m1", roles: ["a", "b"] },
      { id: "m2", roles: ["a", "ghost"] },
    ];
    expect(["every-critical", "unknown-role"].map((name) => found(name, matrix, members)[0].members)).toEqual([
      ["m1"],
      ["m2"],
    ]);
    expect(found("role-without-members", matrix, members).map(({ role }) => role)).toEqual(["idle"]);
  });

  it("count roles that are held in a scope until they end, and notice those that reach nothing", () => {
    const tenants = tenantMatrix();
    const matrix = {
      ...tenants,
      resources: tenants.resources.map((row) => ({ ...row, risk: row.scope && "critical" })),
    };
    const acme = { org: "acme" };
    const members = Object.entries({
      owner: [{ role: "admin", scope: acme }],
      split: [
        { role: "viewer", scope: acme },
        { role: "ghost", scope: acme },
      ],
      former: [{ role: "blocked", scope: acme, until: "2020-01-01T00:00:00.000Z" }],
      stray: [{ role: "admin", scope: { team: "red" } }],
    }).map(([id, scopedRoles]) => ({ id, roles: [], scopedRoles }));
    const named = (name) => found(name, matrix, members).flatMap((finding) => finding.members ?? finding.role);
    expect(["every-critical", "unknown-role", "role-without-members", "idle-assignment"].map(named)).toEqual([
      ["owner"],
      ["split"],
      ["blocked"],
      ["stray"],
    ]);

    const blocked = [{ id: "m1", roles: [], scopedRoles: [{ role: "blocked", scope: { ...acme, project: "web" } }] }];
    expect(found("idle-assignment", tenants, blocked)[0].message).toBe(
      "1 member holds blocked per Project, where it has no resource. (m1)",
    );
    expect(found("idle-assignment", tenantMatrix({ overrides: true }), blocked)).toEqual([]);
  });

  it("have unique ids, and fixes that apply and remove the finding", () => {
    check(
      fc.property(matrices, (matrix) => {
        const findings = findingsOf(matrix, []);
        expect(new Set(findings.map(({ id }) => id)).size).toBe(findings.length);
        for (const { id, fix } of findings)
          if (fix) expect(findingsOf(applyEdits(matrix, fix.edits()), []).map((left) => left.id)).not.toContain(id);
      }),
    );
  });
});
