import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdits } from "../edits/apply-edits";
import { addItem, setCell, updateItem } from "../edits/edit";
import { removeResources, removeRole } from "../edits/remove";
import { parseMatrix, parseMatrixFile } from "../matrix/parse";
import { KINDS, RISKS } from "../matrix/schema";
import { writeMatrixFile } from "../matrix/write";
import { mergeMatrices } from "../merge/merge";
import { check, matrices } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { brokenRules } from "../testing/reference-rules";
import { assignmentsFor, NOW, withScopes } from "../testing/scoped-arbitraries";
import { locationsOfViolation, openViolationsOf, violationsInRow } from "./evaluate";
import { describeWithOffenders, locatedOffendersOf, snapshotOf } from "./offenders";
import { blockersOf, evaluateRuleChanges } from "./rule-changes";
import { describeRule } from "./sentences";

const TODAY = "2027-01-15";
const WHY = { reason: "For now", owner: "Security", until: TODAY };

/** One line for each role or member and item, as the reference gives them. */
const linesOf = (violations, snapshot) =>
  violations
    .flatMap((violation) => {
      const offenders = locatedOffendersOf(snapshot, violation);
      expect(offenders?.length ?? 1).toBe(violation.people?.size ?? 1);
      const subjects = offenders?.flatMap(({ member: { id }, locations }) =>
        locations.length > 0 ? locations.map((scope) => `member ${id} in ${JSON.stringify(scope)}`) : `member ${id}`,
      ) ?? [`role ${violation.role}`];
      return subjects.flatMap((subject) =>
        violation.items.map((item) => `${violation.rule.key} | ${subject} | ${item}`),
      );
    })
    .sort();

const worlds = matrices.chain((matrix) => {
  const [roles, resources] = [matrix.roles, matrix.resources].map((list) => list.map(({ key }) => key));
  const held = fc
    .subarray([...roles, ...matrix.roles.flatMap(({ replaces = [] }) => replaces), "unknown"])
    .map((keys) => keys.slice(-3));
  const select = fc.record(
    {
      groups: fc.subarray(["A", "B"]),
      kinds: fc.subarray([...KINDS]),
      risks: fc.subarray([...RISKS]),
      patterns: fc.subarray(["*", "a*", "*n", "*i*n*", "42", "*a*a"]),
    },
    { requiredKeys: [] },
  );
  const exception = fc.record({
    who: fc.constantFrom(...roles.map((role) => ({ role })), { member: "m0" }, { member: "m1" }),
    covers: fc.subarray([...roles, ...resources]).map((keys) => [...keys, "other"]),
    until: fc.constantFrom("2027-01-14", TODAY, "2028-01-01"),
  });
  const rule = fc
    .record({
      type: fc.constantFrom("never", "only", "always", "separate-roles", "separate-resources"),
      roles: fc.subarray(roles),
      resources: fc.subarray(resources),
      select,
      max: fc.integer({ min: 1, max: 2 }),
      exceptions: fc.array(
        exception.map(({ who, ...rest }) => ({ ...WHY, ...who, ...rest })),
        { maxLength: 4 },
      ),
    })
    .map(({ type, roles, resources, select, max, exceptions }) => ({
      type,
      exceptions,
      ...(type !== "separate-resources" && { roles }),
      ...(type !== "separate-roles" && { resources, select }),
      ...(type.startsWith("separate") && { max }),
    }));
  const labels = fc.record({
    group: fc.constantFrom("A", "B", undefined),
    risk: fc.constantFrom("low", "high", undefined),
  });
  const edit = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom("allow", "deny", null));
  return fc
    .tuple(
      fc.array(rule, { minLength: 1, maxLength: 4 }),
      fc.tuple(...resources.map(() => labels)),
      fc.array(held, { maxLength: 6 }),
      fc.array(edit, { maxLength: 4 }),
    )
    .map(([rules, labelled, holdings, edits]) => ({
      matrix: parseMatrix({
        ...matrix,
        resources: matrix.resources.map((row, at) => ({ ...row, ...labelled[at] })),
        rules: rules.map((one, at) => ({ key: `r${at}`, ...one })),
      }),
      members: holdings.map((keys, at) => ({ id: `m${at}`, roles: keys })),
      edits:
        roles.length * resources.length > 0
          ? edits.map(([a, b, cell]) => setCell(resources[a % resources.length], roles[b % roles.length], cell))
          : [],
    }));
});

describe("separation by location", () => {
  const now = Date.parse(NOW);
  const scopedWorlds = worlds.chain(({ matrix, members }) =>
    fc
      .tuple(withScopes(matrix), withScopes(matrix), fc.tuple(...members.map(() => assignmentsFor(matrix))))
      .map(([before, { scopes, resources }, assignments]) => ({
        matrices: [before, { ...before, scopes }, { ...before, resources }],
        members: members.map(({ id, roles }, at) => ({
          id,
          roles: roles.slice(0, 1),
          ...(assignments[at].length > 0 && { scopedRoles: assignments[at] }),
        })),
      })),
  );

  it("agrees with the reference, as scopes change and assignments end", () => {
    let located = 0;
    check(
      fc.property(scopedWorlds, ({ matrices, members }) => {
        const snapshot = snapshotOf(members, matrices[0]);
        for (const [matrix, time] of [...matrices.map((one) => [one, now]), [matrices[0], now - 1]]) {
          const expected = brokenRules(matrix, members, TODAY, time);
          expect(linesOf(openViolationsOf(matrix, snapshot, TODAY, time), snapshot)).toEqual(expected);
          located += expected.filter((line) => line.includes(" in {")).length;
        }
      }),
    );
    expect(located).toBeGreaterThan(100);
  });

  const before = matrixOf(
    { clerk: {}, auditor: {}, intern: {} },
    {},
    {
      scopes: [{ key: "org" }],
      resources: [
        { key: "pay", scope: "org", cells: { clerk: "allow" } },
        { key: "audit", scope: "org", cells: { auditor: "allow" } },
      ],
      rules: [{ key: "apart", type: "separate-resources", resources: ["pay", "audit"] }],
    },
  );
  const person = (id, held) => ({
    id,
    roles: [],
    scopedRoles: Object.entries(held).flatMap(([org, roles]) => roles.map((role) => ({ role, scope: { org } }))),
  });
  const ann = person("ann", { acme: ["clerk", "auditor"], globex: ["clerk", "intern"] });
  const sentences = (violations, snapshot) => violations.map((one) => describeWithOffenders(snapshot, before, one));

  it("allows the two in different organisations, and names the one where they meet", () => {
    const others = [person("bob", { acme: ["clerk"], globex: ["auditor"] }), person("cy", { x: ["clerk", "auditor"] })];
    const snapshot = snapshotOf([ann, ...others]);
    const violations = openViolationsOf(before, snapshot, TODAY);
    expect(sentences(violations, snapshot)).toEqual(["ann (in acme) and cy (in x) have pay and audit together."]);
    expect(locationsOfViolation(before, ann, violations[0])).toEqual([{ org: "acme" }]);
  });

  it.each([
    ["by role set", []],
    ["by name", [{ ...WHY, member: "ann", covers: ["pay"] }]],
  ])("counts an old violation in a further organisation as new, for a member judged %s", (_, exceptions) => {
    const old = { ...before, rules: [{ ...before.rules[0], exceptions }] };
    const snapshot = snapshotOf([ann], old);
    const addedBy = (edit) => evaluateRuleChanges(old, applyEdits(old, [edit]), snapshot, TODAY).added;
    expect(sentences(addedBy(setCell("audit", "intern", "allow")), snapshot)).toEqual([
      "ann has pay and audit together in globex.",
    ]);
    expect(addedBy(setCell("pay", "intern", "allow"))).toEqual([]);
  });
});

describe("rules", () => {
  it("are broken exactly where the obvious reference says, before and after an edit, and the difference is what the edit adds", () => {
    let added = 0;
    check(
      fc.property(worlds, ({ matrix, members, edits }) => {
        const edited = applyEdits(matrix, edits);
        const snapshot = snapshotOf(members, matrix);
        const [before, after] = [matrix, edited].map((one) => brokenRules(one, members, TODAY));
        expect(linesOf(openViolationsOf(matrix, snapshot, TODAY), snapshot)).toEqual(before);
        const verdict = evaluateRuleChanges(matrix, edited, snapshot, TODAY);
        expect(linesOf(verdict.open, snapshot)).toEqual(after);
        const isNew = (line) => !before.includes(line);
        const found = linesOf(verdict.added, snapshot);
        expect(found.filter(isNew)).toEqual(after.filter(isNew));
        expect(found.length > 0).toBe(after.some(isNew));
        expect(verdict.weakenings.flatMap(({ violations }) => violations)).toEqual([]);
        added += found.length;
      }),
      600,
    );
    expect(added).toBeGreaterThan(20);
  });

  it("are broken in the same cells when one row is judged alone", () => {
    check(
      fc.property(worlds, ({ matrix, members }) => {
        const inCells = openViolationsOf(matrix, snapshotOf(members, matrix), TODAY).filter(
          ({ rule, role }) => role !== undefined && rule.type !== "separate-roles",
        );
        for (const row of matrix.resources)
          expect(violationsInRow(matrix, row, TODAY)).toEqual(inCells.filter(({ items }) => items.includes(row.key)));
      }),
    );
  });

  it("survive the file, selectors and exceptions included", () => {
    check(
      fc.property(worlds, ({ matrix, members }) => {
        const read = parseMatrixFile(writeMatrixFile(matrix));
        expect([writeMatrixFile(read), brokenRules(read, members, TODAY)]).toEqual([
          writeMatrixFile(matrix),
          brokenRules(matrix, members, TODAY),
        ]);
      }),
      100,
    );
  });

  it("refuse an exception without an owner, a real end date, or one subject", () => {
    const withException = (fields) => () =>
      matrixOf(
        { a: {} },
        {},
        {
          rules: [
            {
              key: "r",
              type: "separate-roles",
              roles: [],
              exceptions: [{ role: "a", covers: ["a"], ...WHY, ...fields }],
            },
          ],
        },
      );
    expect(withException({ owner: " " })).toThrow("empty");
    expect(withException({ until: "2027-02-30" })).toThrow("not a date");
    expect(withException({ member: "m" })).toThrow("one role or for one member");
  });
});

describe("a change", () => {
  const base = parseMatrix({
    format: "rolegrid/1",
    name: "Bank",
    roles: [{ key: "guest" }, { key: "clerk" }, { key: "auditor" }],
    resources: [
      { key: "pay", risk: "high", cells: { clerk: "allow" } },
      { key: "leak", risk: "high", cells: { guest: "allow" } },
      { key: "audit", cells: { auditor: "allow" } },
    ],
    rules: [
      { key: "safe", type: "never", roles: ["guest"], resources: [], select: { risks: ["high"] } },
      { key: "audited", type: "always", roles: ["auditor"], resources: ["audit"] },
    ],
  });
  const guestPays = setCell("pay", "guest", "allow");
  const except = (resource, until = TODAY) =>
    updateItem("rules", "safe", { exceptions: [{ role: "guest", covers: [resource], ...WHY, until }] });
  const verdictOn = (...edits) => evaluateRuleChanges(base, applyEdits(base, edits), snapshotOf([]), TODAY);
  const blocked = (...edits) => blockersOf(verdictOn(...edits)).flatMap(({ items }) => items);

  it("is not blocked by an old violation, but by a new one of the same rule, also on a resource that it adds", () => {
    expect(blocked(setCell("pay", "auditor", "allow"))).toEqual([]);
    expect(blocked(guestPays, setCell("leak", "guest", null))).toEqual(["pay"]);
    expect(blocked(addItem("resources", { key: "new", risk: "high", cells: { guest: "allow" } }))).toEqual(["new"]);
  });

  it("is not let through by an exception that has ended, or that is for something else", () => {
    expect([blocked(guestPays, except("pay", "2027-01-14")), blocked(guestPays, except("leak"))]).toEqual([
      ["pay"],
      ["pay"],
    ]);
  });

  it.each([
    ["an exception", except("pay"), "new exception: guest with pay until 2027-01-15, owned by Security"],
    ["a resource that leaves the selection", updateItem("resources", "pay", { risk: "low" }), "no longer covers pay"],
    [
      "another selection",
      updateItem("rules", "safe", { select: { patterns: ["l*"] } }),
      "It selected anything of high risk",
    ],
    ["a lower severity", updateItem("rules", "safe", { severity: "warning" }), "only a warning"],
    ["a role that is dropped", updateItem("rules", "safe", { roles: [] }), "no longer applies to guest"],
    ["a rule that is removed", { type: "remove", list: "rules", key: "safe" }, "removed"],
  ])("that passes only through %s shows as a weakening", (_, edit, cause) => {
    const verdict = verdictOn(guestPays, edit);
    expect(blockersOf(verdict)).toEqual([]);
    expect(verdict.weakenings).toHaveLength(1);
    expect(verdict.weakenings[0].causes.join(" ")).toContain(cause);
    expect(verdict.weakenings[0].violations.flatMap(({ items }) => items)).toContain("pay");
  });

  it("weakens a rule by deleting a resource that it requires or merging its role away, but not by deleting one that it forbids", () => {
    const passing = (edits) =>
      verdictOn(...edits).weakenings.flatMap(({ violations }) => violations.flatMap(({ items }) => items));
    expect(passing(removeResources(base, ["audit"]))).toEqual(["audit"]);
    expect(passing(removeRole(base, "guest", { membersTo: "clerk" }))).toEqual(["pay"]);
    expect(verdictOn(...removeResources(base, ["leak"])).weakenings).toEqual([]);
  });

  it("weakens a rule by bringing a resource back under a key that it does not cover", () => {
    const named = applyEdits(base, [updateItem("resources", "pay", { name: "Pay" })]);
    const rekeyed = applyEdits(named, [
      ...removeResources(named, ["pay"]),
      addItem("resources", { key: "pay2", name: "Pay", cells: { guest: "allow" } }),
    ]);
    expect(evaluateRuleChanges(named, rekeyed, snapshotOf([]), TODAY).weakenings).toMatchObject([
      { causes: ["It no longer covers Pay."], violations: [{ role: "guest", items: ["pay2"] }] },
    ]);
  });

  it("weakens a rule by widening a violation that it already has", () => {
    const narrow = applyEdits(base, [addItem("conditions", { key: "own" }), setCell("leak", "guest", ["own"])]);
    const { added, weakenings } = evaluateRuleChanges(
      narrow,
      applyEdits(narrow, [setCell("leak", "guest", "allow")]),
      snapshotOf([]),
      TODAY,
    );
    expect([added, weakenings]).toMatchObject([[], [{ causes: [expect.stringContaining("now has more of it")] }]]);
  });

  it("merges with one that adds another exception to the same rule", () => {
    const { matrix, conflicts } = mergeMatrices(
      base,
      applyEdits(base, [except("pay")]),
      applyEdits(base, [except("leak")]),
    );
    expect([conflicts, matrix.rules[0].exceptions.flatMap(({ covers }) => covers)]).toEqual([[], ["leak", "pay"]]);
  });

  it("reads back as a sentence", () => {
    const rule = {
      key: "r",
      type: "never",
      roles: ["guest"],
      resources: ["audit"],
      select: { groups: ["Money"], risks: ["high", "critical"] },
    };
    expect(describeRule(base, rule)).toBe(
      "guest must never have audit or anything in the group Money, of high or critical risk.",
    );
  });
});
