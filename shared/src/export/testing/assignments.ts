import fc from "fast-check";
import { expect, it } from "vitest";
import { heldRole } from "../../access/hierarchy";
import { unique } from "../../collections";
import { matrixOf } from "../../testing/matrices";
import { tableSql } from "../sql/schema";
import { writeSql } from "../sql/sql";
import { VERSIONS } from "../sql/tables";
import { assign, assignmentsIn, expectToHold, sorted } from "./databases";
import { readyQueries, scopedRows } from "./scoped-rows";
import { BLOG, releasedSql, SHOP } from "./shop";

const USERS = ["ann", "bob", "cy"];
const pick = (items, number) => items[number % items.length];

/** Each version adds, drops, merges or renames roles. No key is used twice, and a successor inherits the list. */
function historyOf(changes) {
  let added = 0;
  const fresh = () => ({ key: `r${added++}`, replaces: [] });
  let roles = [fresh(), fresh(), fresh(), fresh()];
  return [[], ...changes].map((edits, version) => {
    for (const [kind, first, second] of edits) {
      const gone = pick(roles, first);
      const others = roles.filter((role) => role !== gone);
      const heir = kind === "rename" ? fresh() : pick(others, second);
      if (kind === "add" || others.length < 2) roles = [...roles, fresh()];
      else if (kind === "drop") roles = others;
      else {
        const replaces = [...heir.replaces, gone.key, ...gone.replaces];
        roles = [...others.filter((role) => role !== heir), { ...heir, replaces }];
      }
    }
    const entries = roles.map(({ key, replaces }) => [key, replaces.length > 0 ? { replaces } : {}]);
    return matrixOf(Object.fromEntries(entries), { read: {}, [`page${version}`]: { [roles[0].key]: "allow" } });
  });
}

const edit = fc.tuple(fc.constantFrom("add", "drop", "merge", "merge", "rename"), fc.nat(), fc.nat());
const histories = fc.array(fc.array(edit, { maxLength: 3 }), { minLength: 4, maxLength: 4 }).map(historyOf);
const runs = fc.array(
  fc.record({ target: fc.nat(), runner: fc.nat(), toggles: fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 4 }) }),
  { minLength: 14, maxLength: 14 },
);

/** How the tests read and write user_roles. `scopedRows` gives the same for scoped_user_roles. */
const GLOBAL_ROWS = {
  assign: ({ run }, user, role) => run(assign(`'${user}'`, role)),
  revoke: ({ run }, user, role) =>
    run(
      `DELETE FROM user_roles WHERE user_id = '${user}' AND role_id IN (SELECT id FROM roles WHERE role_key = '${role}')`,
    ),
  list: ({ rows }) => rows("SELECT user_id, role_key FROM user_roles LEFT JOIN roles ON id = role_id"),
};

const inOrgs = (matrix) => ({
  ...matrix,
  scopes: [{ key: "org" }],
  resources: matrix.resources.map((row) => ({ ...row, scope: "org" })),
});
const SCOPED_SHOP = Object.fromEntries(Object.entries(SHOP).map(([name, matrix]) => [name, inOrgs(matrix)]));

/**
 * The expected roles come from the engine, which resolves the keys as first assigned against the current version.
 * A run goes to a neighbouring version, or to any that the database has held.
 */
async function followModel({ open, runners, dialect, table = GLOBAL_ROWS }, versions, start, steps) {
  const database = await open();
  await database.run(writeSql(versions[start], { dialect, userIdType: "text" }));
  let [at, assigned] = [start, []];
  const seen = new Set([start]);
  const log = [...versions.map(({ roles }, number) => `${number}: ${JSON.stringify(roles)}`), `start at ${start}`];
  const roleOf = (key) => heldRole(versions[at].roles, key)?.key;
  for (const { target, runner, toggles } of steps) {
    const pairs = toggles.map(([user, role]) => `${pick(USERS, user)} ${pick(versions[at].roles, role).key}`);
    for (const [user, role] of unique(pairs).map((pair) => pair.split(" "))) {
      const others = assigned.filter(([holder, key]) => holder !== user || roleOf(key) !== role);
      const isHeld = others.length < assigned.length;
      await (isHeld ? table.revoke : table.assign)(database, user, role);
      log.push(`${isHeld ? "-" : "+"}${user}:${role}`);
      assigned = isHeld ? others : [...assigned, [user, role]];
    }
    const from = versions[at];
    at = pick(
      [at + 1, at + 1, at - 1, ...seen].filter((next) => versions[next]),
      target,
    );
    seen.add(at);
    log.push(`run ${at} as ${pick(Object.keys(runners), runner)}`);
    await pick(Object.values(runners), runner)(database, versions[at], from);
    const expected = assigned.map(([user, key]) => [user, roleOf(key)]).filter(([, role]) => role);
    expect(sorted(await table.list(database)), log.join("\n")).toEqual(unique(sorted(expected)));
  }
  await expectToHold(database, versions[at]);
}

const HOLDERS = "aud:auditor both:auditor both:admin boss:admin tmp:temp";
const MERGED = "aud:admin both:admin boss:admin";

/** A step is a version to run, `+user:role` or `-user:role` for the application, or `= user:role …` to expect. */
const SCENARIOS = {
  "a merge is undone, also for someone who held both": ["merged", `= ${MERGED}`, "first", `= ${HOLDERS}`],
  "a role of the newer version survives a rollback": [
    ...["merged", "+sue:support", "first", `= ${HOLDERS}`],
    ...["merged", `= ${MERGED} sue:support`],
  ],
  "a rollback passes over several versions": ["merged", "edited", "first", `= ${HOLDERS}`],
  "a rollback passes over versions that the database met before its target": [
    ...["merged", "edited", "first", "oneSplit", "first", "merged", "edited", "oneSplit"],
    `= ${HOLDERS}`,
  ],
  "a revoked or changed successor gives nothing back": [
    ...["merged", "-aud:admin", "+aud:clerk", "-both:admin", "first"],
    "= aud:clerk boss:admin tmp:temp",
  ],
  "a role revoked after a rollback stays revoked": [
    ...["merged", "first", "-aud:auditor", "-tmp:temp", "merged", "= both:admin boss:admin"],
    ...["first", "= both:auditor both:admin boss:admin"],
  ],
  "a successor that was revoked and given again is the user's own": [
    ...["merged", "-aud:admin", "edited", "+aud:admin", "first"],
    "= aud:admin both:auditor both:admin boss:admin tmp:temp",
  ],
  "a role that returns in the next run has its holders": ["merged", "withTemp", `= ${MERGED} tmp:temp`],
  "a later role of the same key has none, however often the versions are replayed": [
    ...["merged", "edited", "withTemp", `= ${MERGED}`, "edited", "merged", "first", `= ${HOLDERS}`],
    ...["merged", "edited", "withTemp", `= ${MERGED}`],
  ],
  "a successor stays while another move leads to it": [
    ...["+aud:clerk", "twoMerged", "oneSplit", `= ${HOLDERS} aud:admin`],
    ...["first", `= ${HOLDERS} aud:clerk`],
  ],
};

const pairsIn = (text) => text.split(" ").map((pair) => pair.split(":"));
const assignAll = (text) => pairsIn(text).map(([user, role]) => assign(`'${user}'`, role));

async function expectHolders(database, text, label, table = GLOBAL_ROWS) {
  expect(sorted(await table.list(database)), label).toEqual(sorted(pairsIn(text)));
}

async function followStory({ open, dialect, table = GLOBAL_ROWS, shop = SHOP }, steps, runners, label) {
  const database = await open();
  await database.run(writeSql(shop.first, { dialect, userIdType: "text" }));
  for (const pair of pairsIn(HOLDERS)) await table.assign(database, ...pair);
  let [held, count] = [shop.first, 0];
  for (const step of steps) {
    if (step.startsWith("=")) await expectHolders(database, step.slice(2), label, table);
    else if (step.startsWith("+")) await table.assign(database, ...step.slice(1).split(":"));
    else if (step.startsWith("-")) await table.revoke(database, ...step.slice(1).split(":"));
    else {
      const runner = pick(runners, count++);
      await runner(database, shop[step], held);
      held = shop[step];
    }
  }
}

async function upgradeReleased({ open, dialect, needsSchema }, runner) {
  const released = async (...later) => {
    const database = await open();
    for (const sql of [releasedSql(dialect, "first"), ...assignAll(HOLDERS), ...later]) await database.run(sql);
    // What the ORM's own migration would add.
    if (needsSchema) await database.run(tableSql(VERSIONS, { dialect, prefix: "" }).statements[0]);
    return database;
  };
  let database = await released("ALTER TABLE user_roles ADD COLUMN granted_by TEXT");
  await runner(database, SHOP.merged, SHOP.first);
  await expectHolders(database, MERGED);
  await expectToHold(database, SHOP.merged);
  await runner(database, SHOP.first, SHOP.merged);
  await expectHolders(database, HOLDERS);

  database = await released(releasedSql(dialect, "migration"));
  await runner(database, SHOP.first, SHOP.merged);
  await expectHolders(database, HOLDERS);

  database = await released();
  await expectStop(database, () => runner(database, BLOG), /another matrix/);
  await expectToHold(database, SHOP.first);
}

async function expectStop(database, run, message) {
  const before = await assignmentsIn(database);
  await expect(async () => run()).rejects.toThrow(message);
  // A driver leaves the file's transaction open after an error, and an ORM does not.
  await Promise.resolve()
    .then(() => database.run("ROLLBACK"))
    .catch(() => {});
  expect(await assignmentsIn(database)).toEqual(before);
}

async function stopForAnotherMatrix({ open, dialect }, runner) {
  const database = await open();
  await database.run(writeSql(SHOP.first, { dialect, userIdType: "text" }));
  await database.run(assign("'cy'", "clerk"));
  for (const other of [BLOG, SHOP.renamed]) await expectStop(database, () => runner(database, other), /--prefix/);
  await expectToHold(database, SHOP.first);
  await database.run("UPDATE rolegrid_versions SET matrix_name = 'Store'");
  await runner(database, SHOP.renamed);
  await expectToHold(database, SHOP.renamed);
}

/** The SQL files refuse more, which ../sql/clients.test.ts shows. */
async function stopAtOwnTable({ open, dialect }, runner) {
  const database = await open();
  await database.run(writeSql(SHOP.first, { dialect, userIdType: "text" }));
  await database.run("ALTER TABLE role_permissions RENAME COLUMN permission_id TO action_id");
  await expectStop(database, () => runner(database, SHOP.merged), /--prefix/);
  expect(await database.rows("SELECT action_id FROM role_permissions")).toHaveLength(1);
}

/** Each goes through versions without scopes, whose files do not know of the scoped tables. */
const UNSCOPED_SCENARIOS = {
  "a version without scopes drops roles": ["plainMerged", "first", `= ${HOLDERS}`],
  "the moves that a version without scopes skipped are made later, and undone": [
    ...["plainMerged", "edited", `= ${MERGED}`],
    ...["plainFirst", "first", `= ${HOLDERS}`],
  ],
  "a rollback leads through a version without scopes": ["merged", "plainFirst", "first", `= ${HOLDERS}`],
};

async function addAndRemoveScopes({ open, dialect, table, needsSchema }, runner) {
  const database = await open();
  await database.run(
    needsSchema ? writeSql(SCOPED_SHOP.first, { dialect, userIdType: "text" }) : releasedSql(dialect, "first"),
  );
  for (const statement of assignAll(HOLDERS)) await database.run(statement);
  await runner(database, SCOPED_SHOP.merged, SHOP.first);
  await expectHolders(database, MERGED);

  await table.assign(database, "aud", "admin");
  await table.assign(database, "sue", "clerk");
  const { may } = readyQueries(database, SCOPED_SHOP.merged, { dialect });
  const answers = async () => [
    await may("u", "order:read", { org: "acme" }),
    await may("u", "order:read", { org: "x" }),
  ];
  expect(await answers()).toEqual([true, false]);
  await expectStop(database, () => runner(database, SCOPED_SHOP.renamed), /another matrix/);
  await runner(database, SHOP.merged, SCOPED_SHOP.merged);
  expect(await answers()).toEqual([false, false]);
  await runner(database, SCOPED_SHOP.merged, SHOP.merged);
  expect(await answers()).toEqual([true, false]);
}

/**
 * The suite for every seed and migration. `prepare(matrices)` gives `open()` for an empty database, and `runners`:
 * functions of the database, the version to reach and, where it is known, the version that the database holds.
 */
export function itKeepsAssignments({ dialect, numRuns, prepare, needsSchema = true }) {
  it("keeps, moves and gives back roles in each scenario, upgrades the last release, and refuses a database that holds another matrix", async () => {
    const target = { dialect, needsSchema, ...prepare([...Object.values(SHOP), BLOG]) };
    const runners = Object.entries(target.runners);
    for (const [name, runner] of runners) {
      for (const [title, steps] of Object.entries(SCENARIOS)) {
        // A scenario with two runs is tried with every pair of runners.
        const partners = steps.filter((step) => step in SHOP).length === 2 ? runners : [[name, runner]];
        for (const [other, next] of partners)
          await followStory(target, steps, [runner, next], `${title}: ${name}, ${other}`);
      }
      await upgradeReleased(target, runner);
      await stopForAnotherMatrix(target, runner);
      await stopAtOwnTable(target, runner);
    }
  });

  it("gives each user the roles that the engine gives, over random histories, runs and assignments", async () => {
    const samples = fc.sample(histories, { seed: 1, numRuns: Math.ceil(Math.sqrt(numRuns)) });
    const target = { dialect, ...prepare(samples.flat()) };
    // Shrinking would run a database thousands of times, so a failure prints its steps instead.
    for (const [history, start, steps] of fc.sample(fc.tuple(fc.nat(), fc.nat(2), runs), { seed: 20261217, numRuns }))
      await followModel(target, pick(samples, history), start, steps);
  });

  it("does the same for scoped assignments, also through versions without scopes", async () => {
    const versions = fc.sample(histories, { seed: 2, numRuns: 1 })[0].map(inOrgs);
    const shop = { ...SCOPED_SHOP, plainFirst: SHOP.first, plainMerged: SHOP.merged };
    const table = scopedRows(dialect);
    const target = { dialect, needsSchema, table, shop, ...prepare([...Object.values(shop), ...versions]) };
    const runners = Object.values(target.runners);
    const stories = Object.entries({ ...SCENARIOS, ...UNSCOPED_SCENARIOS });
    for (const [at, [title, steps]] of stories.entries())
      await followStory(target, steps, [pick(runners, at), pick(runners, at + 1)], title);
    for (const runner of runners) await addAndRemoveScopes(target, runner);
    for (const [start, steps] of fc.sample(fc.tuple(fc.nat(2), runs), { seed: 1, numRuns: Math.ceil(numRuns / 5) }))
      await followModel(target, versions, start, steps);
  });
}
