import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { exportXlsx } from "@rolegrid/shared/export/sheets/xlsx";
import { parseMatrix } from "@rolegrid/shared/matrix/parse";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";

const matrixWhereUsers = (mayDelete) =>
  parseMatrix({
    format: "rolegrid/1",
    name: "Shop",
    roles: [
      { key: "guest", anonymous: true },
      { key: "user", default: true, inherits: ["guest"] },
      { key: "author", inherits: ["user"] },
      { key: "editor", inherits: ["user"] },
    ],
    conditions: [{ key: "own", when: { attr: "record.ownerId", op: "eq", ref: "user.id" } }],
    resources: [
      { key: "world:read", group: "Worlds", cells: { guest: "allow" } },
      { key: "world:delete", group: "Worlds", cells: { user: mayDelete, editor: "allow" } },
      { key: "user:list", kind: "api", method: "GET", path: "/admin/users", cells: { editor: "allow" } },
    ],
  });

const [OLD, NEW] = [matrixWhereUsers("allow"), matrixWhereUsers(["own"])];
const TENANTS = parseMatrix({
  format: "rolegrid/1",
  name: "Tenants",
  scopes: [
    { key: "org", name: "Organisation" },
    { key: "project", name: "Project", within: "org" },
  ],
  roles: [{ key: "member" }, { key: "admin" }],
  resources: [
    { key: "org:delete", scope: "org", cells: { admin: "allow" } },
    { key: "post:delete", scope: "project", cells: { member: "allow", admin: "allow" } },
  ],
});
const TABLE = "| Permission | user | editor |\n|-|-|-|\n| world:delete | own | yes |\n| user:list | no | yes |\n";
const DECISIONS = `${JSON.stringify({ time: new Date(), user: "member-1", permission: "world:delete", allowed: true })}\n`;

/** Made-up files under the names that the manual and `--help` use. The folder is also a small Express application. */
export const SAMPLE_FILES = {
  "old.json": writeMatrixFile(OLD),
  "before.json": writeMatrixFile(OLD),
  "new.json": writeMatrixFile(NEW),
  "matrix.json": writeMatrixFile(NEW),
  "permissions.json": writeMatrixFile(NEW),
  "permissions.xlsx": exportXlsx(NEW, {}).files[0].content,
  "permissions.md": TABLE,
  "wiki.md": TABLE,
  "mapping.json": '{ "marks": [{ "mark": "own", "means": "deny" }] }',
  "policy.csv": "p, clerk, /bills, GET\n",
  "model.conf": "p = sub, obj, act\nm = r.sub == p.sub && r.obj == p.obj && r.act == p.act\n",
  "members.csv": "id,roles\nmember-1,user\nmember-2,user;editor\n",
  "tenants.json": writeMatrixFile(TENANTS),
  "tenant-members.csv":
    "id,roles,org,project,until\nana,admin,acme,,\nana,member,globex,,\nben,member,acme,web,2099-01-01T00:00:00Z\n",
  "decisions.jsonl": DECISIONS,
  "decisions.jsonl.gz": gzipSync(DECISIONS),
  "package.json": '{ "type": "module", "dependencies": { "express": "5" } }\n',
  "server.js": `import express from "express";
const app = express();
app.get("/admin/users", (request, response) => response.json([]));
`,
};

/** Writes the sample files to a new temporary folder, which the caller must remove. */
export function sampleFolder() {
  const folder = mkdtempSync(join(tmpdir(), "rolegrid-samples-"));
  for (const [name, content] of Object.entries(SAMPLE_FILES)) {
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
