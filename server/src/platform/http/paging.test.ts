import { setCell } from "@rolegrid/shared/edits/edit";
import { dayOf } from "@rolegrid/shared/text/day";
import { expect, it } from "vitest";
import { blogServer } from "../../testing/test-server";
import { DAY } from "../durations";

it("gives any part of a long list", async () => {
  const { get, post, draft, publish, id } = await blogServer();
  await post("/matrices/blog/members/import", "id,roles\nm1,reader\nm2,author\nm3,editor\n");
  const lastChange = [setCell("read", "reader", "deny"), setCell("delete", "author", "deny")];
  for (const edits of [[setCell("read", "reader", ["own"])], [...lastChange, setCell("delete", "editor", ["own"])]])
    await publish(await draft(...edits));
  for (const version of [1, 2, 3]) {
    await post("/matrices/blog/environments/staging/deploy", { version });
    const review = { title: `${version}`, roles: ["author"], reviewers: [id], due: dayOf(Date.now() + DAY) };
    await post("/matrices/blog/access-reviews", review);
  }

  const read = async (path) => (await get(`/matrices/blog/${path}`)).body;
  const ask = { from: 1, to: 3, when: "Soon", why: "Because" };
  const lists = {
    roleSets: async (page) => (await read(`role-sets?${page}`)).roleSets,
    resourceHistory: async (page) => (await read(`resource-history?role=reader&resource=read&${page}`)).history,
    deployments: async (page) => (await read(`environments?${page}`)).environments[0].deployments,
    reviews: async (page) => (await read(`access-reviews?${page}`)).reviews,
    cohorts: async (page) => (await post(`/matrices/blog/notices/preview?${page}`, ask)).body.notices,
  };
  for (const [name, list] of Object.entries(lists)) {
    const whole = await list("");
    expect(whole, name).toHaveLength(3);
    expect(await list("offset=1&limit=1"), name).toEqual([whole[1]]);
  }
});
