import { applyEdits } from "@rolegrid/shared/edits/apply-edits";
import { setCell } from "@rolegrid/shared/edits/edit";
import { addScope } from "@rolegrid/shared/edits/scopes";
import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import { check, matrixTriples } from "@rolegrid/shared/testing/arbitraries";
import { matrixOf } from "@rolegrid/shared/testing/matrices";
import fc from "fast-check";
import { expect, it } from "vitest";
import { diffInput, EMPTY_INPUT, patchInput } from "./worker-input";

const NOBODY = { roleSets: [], named: [] };
const MEMBERS = [NOBODY, { roleSets: [{ roles: ["a"], size: 2 }], named: [{ id: "m", roles: ["a"] }] }];
const plain = (value) => JSON.parse(JSON.stringify(value));
const send = (copy, sent, input) => patchInput(copy, structuredClone(diffInput(sent, input)));

it("keeps the worker's copy equal to the input that was sent last", () => {
  const steps = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.constantFrom(...MEMBERS)));
  check(
    fc.property(matrixTriples, steps, (triple, chosen) => {
      const matrices = [...triple, ...triple.map((one) => ({ ...one, resources: one.resources.toReversed() }))];
      let [sent, copy] = [EMPTY_INPUT, EMPTY_INPUT];
      for (const [before, after, members] of chosen) {
        const input = { before: matrices[before], after: matrices[after], members };
        [sent, copy] = [input, send(copy, sent, input)];
        expect(plain(copy)).toEqual(plain(input));
        expect(send(copy, sent, input)).toBe(copy);
      }
    }),
    100,
  );
});

it("keeps the identity of every row but the edited one", () => {
  const before = matrixOf(
    [{ key: "a" }],
    Object.fromEntries(Array.from({ length: 2500 }, (_, at) => [`row-${at}`, {}])),
  );
  const after = applyEdits(before, [setCell("row-1200", "a", "allow")]);
  const copy = send(EMPTY_INPUT, EMPTY_INPUT, { before, after, members: NOBODY });
  expect(copy.after).toEqual(after);
  expect(copy.after.roles).toBe(copy.before.roles);
  expect(copy.after.resources.filter((row, at) => row !== copy.before.resources[at])).toEqual([after.resources[1200]]);
});

it("carries scopes, scoped role sets and the time, and drops them again", () => {
  const before = matrixOf([{ key: "a" }], { read: {} });
  const after = applyEdits(before, addScope(before, { key: "org" }, { forUnscoped: true }));
  const roleSets = [{ roles: [], scopedRoles: [{ role: "a", scope: { org: "1" } }], size: 3 }];
  const scoped = { before, after, members: { roleSets, named: [] }, now: 7 };
  const copy = send(EMPTY_INPUT, EMPTY_INPUT, scoped);
  expect(copy).toEqual(scoped);

  const undone = send(copy, scoped, { before, after: { ...before }, members: NOBODY });
  expect([hasScopes(undone.after), undone.now]).toEqual([false, undefined]);
});
