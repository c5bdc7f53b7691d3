// Makes this release's fixture in server/src/platform/db/releases: a small database with every table in use, a matrix file with
// every field, and what the API answered. Every later release must open them whole. All the data is made up.
import { deepStrictEqual } from "node:assert";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { setCell } from "@rolegrid/shared/edits/edit";
import { zipOf } from "@rolegrid/shared/export/zip";
import { PRESET_CONDITIONS } from "@rolegrid/shared/matrix/presets";
import { dayOf } from "@rolegrid/shared/text/day";
import { URI } from "otpauth";
import { createApp } from "../app/app";
import { openDatabase } from "../platform/db/connection";
import { copyDatabase } from "../platform/db/copy";
import { saveSetting } from "../platform/db/settings";
import { staged } from "../platform/db/staging";
import { DAY } from "../platform/durations";
import { VERSION } from "../platform/version";
import { ADMIN, bodyOf, clientOf, invite } from "./client";

const folder = join(import.meta.dirname, "../platform/db/releases", VERSION);
if (existsSync(folder)) throw new Error(`${VERSION} has its fixture already. A released one is never made again.`);

const MATRIX = {
  format: "rolegrid/1",
  name: "Shop",
  description: "Made up.",
  roles: [
    { key: "guest", name: "Guest", anonymous: true },
    { key: "user", description: "Signed in", useCases: ["Buying"], inherits: ["guest"], default: true, level: 1 },
    { key: "__proto__", name: "It's odd", inherits: ["user"], risk: "medium", replaces: ["clerk"] },
    { key: "管理者", grantsAll: true, level: 100 },
  ],
  conditions: [
    ...Object.values(PRESET_CONDITIONS),
    { key: "small", when: { any: [{ all: [{ attr: "record.total", op: "lte", value: 50 }] }] } },
    { key: "app-decides", description: "Passed by the application" },
  ],
  resources: [
    { key: "/", kind: "page", path: "/", cells: { guest: "allow" } },
    { key: "DELETE /orders", kind: "api", path: "/orders/[id]", method: "DELETE", cells: { user: ["own", "small"] } },
    { key: "order:read", name: "Read", group: "Orders", object: "order", action: "read", cells: { user: "allow" } },
    {
      key: "order:refund",
      description: "Pays back",
      risk: "critical",
      cells: { ["__proto__"]: "allow", 管理者: "deny" },
    },
  ],
  rules: [
    { key: "never", type: "never", roles: ["guest"], resources: [], select: { risks: ["critical"], kinds: ["data"] } },
    { key: "always", type: "always", roles: ["guest"], resources: ["/"] },
    { key: "apart", type: "separate-roles", roles: ["user", "管理者"], max: 1, severity: "warning" },
    { key: "split", type: "separate-resources", resources: ["/", "order:read", "order:refund"], max: 3 },
    {
      key: "only",
      type: "only",
      roles: ["管理者"],
      resources: [],
      select: { patterns: ["*:refund"], groups: [] },
      exceptions: [
        { role: "__proto__", covers: ["order:refund"], reason: "For now", owner: "Test", until: "2999-01-01" },
      ],
    },
  ],
};

const dataDir = mkdtempSync(join(tmpdir(), "rolegrid-release-"));
const db = openDatabase(dataDir, { create: true });
saveSetting(db, "address", "http://localhost");
const app = createApp({ db, log: console, config: { allowedAddresses: ["127.0.0.1"] }, setupToken: "set-up" });
const admin = clientOf(app);
const SHOP = "/matrices/shop";

const post = (path, body, client = admin) => bodyOf(client.post(path, body));
const put = (path, body) => bodyOf(admin.put(path, body));

await post("/setup", { token: "set-up", ...ADMIN });
await post("/import", JSON.stringify(MATRIX));
await post(
  `${SHOP}/members/import`,
  "id,name,email,roles\nm1,One,one@example.com,user\nm2,Two,,clerk;user\nm3,,,管理者\n",
);
await put(`${SHOP}/member`, { id: "m3", roles: ["user"] });
await put(`${SHOP}/approvals`, { approvalsNeeded: 1 });
const approver = await invite(app, admin, "approver", { matrix: "shop" });
await post("/invitations", { email: "invited@example.com", role: "viewer" });

async function inReview(title, edit) {
  const { id } = await post(`${SHOP}/drafts`, { title, edits: [edit] });
  await post(`${SHOP}/drafts/${id}/review`, { reason: "Please" });
  return `${SHOP}/drafts/${id}`;
}
const approve = (draft) => post(`${draft}/verdict`, { verdict: "approve", revision: 1 }, approver);
const approved = await inReview("Approved", setCell("order:read", "user", ["own"]));
await approve(approved);
await post(`${approved}/publish`, { reason: "Approved", revision: 1 });
const urgent = await inReview("Urgent", setCell("DELETE /orders", "user", ["own"]));
await post(`${urgent}/publish`, { reason: "Urgent", revision: 1, emergency: true });

await post(`${SHOP}/environments/production/deploy`, { version: 2 });
const schedule = { localTime: "2999-01-01T02:00", timeZone: "Europe/Berlin" };
await post(`${SHOP}/environments/staging/deploy`, { version: 3, schedule });
await post(`${SHOP}/usage`, JSON.stringify({ time: new Date(), user: "m1", permission: "order:read", allowed: true }));
await put(`${SHOP}/dismissals/${"0".repeat(20)}`, { reason: "Meant so", finding: "A finding" });
const plan = { title: "Users", roles: ["user"], reviewers: [approver.id], due: dayOf(Date.now() + 30 * DAY) };
await post(`${SHOP}/access-reviews`, plan);
await post(`${SHOP}/access-reviews/1/decisions`, { items: { kind: "cell" }, decision: "keep" }, approver);
const route = { name: "app/orders/route.ts", content: 'export const POST = () => new Response("done");\n' };
await post(`${SHOP}/audits/zip?name=shop`, zipOf([route]));
await staged(db, async () => {});

const openDraft = await inReview("Waiting", setCell("DELETE /orders", "user", "deny"));
// Nothing here sends what is in the outbox.
await post("/webhooks", { url: "http://127.0.0.1:9/hook" });
await post(`${openDraft}/comments`, { text: "Why?", cell: { role: "user", resource: "DELETE /orders" } }, approver);
await approve(openDraft);
const { uri } = await post("/me/two-factor/offer", { password: ADMIN.password });
const { recoveryCodes } = await post("/me/two-factor/confirm", { code: URI.parse(uri).generate() });
const { secret: token } = await admin.token(["read"]);

const ofShop = [
  ...["", "/versions", "/versions/1", "/versions/2", "/versions/3", "/role-sets", "/member/assignments?id=m3"],
  ...["/environments", "/dismissals", "/usage", "/usage/grants", "/audits", "/audits/1"],
  ...["/access-reviews", "/access-reviews/1/items"],
].map((path) => SHOP + path);
const { text: matrixFile } = await admin.get(`${SHOP}/versions/1/export?format=json`);
const answers = {};
for (const path of [
  ...ofShop,
  openDraft,
  `${openDraft}/review`,
  "/accounts",
  "/tokens",
  "/webhooks",
  "/deliveries",
  "/activity",
])
  answers[path] = await bodyOf(admin.get(path));

const unused = db.$client
  .prepare("select name from sqlite_master where type = 'table'")
  .pluck()
  .all()
  .filter((table) => !db.$client.prepare(`select 1 from ${table}`).get());
// Nothing writes to this table.
deepStrictEqual(unused, ["verifications"]);
copyDatabase(db.$client, join(dataDir, "copy.db"));
db.$client.close();
const signIn = { email: ADMIN.email, password: ADMIN.password, code: recoveryCodes[0] };
const facts = { madeAt: Date.now(), cookie: [...admin.cookies.values()].join("; "), signIn, token, openDraft, answers };
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "rolegrid.db.gz"), gzipSync(readFileSync(join(dataDir, "copy.db"))));
writeFileSync(join(folder, "matrix.json"), matrixFile);
// What a role may do in the dashboard is not stored, and grows with new features.
const storedOnly = (key, value) => (key === "permissions" ? undefined : value);
writeFileSync(join(folder, "facts.json"), `${JSON.stringify(facts, storedOnly, 2)}\n`);
rmSync(dataDir, { recursive: true });
