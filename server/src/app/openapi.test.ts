import { readFileSync } from "node:fs";
import { setCell } from "@rolegrid/shared/edits/edit";
import Ajv from "ajv/dist/2020";
import { expect, it } from "vitest";
import { clientOf } from "../testing/client";
import { blogServer, emptyServer } from "../testing/test-server";

it("describes exactly the routes that are served, each with a summary and a topic", async () => {
  const { app, get } = emptyServer();
  const { paths, tags } = (await get("/openapi.json")).body;
  const served = app.routes
    .filter(({ method, path }) => method !== "ALL" && path.startsWith("/api/") && path !== "/api/openapi.json")
    .map(({ method, path }) => `${method.toLowerCase()} ${path.replace(/:(\w+)/g, "{$1}")}`);
  const described = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations)
      .filter(([, operation]) => operation.summary && tags.some(({ name }) => operation.tags?.includes(name)))
      .map(([method]) => `${method} ${path}`),
  );
  expect(described.length).toBeGreaterThan(90);
  expect(new Set(described)).toEqual(new Set(served));
});

it("describes what each GET route answers, to an admin and to a stranger", async () => {
  const server = await blogServer();
  await server.post("/matrices/blog/members/import", "id,roles\nm1,author\n");
  await server.publish(await server.draft(setCell("delete", "author", null)));
  const { id } = await server.draft(setCell("read", "reader", null));
  const { paths, components } = (await server.get("/openapi.json")).body;
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const values = { slug: "blog", number: 2, name: "production", id };

  let successes = 0;
  for (const [path, { get: route }] of Object.entries(paths))
    for (const client of route ? [server, clientOf(server.app)] : []) {
      const { status, body } = await client.get(
        path.slice("/api".length).replace(/\{(\w+)\}/g, (_, name) => values[name]),
      );
      const schema = (route.responses[status] ?? route.responses.default).content?.["application/json"]?.schema;
      if (!schema) continue;
      expect(ajv.validate({ ...schema, components }, body) || ajv.errors, `${path} ${status}`).toBe(true);
      if (status === 200) successes++;
    }
  expect(successes).toBeGreaterThan(25);
});

it("serves the package's schema of the matrix file to anyone", async () => {
  const reply = await emptyServer().app.request("/matrix.schema.json");
  expect(await reply.json()).toEqual(JSON.parse(readFileSync("dist/matrix.schema.json", "utf8")));
});
