import fc from "fast-check";
import { expect, it } from "vitest";
import { levelOf } from "../../access/access";
import { decide } from "../../access/decide";
import { accessOf } from "../../access/resolver";
import { PRESET_CONDITIONS } from "../../matrix/presets";
import { emptyMatrix } from "../../matrix/schema";
import { AWKWARD_KEYS, facts, matrices } from "../../testing/arbitraries";
import { matrixOf } from "../../testing/matrices";
import { scopedQuestions, scopedSamples } from "./scoped-questions";

const HOSTILE_TEXT = "*/ '\n\r\u2028\0\\";

const EDGE_CASES = [
  emptyMatrix("Empty"),
  matrixOf({ admin: { name: HOSTILE_TEXT } }, { "line\u2028break": { admin: "allow" } }, { name: HOSTILE_TEXT }),
  // The random conditions seldom hold, and these often do.
  matrixOf(
    { admin: { anonymous: true }, Admin: {} },
    { edit: { admin: ["own"], Admin: ["listed", "tagged"] }, read: { admin: ["hostile"], Admin: "allow" } },
    {
      conditions: [
        PRESET_CONDITIONS.own,
        { key: "listed", when: { attr: "record.size", op: "in", value: [1, "1", "u1", true, null] } },
        { key: "tagged", when: { attr: "record.tags", op: "contains", ref: "user.id" } },
        { key: "hostile", when: { attr: "record.__proto__.*/", op: "eq", value: HOSTILE_TEXT } },
      ],
    },
  ),
];

export const sampleMatrices = (numRuns) => [...EDGE_CASES, ...fc.sample(matrices, { seed: 1, numRuns })];

/** The lists of role keys that are asked about: none, all, each alone, and a pair. */
export const holdingsIn = (matrix) => [
  [],
  AWKWARD_KEYS,
  ...AWKWARD_KEYS.map((key) => [key]),
  matrix.roles.slice(0, 2).map(({ key }) => key),
];

function questionsAbout(matrix, seed, situations) {
  const keys = [...matrix.resources.map(({ key }) => key), "unknown"];
  const owner = { user: { id: "u1" }, record: { ownerId: "u1" }, request: { time: "2026-03-02T10:00:00Z" } };
  return [owner, ...fc.sample(facts, { seed, numRuns: situations })].flatMap(({ user, ...context }) =>
    [null, ...holdingsIn(matrix).map((roles) => ({ ...user, roles }))].flatMap((subject) =>
      keys.map((key) => ({ user: subject, key, context })),
    ),
  );
}

/** For a target that answers one question at a time. */
export const oneByOne = (can) => (questions) => questions.map(({ user, key, context }) => can(user, key, context));

/** The random questions must include this many whose answer depends on a scoped role, or they prove little. */
const MIN_DECIDED_BY_ASSIGNMENTS = 20;

/** For each value of the option `scopedRoles`, the assignments that the target must honour. */
const HONOURED = {
  all: () => true,
  global: (assignment) => Object.keys(assignment.scope ?? {}).length === 0,
  none: () => false,
};

const keeping = (user, isKept) =>
  user?.scopedRoles ? { ...user, scopedRoles: user.scopedRoles.filter(isKept) } : user;

/**
 * The suite for every target that enforces access.
 * `install` runs the export of each matrix in turn, and yields one or both of:
 * `accessOf(roles, key)`, and `answer(questions)`, which gives a boolean for each `{ user, key, context }`.
 * A target that leaves some conditions undecided also yields `decides(conditionKey)`, and must deny by the others.
 * `scopedRoles` says which of a user's assignments the target honours. It must give the others nothing.
 * `oddInputs` adds malformed assignments, ids that are not text, unreadable times, and ids that the record gives.
 */
export function itKeepsTheContract({
  install,
  numRuns,
  situations = 8,
  outcomes = [true, false],
  scopedRoles = "none",
  oddInputs = false,
}) {
  it("gives the engine's answer to every question", async () => {
    const scopedRuns = Math.ceil(numRuns / 3);
    const samples = [...sampleMatrices(numRuns - scopedRuns), ...scopedSamples(scopedRuns - 1)];
    let decidedByAssignments = 0;
    const [levels, conditionalOutcomes] = [new Set(), new Set()];
    let at = 0;
    for await (const { accessOf: levelIn, answer, decides = () => true } of install(samples)) {
      const matrix = samples[at++];
      for (const { key } of levelIn ? [...matrix.resources, { key: "unknown" }] : []) {
        const expected = holdingsIn(matrix).map((roles) => levelOf(accessOf(matrix, roles, key)));
        expect(holdingsIn(matrix).map((roles) => levelIn(roles, key))).toEqual(expected);
      }
      const questions = [
        ...questionsAbout(matrix, at, matrix.scopes ? 0 : situations),
        ...scopedQuestions(matrix, { seed: at, oddInputs }),
      ];
      const answers = await answer(questions);
      const wrong = questions.filter(({ user, key, context }, position) => {
        const { access, conditions } = decide(matrix, keeping(user, HONOURED[scopedRoles]), key, context);
        if (user?.scopedRoles && decidedByAssignments < MIN_DECIDED_BY_ASSIGNMENTS) {
          const [all, none] = [HONOURED.all, HONOURED.none].map((kept) =>
            decide(matrix, keeping(user, kept), key, context),
          );
          if (all.allowed !== none.allowed) decidedByAssignments++;
        }
        const allowed = access === "allow" || conditions.some(({ key, holds }) => holds && decides(key));
        levels.add(levelOf(access));
        if (conditions.length > 0) conditionalOutcomes.add(allowed);
        return answers[position] !== allowed;
      });
      expect(wrong.slice(0, 3), JSON.stringify(matrix)).toEqual([]);
    }
    expect(at).toBe(samples.length);
    expect(decidedByAssignments).toBe(MIN_DECIDED_BY_ASSIGNMENTS);
    expect(levels).toEqual(new Set(["allow", "conditional", "deny"]));
    expect(conditionalOutcomes).toEqual(new Set(outcomes));
  });
}
