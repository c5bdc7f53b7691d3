import { once } from "node:events";
import { createServer, request } from "node:http";
import { json } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { startBuiltServer } from "../testing/built-server";
import { survivesKills } from "../testing/crashes";
import { listen } from "../testing/loopback";
import { rolegrid } from "../testing/processes";
import { blogServer, emptyServer } from "../testing/test-server";

describe("the built server", () => {
  it("loses no acknowledged write, and keeps none in part, when it is killed", async () => {
    const { dataDir, store } = emptyServer();
    store.$client.close();
    const delays = [3, 97, 41, 140, 18];
    expect((await survivesKills(dataDir, delays.length, () => delays.pop())).publishes).toBeGreaterThanOrEqual(5);
  });

  it("finishes a request in flight on SIGTERM", async () => {
    const { dataDir, token, get } = await blogServer();
    const { child, origin } = await startBuiltServer(dataDir);
    const body = "id,roles\nm1,author\n";
    const headers = {
      authorization: `Bearer ${(await token(["edit"])).secret}`,
      expect: "100-continue",
      "content-length": body.length,
    };
    const upload = request(`${origin}/api/matrices/blog/members/import`, { method: "POST", headers, agent: false });
    await once(upload, "continue");
    const exited = once(child, "exit");
    child.kill("SIGTERM");
    // It has stopped listening, with our request still open.
    await expect.poll(() => fetch(`${origin}/api/health`).catch(() => "closed"), { timeout: 30_000 }).toBe("closed");
    const [response] = await once(upload.end(body), "response");
    expect([await json(response), await exited]).toMatchObject([{ added: 1 }, [0, null]]);
    expect((await get("/matrices/blog")).body.memberCount).toBe(1);
  });

  it("says in a sentence that its port is in use", async () => {
    const port = await listen(createServer());
    expect(await rolegrid(`serve --port ${port} --data ${emptyServer().dataDir}`)).toMatchObject({
      status: 2,
      stderr: `error: Port ${port} is in use. Stop what is using it, or choose another with --port.\n`,
    });
  });
});
