import { inParts } from "@rolegrid/shared/collections";
import { describe, expect, it } from "vitest";
import { blogServer } from "../testing/test-server";

const create = (client, name, key) => client.send("POST", "/matrices", { name }, { "idempotency-key": key });

describe("a write with an Idempotency-Key", () => {
  it("takes effect once, whether it is repeated meanwhile or afterwards", async () => {
    const server = await blogServer();
    const replies = await Promise.all([create(server, "Shop", "a"), create(server, "Shop", "a")]);
    replies.push(await create(server, "Shop", "a"), await create(server, "Shop", "b"));
    expect(replies.map(({ body }) => body.slug)).toEqual(["shop", "shop", "shop", "shop-2"]);
  });

  it("recognises a repeated multipart form whose boundary differs", async () => {
    const { app, cookies } = await blogServer();
    const upload = async (table) => {
      const body = new FormData();
      body.set("file", new Blob([`Permission,user\nread,${table}\n`]));
      const headers = { cookie: [...cookies.values()].join("; "), "idempotency-key": "a" };
      const reply = await app.request("/api/import?name=shop", { method: "POST", body, headers });
      return (await reply.json()).slug ?? reply.status;
    };
    expect([await upload("yes"), await upload("yes"), await upload("no")]).toEqual(["shop", "shop", 409]);
  });

  it("recognises a repeated multipart form however its body is chunked", async () => {
    const { app, cookies } = await blogServer();
    const upload = async (boundary, size) => {
      const part = 'Content-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\nPermission,user\nread,yes';
      const bytes = [...Buffer.from(`--${boundary}\r\n${part}\r\n--${boundary}--\r\n`)];
      const body = ReadableStream.from(inParts(bytes, size).map((piece) => Uint8Array.from(piece)));
      const headers = {
        cookie: [...cookies.values()].join("; "),
        "content-type": `multipart/form-data; boundary=${boundary}`,
        "idempotency-key": "a",
      };
      return (
        await (await app.request("/api/import?name=shop", { method: "POST", body, headers, duplex: "half" })).json()
      ).slug;
    };
    expect([await upload("first-line", 1000), await upload("other-line", 3)]).toEqual(["shop", "shop"]);
  });

  it("is refused if the key was used for something else", async () => {
    const server = await blogServer();
    await create(server, "Shop", "a");
    expect((await create(server, "Wiki", "a")).status).toBe(409);
  });

  it("never gets another caller's answer", async () => {
    const server = await blogServer();
    await create(server, "Shop", "a");
    expect((await create(await server.join("admin", { name: "other" }), "Shop", "a")).body.slug).toBe("shop-2");
  });

  it("is tried again after a refusal", async () => {
    const server = await blogServer();
    const open = () => server.send("POST", "/matrices/shop/drafts", { title: "First" }, { "idempotency-key": "a" });
    expect((await open()).status).toBe(404);
    await server.post("/matrices", { name: "Shop" });
    expect((await open()).status).toBe(200);
  });
});
