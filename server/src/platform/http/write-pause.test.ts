import { EventEmitter, once } from "node:events";
import { Hono } from "hono";
import { expect, it } from "vitest";
import { emptyServer } from "../../testing/test-server";
import { pauseWrites, waitWhilePaused } from "./write-pause";

it("answers reads while a route holds the lock, and writes only after it", async () => {
  const { db } = emptyServer();
  const order = [];
  const lock = new EventEmitter();
  const held = once(lock, "release");
  const app = new Hono()
    .use((context, next) => {
      context.set("db", db);
      return next();
    }, waitWhilePaused)
    .post("/long", pauseWrites, () => held.then(() => new Response(String(order.push("long")))))
    .all("/short", ({ req }) => new Response(String(order.push(req.method))));

  const writes = [app.request("/long", { method: "POST" }), app.request("/short", { method: "PUT" })];
  await app.request("/short");
  lock.emit("release");
  await Promise.all(writes);
  expect(order).toEqual(["GET", "long", "PUT"]);
});
