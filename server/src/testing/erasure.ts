// Made-up data in which one person appears in every place that can hold them, and a search for what is left of them.
import { existsSync, readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { zipOf } from "@rolegrid/shared/export/zip";
import { dayOf } from "@rolegrid/shared/text/day";
import Database from "better-sqlite3";
import { databaseIn } from "../platform/db/copy";
import { DAY } from "../platform/durations";
import { bodyOf } from "./client";

export const SHOP = "/matrices/shop";
export const ZOE = { id: "u-48213", name: "Zoë Quillfeather", email: "Zoe.Q@Example.org" };
const FORMER = { name: "Zoë Marchbanks", email: "zmarch@example.org" };
export const TRACES = [ZOE.id, "quillfeather", "marchbanks", ZOE.email, FORMER.email];

/** The terms that are in the bytes of the database's files or in any unpacked blob, in any case. */
export function tracesIn(dataDir, terms = TRACES) {
  const file = databaseIn(dataDir);
  const contents = [file, `${file}-wal`].filter(existsSync).map((path) => readFileSync(path));
  const client = new Database(file, { readonly: true });
  for (const table of client.prepare("select name from sqlite_master where type = 'table'").pluck().all())
    for (const value of client.prepare(`select * from "${table}"`).raw().all().flat())
      if (Buffer.isBuffer(value)) contents.push(inflateSync(value));
  client.close();
  const texts = contents.map((bytes) => bytes.toString().toLowerCase());
  return terms.filter((term) => texts.some((text) => text.includes(term.toLowerCase())));
}

const exceptionFor = (member, reason) => ({
  member,
  covers: ["buyer", "payer"],
  reason,
  owner: "Finance",
  until: "2999-01-01",
});

export const shopWith = (id, reason, more = {}) => ({
  format: "rolegrid/1",
  name: "Shop",
  roles: [{ key: "buyer" }, { key: "payer" }],
  resources: ["buy", "pay", "look"].map((key) => ({ key, cells: { buyer: "allow", payer: "allow" } })),
  rules: [{ key: "apart", type: "separate-roles", roles: ["buyer", "payer"], exceptions: [exceptionFor(id, reason)] }],
  ...more,
});

/** Returns the path of an approved draft whose edits name the person. It queues webhooks and mail, so run no delivery job on this data. */
export async function fillShop(admin, approver) {
  const post = (path, body, client = admin) => bodyOf(client.post(path, body));
  const put = (path, body) => bodyOf(admin.put(path, body));
  const { id, name, email } = ZOE;
  const about = `${name} <${email}>, ${id}`;
  const conditions = [{ key: "chosen", when: { attr: "user.id", op: "in", value: [id, "u-1"] } }];
  await post("/import", JSON.stringify(shopWith(id, `${FORMER.name} covers both`, { conditions })));
  const others = Array.from({ length: 200 }, (_, at) => `u-${at},Person ${at},p${at}@example.org,buyer\n`).join("");
  await post(
    `${SHOP}/members/import?fileName=${id}.csv`,
    `id,name,email,roles\n${id},${FORMER.name},${FORMER.email},buyer\n${others}`,
  );
  await put(`${SHOP}/member`, { ...ZOE, roles: ["buyer", "payer"] });
  await put(`${SHOP}/approvals`, { approvalsNeeded: 1 });
  await post("/webhooks", { url: "http://127.0.0.1:9/hook" });
  await put("/settings/mail", {
    mail: { host: "127.0.0.1", port: 9, security: "none", user: "", from: "rolegrid@example.com" },
  });

  async function inReview(...edits) {
    const draft = `${SHOP}/drafts/${(await post(`${SHOP}/drafts`, { title: `For ${about}`, edits })).id}`;
    await post(`${draft}/review`, { reason: `Asked for by ${about}` });
    await post(`${draft}/comments`, { text: `Ask ${name.toUpperCase().normalize("NFD")}.` }, approver);
    return draft;
  }
  const approve = (draft) => post(`${draft}/verdict`, { verdict: "approve", revision: 1, text: about }, approver);
  const first = await inReview(setCell("look", "buyer", "deny"), setCell("look", "payer", "deny"));
  await approve(first);
  await post(`${first}/publish`, { reason: about, revision: 1 });
  const urgent = await inReview(updateItem("roles", "payer", { description: `Ask ${about}` }));
  await post(`${urgent}/publish`, { reason: about, revision: 1, emergency: true });
  await post(`${SHOP}/follow-ups/1/review`, { text: about }, approver);
  await post(`${SHOP}/environments/production/deploy`, { version: 2, reason: about });

  const notices = { from: 1, to: 2, when: "Today", why: `Reported by ${name}` };
  await post(`${SHOP}/notices/send`, { ...notices, digest: (await post(`${SHOP}/notices/preview`, notices)).digest });
  const decisions = [id, email, FORMER.email, "u-1"].flatMap((user) =>
    [true, false].map((allowed) => JSON.stringify({ time: new Date(), user, permission: "buy", allowed })),
  );
  await post(`${SHOP}/usage?fileName=${id}.jsonl`, decisions.join("\n"));
  await put(`${SHOP}/dismissals/${"0".repeat(20)}`, { reason: about, finding: `${name} has everything` });
  const due = dayOf(Date.now() + 30 * DAY);
  await post(`${SHOP}/access-reviews`, {
    title: about,
    roles: ["buyer"],
    members: [id],
    reviewers: [approver.id],
    due,
  });
  await post(`${SHOP}/access-reviews/1/decisions`, { items: { text: id }, decision: "revoke", note: about }, approver);
  await post(`${SHOP}/exports`, { format: "member (CSV)", source: id });
  await bodyOf(admin.get(`/activity/export?format=csv&text=${email}`));
  const content = `export const POST = () => db.user.delete({ where: { email: "${email}" } });\n`;
  await post(`${SHOP}/audits/zip?name=${id}`, zipOf([{ name: "app/orders/route.ts", content }]));

  const waiting = await inReview(
    updateItem("rules", "apart", { exceptions: [exceptionFor(id, `Extended for ${name}`)] }),
    addItem("roles", { key: "helper", name: `Helper of ${name}` }),
    setCell("buy", "buyer", "deny"),
  );
  await approve(waiting);
  return waiting;
}
