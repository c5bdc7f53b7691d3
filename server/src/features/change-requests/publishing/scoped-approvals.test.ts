import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { afterEach, expect, it, vi } from "vitest";
import { MINUTE } from "../../../platform/durations";
import { bodyOf } from "../../../testing/client";
import { inTeam, TEAMS, teamsServer } from "../../../testing/teams-server";

afterEach(() => vi.useRealTimers());

const REVOKE = setCell("post:delete", "member", "deny");

async function withApprover() {
  const server = await teamsServer();
  const approver = await server.join("approver");
  return {
    ...server,
    review: ({ id }) => server.read(`drafts/${id}/review`),
    async approved(...edits) {
      const draft = await server.draft(...edits);
      await bodyOf(server.post(`${TEAMS}/drafts/${draft.id}/review`, { reason: "Please" }));
      await bodyOf(
        approver.post(`${TEAMS}/drafts/${draft.id}/verdict`, { verdict: "approve", revision: draft.revision }),
      );
      return draft;
    },
  };
}

it("counts and tells the admin of one team who loses access as a member of another", async () => {
  const { approved, review, publish, post } = await withApprover();
  const draft = await approved(REVOKE);
  expect((await review(draft)).approvals).toMatchObject([{ membersLosing: 1 }]);
  expect((await publish(draft)).body).toMatchObject({ membersLosing: 1, membersGaining: 0 });
  const between = { from: 1, to: 2, when: "Now", why: "Risk" };
  expect((await post(`${TEAMS}/notices/preview`, between)).body.notices).toMatchObject([
    { names: ["Ann"], text: expect.stringContaining("post:delete in b") },
  ]);
});

it("voids an approval when the same person comes to lose in another location", async () => {
  const { approved, review, publish, draft, save } = await withApprover();
  await save({ id: "ann", scopedRoles: [inTeam("member", "a"), inTeam("helper", "a"), inTeam("member", "b")] });
  await bodyOf(publish(await draft(setCell("post:delete", "helper", "allow"))));
  const change = await approved(REVOKE);
  await bodyOf(publish(await draft(setCell("site:configure", "helper", "allow"))));
  expect((await review(change)).state).toBe("approved");
  await bodyOf(publish(await draft(setCell("post:delete", "helper", "deny"))));
  expect((await review(change)).state).toBe("in-review");
});

it("voids an approval when its row comes to have another scope, or its rescoped row other cells", async () => {
  const { approved, review, publish, draft } = await withApprover();
  const grant = await approved(setCell("team:delete", "helper", "allow"));
  const rescope = await approved(updateItem("resources", "site:configure", { scope: "team" }));
  await bodyOf(publish(await draft(updateItem("resources", "team:delete", { scope: "project" }))));
  expect([(await review(grant)).state, (await review(rescope)).state]).toEqual(["in-review", "approved"]);
  await bodyOf(publish(await draft(setCell("site:configure", "helper", "allow"))));
  expect((await review(rescope)).state).toBe("in-review");
});

it("keeps an approval when an assignment ends, and stores the counts of the time of publishing", async () => {
  const { approved, review, publish, save, db } = await withApprover();
  await save({ id: "cat", scopedRoles: [inTeam("member", "a", new Date(Date.now() + MINUTE).toISOString())] });
  const change = await approved(REVOKE);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 2 * MINUTE });
  // A new `updated_at` drops the cached draft and its effects, as a restart does.
  db.$client.exec("update drafts set updated_at = updated_at + 1");
  expect(await review(change)).toMatchObject({ state: "approved", approvals: [{ membersLosing: 2 }] });
  expect((await publish(change)).body.membersLosing).toBe(1);
});

it("judges a separation rule in each location, until the assignment ends", async () => {
  const { publish, draft, save } = await teamsServer();
  const change = await draft(addItem("rules", { key: "apart", type: "separate-roles", roles: ["admin", "helper"] }));
  await save({
    id: "cat",
    scopedRoles: [inTeam("admin", "a"), inTeam("member", "a", new Date(Date.now() + MINUTE).toISOString())],
  });
  await bodyOf(publish(change));
  const inherit = await draft(updateItem("roles", "member", { inherits: ["helper"] }));
  expect((await publish(inherit)).body.message).toContain("apart");
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 2 * MINUTE });
  expect((await publish(inherit)).status).toBe(200);
});
