import { dayOf } from "@rolegrid/shared/text/day";
import { describe, expect, it, vi } from "vitest";
import { cleanUpStagedWrites } from "../../app/scheduled-jobs";
import { blogServer } from "../../testing/test-server";
import { DAY, HOUR } from "../durations";
import { accessReviews, reviewItems, stagings, usage } from "./schema";

const PEOPLE = Array.from({ length: 1200 }, (_, at) => `m${at}`);
const LOG = PEOPLE.map((user) => JSON.stringify({ time: new Date(), user, permission: "read", allowed: false })).join(
  "\n",
);

const WRITES = {
  "a usage log": {
    send: ({ post }) => post("/matrices/blog/usage", LOG),
    table: usage,
    seen: async ({ get }) => (await get("/matrices/blog/usage/denials")).body.days[0]?.denials ?? 0,
  },
  "an access review": {
    send: ({ post, id }) =>
      post("/matrices/blog/access-reviews", {
        title: "All",
        members: PEOPLE,
        reviewers: [id],
        due: dayOf(Date.now() + DAY),
      }),
    table: reviewItems,
    seen: async ({ get }) => (await get("/matrices/blog/access-reviews")).body.reviews[0]?.items ?? 0,
  },
};

async function serverWithMembers() {
  const server = await blogServer();
  await server.post("/matrices/blog/members/import", `id,roles\n${PEOPLE.map((id) => `${id},author\n`).join("")}`);
  const rowsIn = (table) => server.db.select().from(table).all().length;
  // The last transaction is the one that writes to the activity log.
  const failAtTheEnd = () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    server.db.$client.exec("create temp trigger fail before insert on activity begin select raise(abort, 'no'); end");
    return () => server.db.$client.exec("drop trigger fail");
  };
  return { ...server, rowsIn, failAtTheEnd };
}

describe.each(Object.entries(WRITES))("staging %s", (_, { send, table, seen }) => {
  it("shows none of its rows unless its last transaction commits, and deletes them later", async () => {
    const server = await serverWithMembers();
    const stopFailing = server.failAtTheEnd();
    expect((await send(server)).status).toBe(500);
    expect([server.rowsIn(table), await seen(server)]).toEqual([PEOPLE.length, 0]);

    stopFailing();
    expect((await send(server)).status).toBe(200);
    expect(await seen(server)).toBe(PEOPLE.length);
    await cleanUpStagedWrites(server.db);
    expect([server.rowsIn(table), server.rowsIn(stagings), await seen(server)]).toEqual([
      PEOPLE.length,
      0,
      PEOPLE.length,
    ]);
  });

  it("is cleaned up after a crash only once it has stored nothing for a long time", async () => {
    const server = await serverWithMembers();
    server.failAtTheEnd();
    await send(server);
    server.db.update(stagings).set({ touchedAt: Date.now() }).run();
    await cleanUpStagedWrites(server.db);
    expect(server.rowsIn(table)).toBe(PEOPLE.length);
    await cleanUpStagedWrites(server.db, Date.now() + HOUR);
    expect([server.rowsIn(table), server.rowsIn(accessReviews)]).toEqual([0, 0]);
  });
});
