import { setCell } from "@rolegrid/shared/edits/edit";
import { expect, it } from "vitest";
import { pack } from "../../platform/db/packed";
import { startBuiltServer } from "../../testing/built-server";
import { clientOf } from "../../testing/client";
import { rolegrid } from "../../testing/processes";
import { blogServer } from "../../testing/test-server";

const REFUSAL = /blog v2 does not match its hash.*rolegrid restore/s;

/** v2 is in production. */
async function alteredBy(change) {
  const server = await blogServer();
  await server.publish(await server.draft(setCell("delete", "author", null)));
  await server.post("/matrices/blog/environments/production/deploy", { version: 2 });
  const { secret } = await server.token(["edit"]);
  server.db.$client.exec(`update versions set ${change} where number = 2`);
  return { ...server, secret };
}

// In a new process, since the one that published a version still has its true content in memory.
it("refuses a version with altered content on every path, and still exports the one before it", async () => {
  const { dataDir, secret, activity } = await alteredBy(
    `edits = x'${pack([setCell("delete", "reader", "allow")]).toString("hex")}'`,
  );
  const built = await startBuiltServer(dataDir);
  const { get } = clientOf(built, { authorization: `Bearer ${secret}` });
  for (const path of [
    "versions/2",
    "versions/2/export?format=typescript",
    "versions/2/export?format=sql&with=markdown&as=zip",
    "versions/1/export?format=sql&from=2",
    "environments/production/export?format=json",
    "report?format=markdown&from=1&to=2",
  ])
    expect(await get(`/matrices/blog/${path}`), path).toMatchObject({
      status: 409,
      body: { message: expect.stringMatching(REFUSAL) },
    });
  for (const where of [`--data ${dataDir}`, `--server ${built.origin}`])
    expect(await rolegrid(`export blog@production --format sql ${where}`, { ROLEGRID_TOKEN: secret }), where).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(REFUSAL),
    });
  expect(await activity("export")).toEqual([]);
  expect((await get("/matrices/blog/versions/1/export?format=json")).status).toBe(200);
});

it("refuses a version whose content cannot be unpacked", async () => {
  const { dataDir } = await alteredBy("edits = x'00'");
  expect((await rolegrid(`export blog --format json --data ${dataDir}`)).stderr).toMatch(REFUSAL);
});

it("refuses a version that was given another's content together with its content hash", async () => {
  const { get } = await alteredBy(
    "(snapshot, content_hash) = (select snapshot, content_hash from versions where number = 1)",
  );
  expect((await get("/matrices/blog/versions/2/export?format=json")).body.message).toMatch(REFUSAL);
});
