import fc from "fast-check";
import { matrixOf } from "../../testing/matrices";
import { assignmentsFor, NOW, scopedContexts, scopedMatrices, scopedUsersFor } from "../../testing/scoped-arbitraries";

/** Every role has something that the others lack, so an assignment that counts wrongly changes an answer. */
const TENANTS = matrixOf(
  { admin: { level: 2 }, Admin: { level: 1, managesPeers: true }, toString: { level: 1 } },
  {},
  {
    scopes: [{ key: "org" }, { key: "project", within: "org", attr: "record.project.id", overrides: true }],
    resources: [undefined, "org", "project"].flatMap((scope) =>
      ["admin", "Admin"].map((role) => ({
        key: `${scope ?? "site"}:${role}`,
        ...(scope && { scope }),
        cells: { [role]: "allow" },
      })),
    ),
  },
);

export const scopedSamples = (numRuns) => [TENANTS, ...fc.sample(scopedMatrices, { seed: 1, numRuns })];

const ids = fc.oneof({ weight: 3, arbitrary: fc.constant("acme") }, fc.constantFrom("7", "__proto__"));

/** Each scope has an id more often than not, because a check with a missing id tests little. */
const wellFormedContexts = fc
  .tuple(...["org", "project", "it's", "world"].map((key) => fc.option(fc.tuple(fc.constant(key), ids), { freq: 8 })))
  .map((entries) => ({ scope: Object.fromEntries(entries.filter(Boolean)), record: {}, request: { time: NOW } }));

/** Users with scoped roles, each with a context. A matrix without scopes gets a few, for `{ scope: {}, until }`. */
export function scopedSituations(matrix, { seed, oddInputs }) {
  const users = oddInputs
    ? scopedUsersFor(matrix)
    : assignmentsFor(matrix).map((scopedRoles) => ({ roles: [], scopedRoles }));
  const contexts = oddInputs ? fc.oneof(wellFormedContexts, scopedContexts) : wellFormedContexts;
  const numRuns = matrix.scopes ? (oddInputs ? 60 : 40) : 4;
  return fc.sample(fc.tuple(users, contexts), { seed, numRuns }).map(([user, context]) => ({ user, context }));
}

export function scopedQuestions(matrix, options) {
  return scopedSituations(matrix, options).flatMap(({ user, context }) =>
    matrix.resources.map(({ key }) => ({ user, key, context })),
  );
}
