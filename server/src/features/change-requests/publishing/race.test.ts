import { addItem, setCell } from "@rolegrid/shared/edits/edit";
import { randomId } from "@rolegrid/shared/random-id";
import { expect, it } from "vitest";
import { startBuiltServer } from "../../../testing/built-server";
import { clientOf } from "../../../testing/client";
import { blogServer } from "../../../testing/test-server";
import { verifyHashChains } from "../../verification/verify-chains";

const WRITERS = Array.from({ length: 20 }, (_, at) => at);
const row = (key) => addItem("resources", { key, cells: { editor: "allow" } });

it("loses no acknowledged edit and skips no version when 20 writers race across two server processes", async () => {
  const { dataDir, db, token, draft, publish, get, version } = await blogServer();
  await publish(await draft(setCell("read", "reader", "deny")));
  const headers = { authorization: `Bearer ${(await token(["edit", "publish"])).secret}` };
  const clients = (await Promise.all([startBuiltServer(dataDir), startBuiltServer(dataDir)])).map((server) =>
    clientOf(server, headers),
  );
  const drafts = await Promise.all(WRITERS.map((at) => draft(row(`own-${at}`))));
  const acknowledged = [];

  // Each writer edits a neighbour's draft while that neighbour publishes it.
  async function editNeighbour(at) {
    const { id } = drafts[(at + 1) % drafts.length];
    const { status } = await clients[at % 2].post(`/matrices/blog/drafts/${id}/steps`, {
      id: randomId(),
      edits: [row(`guest-${at}`)],
    });
    expect([200, 409]).toContain(status);
    if (status === 200) acknowledged.push(`guest-${at}`);
  }
  async function publishOwn(at) {
    const client = clients[at % 2];
    const first = await publish(drafts[at], {}, client);
    if (first.status === 200) return first.body.number;
    expect(first.body.message).toContain("edited after");
    return (await publish((await client.get(`/matrices/blog/drafts/${drafts[at].id}`)).body.draft, {}, client)).body
      .number;
  }
  const [, numbers] = await Promise.all([
    Promise.all(WRITERS.map(editNeighbour)),
    Promise.all(WRITERS.map(publishOwn)),
  ]);

  expect(numbers.sort((a, b) => a - b)).toEqual(WRITERS.map((at) => at + 3));
  const { matrix } = await version((await get("/matrices/blog")).body.newest.number);
  expect(acknowledged.length).toBeGreaterThan(0);
  expect(matrix.resources.map(({ key }) => key).sort()).toEqual(
    ["read", "delete", ...WRITERS.map((at) => `own-${at}`), ...acknowledged].sort(),
  );
  expect(verifyHashChains(db).faults).toEqual([]);
});
