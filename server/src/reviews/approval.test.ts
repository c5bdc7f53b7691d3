import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { expect, it } from "vitest";
import { listCallers } from "../accounts/caller";
import { verifyRecord } from "../activity/verify";
import { listOpenDrafts } from "../changes/drafts";
import { publishDraft } from "../changes/publish";
import { databaseIn } from "../db/copy";
import { requireMatrix } from "../matrices/matrices";
import { startBuiltServer } from "../testing/built-server";
import { ADMIN, clientOf } from "../testing/client";
import { pathOf, team } from "../testing/review-team";
import { serverOn } from "../testing/test-server";
import { standingOf } from "./standing";
import { RELEASED_APPROVALS, SCENARIOS } from "./testing/released-approvals";

it("keeps an approval through a restart", async () => {
  const { approved, publish, dataDir, cookies } = await team();
  const rule = { key: "r", type: "never", roles: ["reader"], resources: ["delete"] };
  await publish(await approved(addItem("rules", rule)));
  await publish(await approved(updateItem("rules", "r", { description: "" }), setCell("read", "author", "deny")));
  const change = await approved(setCell("delete", "author", "allow"));
  const restarted = clientOf(await startBuiltServer(dataDir), { cookie: [...cookies.values()].join("; ") });
  expect((await restarted.get(`${pathOf(change)}/review`)).body.state).toBe("approved");
});

it("keeps the approvals of release 0.1.0, unless the change has come to do something else", () => {
  const dataDir = mkdtempSync(join(tmpdir(), "rolegrid-test-"));
  writeFileSync(databaseIn(dataDir), gunzipSync(readFileSync(RELEASED_APPROVALS)));
  const { store } = serverOn(dataDir);
  const admin = listCallers(store).find(({ email }) => email === ADMIN.email);

  for (const [at, { name, stands }] of SCENARIOS.entries()) {
    const stored = requireMatrix(store, `site-${at}`);
    const [draft] = listOpenDrafts(store, stored);
    expect(standingOf(store, stored, draft).state, name).toBe(stands ? "approved" : "in-review");
    if (!stands) continue;
    const { provenance } = publishDraft(store, admin, stored.slug, draft.id, {
      reason: "Later",
      revision: draft.revision,
    });
    expect(provenance.approvals, name).toMatchObject([{ authorName: "approver", visitorGains: expect.any(Number) }]);
  }
  expect(verifyRecord(store).faults).toEqual([]);
});
