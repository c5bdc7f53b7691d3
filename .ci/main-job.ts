import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { createInterface } from "node:readline";
import { expect, onTestFinished } from "vitest";
import { ADMIN, clientOf } from "../server/src/testing/client";
import { sampleFolder } from "../server/src/testing/sample-files";

/** In a process group of its own, because npm does not pass a signal on to all that it started. */
async function serve([command, ...args], options) {
  const child = spawn(command, args, { ...options, detached: true, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(async () => {
    if (child.exitCode === null && process.kill(-child.pid)) await once(child, "exit");
  });
  for await (const line of createInterface(child.stdout)) if (line.includes("/setup#")) return new URL(line.trim());
  throw new Error("The server printed no link");
}

async function expectDashboard({ origin }) {
  const page = await (await fetch(`${origin}/m/shop`)).text();
  const assets = page.match(/\/assets\/[^"]+/g);
  expect(assets.join()).toMatch(/\.js.*\.css/);
  for (const asset of assets) expect((await fetch(origin + asset)).status, asset).toBe(200);
}

function expectHealthy({ port }) {
  const [command, ...args] = JSON.parse(/^HEALTHCHECK .*?(\[.*)/m.exec(readFileSync("Dockerfile", "utf8"))[1]);
  execFileSync(command, args, { env: { ...process.env, PORT: port } });
}

/** Set-up, import, edit, diff, publish, export and audit, with the server that `start` starts and the program `bin`. */
export async function expectMainJob({ start, bin, cwd, env }) {
  const samples = sampleFolder();
  onTestFinished(() => rmSync(samples, { recursive: true }));
  const link = await serve([...start, "--port", "0", "--data", `${samples}/data`], { cwd, env });
  await expectDashboard(link);
  expectHealthy(link);

  const admin = clientOf({ request: (path, init) => fetch(link.origin + path, init) });
  await admin.post("/setup", { token: link.hash.slice(1), ...ADMIN });
  const { secret } = await admin.token(["edit"]);
  const rolegrid = (line) =>
    execFileSync(bin, [...line.split(" "), "--server", link.origin], {
      cwd: samples,
      env: { ...env, ROLEGRID_TOKEN: secret },
      encoding: "utf8",
    });

  // The server hands imports and exports to dist/worker.js.
  expect(rolegrid("import permissions.xlsx --into shop --name Shop")).toContain("Created shop");
  await admin.post("/matrices/shop/members/import", readFileSync(`${samples}/members.csv`, "utf8"));
  const [, id] = /draft=(\w+)/.exec(rolegrid("revoke shop --role user --permission world:delete"));
  expect(rolegrid(`diff shop shop@draft:${id}`)).toContain("1 person loses access");
  const { revision } = (await admin.get(`/matrices/shop/drafts/${id}`)).body.draft;
  await admin.post(`/matrices/shop/drafts/${id}/publish`, { reason: "Only editors delete", revision });

  const download = await admin.get("/matrices/shop/versions/2/export?format=typescript");
  expect(download.text).toContain("Shop, version 2");
  expect(rolegrid("export shop --format typescript")).toBe(download.text);

  // These load the two native packages of the audit: its parser, and for a JavaScript application, its transformer.
  const { routes } = JSON.parse(rolegrid("audit . --json"));
  expect(routes).toMatchObject([{ path: "/admin/users", status: "unprotected" }]);
  expect(rolegrid("audit . --matrix matrix.json --patch")).toContain('requirePermission("user:list")');
}
