import fc from "fast-check";
import { expect, it } from "vitest";
import { levelOf } from "../../access/access";
import { decide } from "../../access/decide";
import { accessOf } from "../../access/resolver";
import { emptyMatrix } from "../../matrix/schema";
import { AWKWARD_KEYS, facts, matrices } from "../../testing/arbitraries";
import { matrixOf } from "../../testing/matrices";

const HOSTILE_TEXT = "*/ '\n\r\u2028\0\\";

const EDGE_CASES = [
  emptyMatrix("Empty"),
  matrixOf({ admin: { name: HOSTILE_TEXT } }, { "line\u2028break": { admin: "allow" } }, { name: HOSTILE_TEXT }),
];

/**
 * What every enforcing target passes. `install` runs the export of each matrix in turn and yields its
 * `accessOf(roles, key)`, and also its `can(user, key, context)` if the target decides conditions.
 */
export function itKeepsTheContract({ install, numRuns, decidesConditions }) {
  it("gives the engine's answer to every question", async () => {
    const samples = [...EDGE_CASES, ...fc.sample(matrices, { seed: 1, numRuns })];
    const seen = new Set();
    let at = 0;
    for await (const target of install(samples)) {
      const matrix = samples[at++];
      const holdings = [
        [],
        AWKWARD_KEYS,
        ...AWKWARD_KEYS.map((key) => [key]),
        matrix.roles.slice(0, 2).map(({ key }) => key),
      ];
      const situations = decidesConditions ? fc.sample(facts, { seed: at, numRuns: 8 }) : [];
      for (const { key } of [...matrix.resources, { key: "unknown" }]) {
        const levels = holdings.map((roles) => levelOf(accessOf(matrix, roles, key)));
        expect(holdings.map((roles) => target.accessOf(roles, key))).toEqual(levels);
        for (const level of levels) seen.add(level);

        for (const { user, ...context } of situations) {
          const subjects = [null, ...holdings.map((roles) => ({ ...user, roles }))];
          const decisions = subjects.map((subject) => decide(matrix, subject, key, context));
          expect(subjects.map((subject) => target.can(subject, key, context))).toEqual(
            decisions.map(({ allowed }) => allowed),
          );
          for (const { access, allowed } of decisions) if (levelOf(access) === "conditional") seen.add(allowed);
        }
      }
    }
    expect(at).toBe(samples.length);
    expect(seen).toEqual(new Set(["allow", "conditional", "deny", ...(decidesConditions ? [true, false] : [])]));
  });
}
