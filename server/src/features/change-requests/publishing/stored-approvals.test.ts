import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { expect, it } from "vitest";
import { databaseIn } from "../../../platform/db/copy";
import { startBuiltServer } from "../../../testing/built-server";
import { ADMIN, clientOf } from "../../../testing/client";
import { pathOf, team } from "../../../testing/review-team";
import { serverOn } from "../../../testing/test-server";
import { listCallers } from "../../accounts/caller";
import { requireMatrix } from "../../matrices/store";
import { verifyHashChains } from "../../verification/verify-chains";
import { listOpenDrafts } from "../drafts/store";
import { reviewStatusOf } from "../reviews/review-status";
import { publishDraft } from "./publish";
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
  const { db } = serverOn(dataDir);
  const admin = listCallers(db).find(({ email }) => email === ADMIN.email);

  for (const [at, { name, stands }] of SCENARIOS.entries()) {
    const stored = requireMatrix(db, `site-${at}`);
    const [draft] = listOpenDrafts(db, stored);
    expect(reviewStatusOf(db, stored, draft).state, name).toBe(stands ? "approved" : "in-review");
    if (!stands) continue;
    const { provenance } = publishDraft(db, admin, stored.slug, draft.id, {
      reason: "Later",
      revision: draft.revision,
    });
    expect(provenance.approvals, name).toMatchObject([{ authorName: "approver", visitorGains: expect.any(Number) }]);
  }
  expect(verifyHashChains(db).faults).toEqual([]);
});
