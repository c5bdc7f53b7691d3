import { applyEdits } from "@rolegrid/shared/edits/apply-edits";
import { setCell } from "@rolegrid/shared/edits/edit";
import { check, matrixTriples } from "@rolegrid/shared/testing/arbitraries";
import { matrixOf } from "@rolegrid/shared/testing/matrices";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Mirror } from "./mirror";
import { Replica } from "./replica";

const NOBODY = { roleSets: [], named: [] };
const CROWDS = [NOBODY, { roleSets: [{ roles: ["a"], size: 2 }], named: [{ id: "m", roles: ["a"] }] }];
const plain = (value) => JSON.parse(JSON.stringify(value));

it("leaves the replica equal to whatever was sent last", async () => {
  const steps = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.constantFrom(...CROWDS)));
  await check(
    fc.asyncProperty(matrixTriples, steps, async (triple, chosen) => {
      const matrices = [...triple, ...triple.map((one) => ({ ...one, resources: one.resources.toReversed() }))];
      const replica = new Replica();
      const mirror = new Mirror(replica);
      for (const [before, after, crowd] of chosen) {
        const subject = { before: matrices[before], after: matrices[after], crowd };
        await mirror.send(subject);
        expect(plain(replica.subject)).toEqual(plain(subject));
      }
    }),
    100,
  );
});

it("keeps the identity of all but an edited row, in a list of several slices", async () => {
  const before = matrixOf(
    [{ key: "a" }],
    Object.fromEntries(Array.from({ length: 2500 }, (_, at) => [`row-${at}`, {}])),
  );
  const after = applyEdits(before, [setCell("row-1200", "a", "allow")]);
  const replica = new Replica();
  await new Mirror(replica).send({ before, after, crowd: NOBODY });
  const copy = replica.subject;
  expect(copy.after).toEqual(after);
  expect(copy.after.roles).toBe(copy.before.roles);
  expect(copy.after.resources.filter((row, at) => row !== copy.before.resources[at])).toEqual([after.resources[1200]]);
});
