// All the data is made up.
import { setCell } from "@rolegrid/shared/edits/edit";
import { dayOf } from "@rolegrid/shared/text/day";
import { URI } from "otpauth";
import { DAY } from "../platform/durations";
import { ADMIN, bodyOf, invite } from "./client";

const BLOG = "/matrices/blog";

/**
 * Uses every feature whose state `verify` checks, through routes that release 0.1.0 has too. `admin` is signed in, and has
 * the test server's blog. `runDeploymentsAt` must run the deployments that are due at a time.
 */
export async function makeBusyHistory(app, admin, runDeploymentsAt) {
  const post = (path, body = {}, client = admin) => bodyOf(client.post(path, body));
  const send = (method, path, body) => bodyOf(admin.send(method, path, body));
  const get = (path) => send("GET", path);

  const approver = await invite(app, admin, "approver", { matrix: "blog" });
  const former = await invite(app, admin, "admin", { name: "former" });
  await post("/invitations", { email: "friend@example.com", role: "admin" }, former);
  await post("/tokens", { name: "ci", scopes: ["read"] }, former);
  await send("PATCH", `/accounts/${former.id}`, {
    roles: { role: "viewer", matrices: [{ slug: "blog", role: "editor" }] },
  });
  await send("PATCH", `/accounts/${former.id}`, { disabled: true });
  for (const role of ["editor", "viewer"]) await post("/invitations", { email: "Invited@example.com", role });
  await post("/invitations", { email: "withdrawn@example.com", role: "admin" });
  await send("DELETE", `/invitations/${(await get("/accounts")).invitations.at(-1).id}`);
  for (const name of ["ci", "ci", "half a pair \ud83d"])
    await post("/tokens", { name, scopes: ["read"], matrix: "blog" });
  await send("DELETE", "/tokens/3");
  const pipeline = await admin.token(["read", "deploy"]);
  const { uri } = await post("/me/two-factor/offer", { password: ADMIN.password });
  await post("/me/two-factor/confirm", { code: URI.parse(uri).generate() });

  const open = async (...edits) => `${BLOG}/drafts/${(await post(`${BLOG}/drafts`, { title: "A change", edits })).id}`;
  const request = (draft) => post(`${draft}/review`, { reason: "Please" });
  const judge = (draft, verdict, revision = 1) => post(`${draft}/verdict`, { verdict, text: "So", revision }, approver);
  const rule = { key: "reads", type: "always", roles: ["reader"], resources: ["read"], description: "" };
  const [approved, behind] = [
    await open(setCell("delete", "editor", null), { type: "add", list: "rules", item: rule }),
    await open(setCell("delete", "reader", ["own"])),
  ];
  await send("PUT", `${BLOG}/approvals`, { approvalsNeeded: 1 });
  await request(approved);
  await judge(approved, "approve");
  await post(`${approved}/publish`, { reason: "Approved", revision: 1 });
  await post(`${await open(setCell("read", "editor", "allow"))}/publish`, {
    reason: "Now",
    revision: 1,
    emergency: true,
  });
  await post(`${behind}/update`, { choices: [] });
  await request(behind);
  for (const status of ["discarded", "open"]) await send("PATCH", behind, { status });
  await request(behind);
  await judge(behind, "approve", 2);
  await judge(behind, "request-changes", 2);
  await send("PUT", `${BLOG}/approvals`, { approvalsNeeded: 2 });

  const deploy = (name, version, schedule, client) =>
    post(`${BLOG}/environments/${name}/deploy`, { version, schedule }, client);
  const later = (year) => ({ localTime: `${year}-01-01T02:00`, timeZone: "Europe/Berlin" });
  for (const version of [1, 2, 1, 2, 1, 2]) await deploy("production", version);
  await post(`${BLOG}/follow-ups/3/review`, {}, approver);
  await post(`${BLOG}/environments`, { name: "qa" });
  await deploy("qa", 1, undefined, pipeline);
  await deploy("qa", 2, later(2999));
  await send("DELETE", `${BLOG}/environments/qa`);
  const soon = Math.ceil(Date.now() / 1000) * 1000 + 30_000;
  const due = { localTime: new Date(soon).toISOString().slice(0, 19), timeZone: "UTC" };
  // The first is carried out, and the second is then held.
  for (const version of [2, 3]) await deploy("staging", version, due, pipeline);
  await runDeploymentsAt(soon);
  await deploy("production", 3, later(2998));
  await send(
    "DELETE",
    `${BLOG}/environments/production/deployments/${(await deploy("production", 3, later(2999))).id}`,
  );

  const people = Array.from({ length: 60 }, (_, at) => `m${at},Member ${at},m${at}@example.com,author\n`);
  await post(`${BLOG}/members/import`, `id,name,email,roles\n${people.join("")}`);
  const plan = { title: "Authors", roles: ["author"], reviewers: [admin.id], due: dayOf(Date.now() + 30 * DAY) };
  const review = `${BLOG}/access-reviews/${(await post(`${BLOG}/access-reviews`, plan)).id}`;
  await send("PATCH", review, { reviewers: [admin.id, approver.id] });
  await post(`${review}/decisions`, { items: {}, decision: "keep" });
  await post(`${review}/decisions`, { items: { text: "delete" }, decision: "revoke" }, approver);
  await post(`${review}/decisions`, { items: { text: "m7@" }, decision: "revoke" }, approver);
  await post(`${review}/close`);

  for (const digit of "01")
    await send("PUT", `${BLOG}/dismissals/${digit.repeat(20)}`, { reason: "Meant", finding: "One" });
  await send("PUT", `${BLOG}/dismissals/${"1".repeat(20)}`, { reason: null, finding: "One" });
  await send("PUT", "/settings/sso", { groups: [{ group: "staff", role: "viewer", matrix: null }] });
  // Last, so that no message is queued for them.
  for (const matrix of [undefined, "blog"]) await post("/webhooks", { url: "https://hooks.invalid/a", matrix });
  await send("DELETE", "/webhooks/1");
  const mail = { host: "smtp.invalid", port: 465, security: "tls", user: "", from: "rolegrid@example.com" };
  await send("PUT", "/settings/mail", { mail });
}
