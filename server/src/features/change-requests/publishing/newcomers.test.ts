import { updateItem } from "@rolegrid/shared/edits/edit";
import { expect, it } from "vitest";
import { outbox } from "../../../platform/db/schema";
import { saveSetting } from "../../../platform/db/settings";
import { team } from "../../../testing/review-team";

const flags = [updateItem("roles", "editor", { anonymous: true }), updateItem("roles", "reader", { default: true })];
const counts = { visitorLosses: 0, visitorGains: 2, newUserLosses: 0, newUserGains: 1 };

it("keeps what visitors and new users gain with the approval, the version and the activity", async () => {
  const { approved, review, publish, activity } = await team();
  const change = await approved(...flags);
  expect((await review(change)).approvals).toMatchObject([{ ...counts, membersGaining: 0 }]);
  expect((await publish(change)).body.provenance).toMatchObject({ approvals: [counts], newcomers: counts });
  for (const action of ["review.approve", "version.publish"])
    expect(await activity(action)).toMatchObject([{ details: counts }]);
});

it("reports those gains in mail, webhooks and Slack, for a request, an approval and a version", async () => {
  const { approved, publish, post, db } = await team({ allowedAddresses: ["127.0.0.1"] });
  // Nothing here sends what is in the outbox.
  saveSetting(db, "mail", { host: "127.0.0.1", port: 9, from: "rolegrid@example.com" });
  for (const format of ["standard", "slack"]) await post("/webhooks", { url: "http://127.0.0.1:9/hook", format });
  await publish(await approved(...flags));

  const messages = db.select().from(outbox).all();
  const [standard, worded] = [true, false].map((isStandard) =>
    messages.filter(({ body }) => body.startsWith('{"type"') === isStandard),
  );
  expect(standard.map(({ body }) => JSON.parse(body))).toMatchObject(
    ["review.requested", "review.approved", "version.published"].map((type) => ({ type, data: counts })),
  );
  expect(worded.map(({ webhookId }) => (webhookId ? "slack" : "mail")).join()).toBe(
    "slack,mail,slack,mail,slack,mail,mail",
  );
  for (const { body } of worded) expect(body).toContain("Visitors gain 2 permissions. New users gain 1 permission.");
});
