// If any function of an export answers differently, the comparison reports it. The exports really run here.
import fc from "fast-check";
import { expect, it } from "vitest";
import { ITEM_SCHEMAS } from "../matrix/schema";
import { check } from "../testing/arbitraries";
import { editedSites, FIELDS } from "../testing/edited-sites";
import { differingAnswers } from "../testing/probes";
import { changesAnything, compareMatrices, directionsOf, opensToPublic } from "./compare";
import { newcomerCountsOf } from "./newcomers";

const COUNTS = {
  visitor: { loss: "visitorLosses", gain: "visitorGains" },
  newUser: { loss: "newUserLosses", gain: "newUserGains" },
};

/** A renamed role is compared with what it was called, so its new key is no gain for those who had the old one. */
function isRenaming({ before, after }, { check, argument, direction }) {
  const isKnown = before.roles.some(({ key, replaces = [] }) => [key, ...replaces].includes(argument));
  const role = after.roles.find(({ key, replaces = [] }) => [key, ...replaces].includes(argument));
  const hadKey = before.roles.some(({ key }) => role?.replaces?.includes(key));
  return ["hasRole", "canManageRole"].includes(check) && direction === "gain" && !isKnown && hadKey;
}

/** Whom the comparison names as losing or gaining by a check. */
function claimsIn({ addresses, policies, heldRoles, manageable }) {
  const changes = [
    ...addresses.map((change) => ["proxy", change]),
    ...policies.map((change) => [change.export === "casl" ? "casl" : "policies", change]),
    ...heldRoles.map((change) => ["hasRole", change]),
    ...manageable.map((change) => ["canManageRole", change]),
  ];
  const claims = (affected, check, direction) =>
    [...affected.roles, ...Object.keys(COUNTS).filter((user) => affected[user])].map(
      (user) => `${user} ${check} ${direction}`,
    );
  return changes.flatMap(([check, { lost, gained }]) => [
    ...claims(lost, check, "loss"),
    ...claims(gained, check, "gain"),
  ]);
}

/** Those who are named without cause, and those who are not though no cell or level explains their answer. */
function misnamed(sides, comparison, answers) {
  const textOf = ({ user, check, direction }) => `${user} ${check} ${direction}`;
  const [claims, found] = [new Set(claimsIn(comparison)), new Set(answers.map(textOf))];
  const toldByCells = new Set(answers.filter(({ check }) => check === "can").map(({ user }) => user));
  const due = answers
    .filter(({ user, check }) => !/[+@]/.test(user) && !toldByCells.has(user) && check !== "canManageRole")
    .filter((answer) => !isRenaming(sides, answer))
    // CASL gets an entry of its own only where it differs from `policies`.
    .filter((answer) => answer.check !== "casl" || !claims.has(textOf({ ...answer, check: "policies" })));
  return [...[...claims].filter((claim) => !found.has(claim)), ...due.map(textOf).filter((text) => !claims.has(text))];
}

it("edits every field", () => {
  for (const [list, fields] of Object.entries(FIELDS))
    expect(Object.keys(fields)).toEqual(Object.keys(ITEM_SCHEMAS[list].shape));
  for (const [field, values] of Object.values(FIELDS).flatMap(Object.entries))
    expect(new Set(fc.sample(values, { seed: 1 })).size, `${field} needs values in edited-sites.ts`).toBeGreaterThan(1);
});

it("reports every answer that differs, in its direction, as public where a visitor gains, and no others", {
  timeout: 300_000,
}, async () => {
  const unseenByCan = new Set();
  const seenOnlyInScopes = new Set();
  let onlyWithOpenProxy = 0;
  await check(
    fc.asyncProperty(editedSites, async (sides) => {
      const comparison = compareMatrices(sides.before, sides.after);
      const [directions, counts] = [directionsOf(comparison), newcomerCountsOf(comparison)];
      const isPublic = opensToPublic(comparison);
      const withAnySetting = await differingAnswers(sides.before, sides.after);
      // Losses and gains assume the default `unlisted` setting. With the others, the change only has to be reported.
      const answers = withAnySetting.filter(({ check }) => check !== "openProxy");
      if (answers.length === 0 && withAnySetting.length > 0) {
        expect(changesAnything(comparison)).toBe(true);
        onlyWithOpenProxy++;
      }

      const isReported = ({ user, direction }) =>
        directions[direction] &&
        (!COUNTS[user] || counts[COUNTS[user][direction]] > 0) &&
        (user !== "visitor" || direction === "loss" || isPublic);
      expect(answers.find((answer) => !isReported(answer) && !isRenaming(sides, answer))).toBeUndefined();

      // The probes try every path, but not every way to meet a condition.
      if (sides.before.conditions.length + sides.after.conditions.length === 0) {
        expect(misnamed(sides, comparison, answers)).toEqual([]);
      }

      if (answers.every(({ user }) => user.includes("@"))) for (const { check } of answers) seenOnlyInScopes.add(check);
      if (!answers.some(({ check }) => check === "can"))
        for (const { check, direction } of answers) unseenByCan.add(`${check} ${direction}`);
    }),
    750,
  );
  // Otherwise the edits are too tame to prove anything.
  expect(onlyWithOpenProxy).toBeGreaterThan(0);
  expect([...seenOnlyInScopes]).toEqual(expect.arrayContaining(["can", "hasRole", "canManageRole", "policies"]));
  const checks = ["canManageRole", "casl", "hasRole", "policies", "proxy"];
  expect([...unseenByCan].sort()).toEqual(checks.flatMap((check) => [`${check} gain`, `${check} loss`]));
});
