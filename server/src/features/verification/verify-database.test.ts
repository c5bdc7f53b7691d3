import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { setCell } from "@rolegrid/shared/edits/edit";
import { describe, expect, it } from "vitest";
import { databaseIn } from "../../platform/db/copy";
import { saveSetting } from "../../platform/db/settings";
import { makeBusyHistory } from "../../testing/busy-history";
import { ADMIN, secretOf } from "../../testing/client";
import { rolegrid } from "../../testing/processes";
import { blogServer, serverOn } from "../../testing/test-server";
import { acceptLink, issueReset } from "../accounts/links";
import { DATA_FOLDER_ACTOR } from "../activity/actor";
import { accountForIdentity } from "../auth/sso-accounts";
import { backUp, restore } from "../backups/backups";
import { runDueDeployments } from "../deployments/scheduler";
import { forgetMember } from "../erasure/forget-member";
import { verifyDatabase } from "./verify-database";

const newFolder = () => mkdtempSync(join(tmpdir(), "rolegrid-test-"));
const unzipped = (path) => gunzipSync(readFileSync(join(import.meta.dirname, path)));

function opened(database) {
  const dataDir = newFolder();
  writeFileSync(databaseIn(dataDir), database);
  return serverOn(dataDir);
}

let current = null;
async function writtenNow() {
  if (current) return current;
  const server = await blogServer();
  await makeBusyHistory(server.app, server, (time) => runDueDeployments(server.db, time));
  current = server.db.$client.serialize();
  return current;
}

function faultsAfter(db, statement) {
  db.$client.exec(`begin; ${statement}`);
  const { faults } = verifyDatabase(db);
  db.$client.exec("rollback");
  return faults.join("\n");
}

const EDITS = [
  [
    "update environments set version = 1 where name = 'production'",
    "production of blog: version is 1, but the activity log says 2.",
  ],
  ["update environments set moves = 0 where name = 'production'", "the number of moves is 0"],
  ["update environments set is_removed = 0", 'qa of blog: status is "in use"'],
  [
    "insert into environments (matrix_id, name, version) values (1, 'live', 3)",
    "live of blog is not in the activity log",
  ],
  ["update deployments set to_version = 1 where status = 'scheduled'", "version is 1, but the activity log says 3"],
  ["update deployments set starts_at = 1 where status = 'scheduled'", 'start is "1970'],
  ["update deployments set status = 'scheduled' where status = 'held'", 'the activity log says "held"'],
  ["update deployments set status = 'scheduled' where status = 'cancelled'", 'the activity log says "cancelled"'],
  ["update deployments set token_id = null", 'origin is "a session"'],
  ["delete from deployments where id = 3", /deployment to production .* was removed/],
  [
    "update matrices set approvals_needed = 0",
    "The matrix blog: the number of approvals needed is 0, but the activity log says 2.",
  ],
  ["update drafts set approvals_needed = 0 where status = 'open'", /Draft .* approvals needed is 0/],
  ["update drafts set author_id = null", "author's account is null"],
  ["update drafts set status = 'discarded' where status = 'open'", 'status is "discarded"'],
  ["update draft_steps set is_edit = 0", 'kind is "update"'],
  ["update remarks set kind = 'approve' where kind = 'request-changes'", 'kind is "approve"'],
  ["update remarks set seen = json_set(seen, '$.effect', 'other') where kind = 'approve'", "the effect that was seen"],
  ["update remarks set id = 99 where id = (select max(id) from remarks where kind = 'approve')", "position is"],
  ["delete from remarks where kind = 'withdraw'", /review event .* was removed/],
  [
    "insert into remarks (draft_id, kind, text, revision, seen, author_name, created_at) select draft_id, kind, text, revision, seen, 'Other', 5 from remarks where kind = 'approve'",
    /review event .* is not in the activity log/,
  ],
  ["delete from follow_ups where kind = 'emergency'", /owed for the emergency .* was removed/],
  [
    "update follow_ups set review = (select review from follow_ups where id = 3) where id = 2",
    'reviewer is "approver"',
  ],
  ["update review_decisions set decision = 'keep'", 'decision is "keep", but the activity log says "revoke".'],
  ["update review_decisions set item_ids = '[9]' where id = 3", "its first items"],
  ["update review_decisions set id = 9 where id = 1", "position is 3"],
  ["update review_decisions set author_name = 'Other'", 'author is "Other"'],
  ["update review_decisions set item_ids = 'not json'", "access reviews of blog cannot be compared"],
  ["delete from review_decisions where decision = 'revoke'", /decision of .* was removed/],
  ["delete from review_items where id = 60", "the number of items is 61"],
  ["update access_reviews set closed_at = null", "closing time is null"],
  ["update access_reviews set reviewers = '[]'", "the list of reviewers is []"],
  ["insert into stagings (id) select staging_id from access_reviews", "Access review 1 of blog was removed."],
  ["update accounts set role = 'admin'", 'approver@example.com: role is "admin"'],
  ["update accounts set disabled_at = null", 'former@example.com: status is "enabled"'],
  ["update accounts set email = 'other@example.com' where name = 'approver'", "other@example.com is not in the"],
  ["update matrix_roles set role = 'admin'", '["admin in blog"]'],
  ["update credentials set provider_id = 'oidc'", 'single sign-on is "on"'],
  ["delete from second_factors", 'two-factor sign-in is "off"'],
  [`update tokens set scopes = '["deploy"]'`, "the list of scopes"],
  ["update tokens set expires_at = expires_at + 1", "expiry is"],
  ["update tokens set matrix_id = null", "matrix is null"],
  [
    "insert into tokens (user_id, name, hash, scopes, created_at, expires_at) select actor_id, 'ci', 'x', '[\"read\"]', at, at + 90 * 86400000 from activity where action = 'token.create' and actor_name = 'former'",
    /token "ci" .* is not in the activity log/,
  ],
  ["update links set role = 'admin'", 'invited@example.com: role is "admin"'],
  ["update links set kind = 'reset', email = 'admin@example.com'", "reset link for admin@example.com is not in the"],
  ["update settings set value = replace(value, 'viewer', 'admin') where key = 'sso-groups'", "groups to roles"],
  ["delete from settings where key = 'mail'", "The mail server was removed."],
  ["update webhooks set events = '[]'", "Webhook 2: the list of events"],
  ["update dismissals set finding_id = 'other'", '"other" in blog is not in the activity log'],
];

const EDITS_THAT_NEED_A_NEWER_LOG = [
  ["update remarks set seen = json_remove(seen, '$.hashVersion')", "the version of that effect's hash is null"],
  ["update matrices set slug = 'other'", 'slug is "other"'],
  ["update tokens set hash = 'known' where id = 2", "the digest of its secret"],
  ["update links set hash = 'known'", "the digest of its secret"],
  ["update deployments set token_id = 2 where token_id is not null", "token is 2"],
  ["update review_decisions set item_ids = json_set(item_ids, '$[60]', 1) where id = 1", "the digest of its items"],
  ["update review_items set role = 'reader' where id = 60", "the digest of its items"],
  ["update access_reviews set reviewers = json_set(reviewers, '$[0].id', 'other')", "reviewers' accounts"],
];

// The fixture is what `makeBusyHistory` left on a server of that release.
describe.each([
  ["this release", writtenNow, [...EDITS, ...EDITS_THAT_NEED_A_NEWER_LOG]],
  ["release 0.1.0", () => unzipped("busy-history-0.1.0.db.gz"), EDITS],
])("verifying data written by %s", (_release, written, edits) => {
  it("finds no fault, also after a restore has held what was scheduled", async () => {
    const { db, dataDir } = opened(await written());
    expect(verifyDatabase(db).faults).toEqual([]);
    const restored = newFolder();
    restore(restored, backUp(dataDir), {});
    expect(verifyDatabase(serverOn(restored).db).faults).toEqual([]);
  });

  it("finds no fault after a password reset, single sign-on, and a deployment that was waiting", async () => {
    const { db } = opened(await written());
    saveSetting(db, "address", "http://localhost");
    const link = issueReset(db, DATA_FOLDER_ACTOR, ADMIN.email);
    const identity = { subject: "1", name: "Invited", email: "Invited@example.com", groups: ["staff"] };
    accountForIdentity(db, identity, null);
    accountForIdentity(db, { ...identity, groups: [] }, null);
    runDueDeployments(db, Date.UTC(2998, 0, 1, 1));
    expect(verifyDatabase(db).faults).toEqual([]);
    await acceptLink(db, { secret: secretOf(link), password: ADMIN.password });
    expect(verifyDatabase(db).faults).toEqual([]);
  });

  it("finds no fault after a revoked member is erased, and still reports a changed decision", async () => {
    const { db } = opened(await written());
    forgetMember(db, DATA_FOLDER_ACTOR, "blog", { id: "m7", also: [] }, { seesWholeInstall: true });
    expect(verifyDatabase(db).faults).toEqual([]);
    expect(faultsAfter(db, "update review_decisions set decision = 'keep' where id = 3")).toContain('says "revoke"');
  });

  it("reports each edit of the database", async () => {
    const { db } = opened(await written());
    for (const [statement, fault] of edits) expect.soft(faultsAfter(db, statement), statement).toMatch(fault);
  });
});

it("finds no fault in the frozen data of release 0.1.0", () => {
  expect(verifyDatabase(opened(unzipped("../../platform/db/releases/0.1.0/rolegrid.db.gz")).db).faults).toEqual([]);
});

it("reports a version that was published while its draft needed no approval, though the row was put back", async () => {
  const { db, put, draft, publish } = await blogServer();
  await put("/matrices/blog/approvals", { approvalsNeeded: 1 });
  const unapproved = await draft(setCell("delete", "reader", "allow"));
  db.$client.exec("update drafts set approvals_needed = 0");
  await publish(unapproved);
  db.$client.exec("update drafts set approvals_needed = 1");
  expect(verifyDatabase(db).faults).toEqual([
    "blog v2: the number of approvals needed is 0, but the activity log says 1.",
  ]);
});

it("makes verify exit 1 for a row that the log contradicts", async () => {
  const { dataDir, db } = await blogServer();
  db.$client.exec("update environments set version = 1 where name = 'production'");
  expect(await rolegrid(`verify --data ${dataDir}`)).toMatchObject({
    status: 1,
    stdout: "The environment production of blog: version is 1, but the activity log says null.\n",
  });
});
