import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setCell } from "@rolegrid/shared/edits/edit";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { Webhook } from "standardwebhooks";
import { describe, expect, it } from "vitest";
import { DAY, MINUTE } from "../../platform/durations";
import { listen } from "../../testing/loopback";
import { blogServer } from "../../testing/test-server";
import { DeliveryQueue } from "./delivery";

const allowedAddresses = ["127.0.0.1"];
const noDeleting = setCell("delete", "author", null);

async function receiver(answer = (response) => response.end()) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ headers: request.headers, body: await text(request) });
    answer(response, requests.length);
  });
  return { requests, url: `http://127.0.0.1:${await listen(server)}/secret-path` };
}

async function sender() {
  const server = await blogServer({ allowedAddresses });
  const deliveryQueue = new DeliveryQueue(server.db, allowedAddresses);
  return {
    ...server,
    deliver: (later = 0) => deliveryQueue.deliver(() => Date.now() + 1000 + later),
    log: async () => (await server.get("/deliveries")).body.deliveries,
  };
}

async function withMail() {
  const server = await sender();
  const inbox = [];
  const smtp = new SMTPServer({
    allowInsecureAuth: true,
    disableReverseLookup: true,
    disabledCommands: ["STARTTLS"],
    onAuth: ({ password }, _, done) =>
      done(password === "mail password" ? null : new Error("Wrong"), { user: "mailer" }),
    async onData(stream, { envelope }, done) {
      const { subject, text: body } = await simpleParser(stream);
      inbox.push({ to: envelope.rcptTo.map(({ address }) => address).join(), subject, body });
      done();
    },
  });
  const mail = {
    host: "127.0.0.1",
    port: await listen(smtp.server),
    security: "none",
    user: "mailer",
    from: "rolegrid@example.com",
  };
  await server.put("/settings/mail", { mail: { ...mail, password: "mail password" } });
  return { ...server, inbox, mail };
}

/** Review requested, approved, published and deployed. */
async function shipChange({ post, draft, publish }, approver, title = "Tighten") {
  const change = await draft(noDeleting);
  await approver.send("PATCH", `/matrices/blog/drafts/${change.id}`, { title });
  await post(`/matrices/blog/drafts/${change.id}/review`, { reason: "Please" });
  await approver.post(`/matrices/blog/drafts/${change.id}/verdict`, { verdict: "approve", revision: change.revision });
  await publish(change);
  await post("/matrices/blog/environments/production/deploy", { version: 2 });
}

describe("a webhook", () => {
  it("gets each event, signed, and its address is never shown again", async () => {
    const [server, hook] = [await sender(), await receiver()];
    const { secret } = (await server.post("/webhooks", { url: hook.url })).body;
    await server.put("/matrices/blog/approvals", { approvalsNeeded: 1 });
    await shipChange(server, await server.join("approver"));
    await server.deliver();
    const events = hook.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
    expect(events.map(({ type }) => type)).toEqual([
      "settings.changed",
      "review.requested",
      "review.approved",
      "version.published",
      "deployment.done",
    ]);
    expect(events[3].data).toMatchObject({
      matrix: "blog",
      version: 2,
      approvedBy: ["approver"],
      url: "http://localhost/m/blog/compare?from=1&to=2",
    });
    for (const path of ["/webhooks", "/deliveries", "/activity"])
      expect((await server.get(path)).text).not.toMatch(/secret-path|whsec_/);
  });

  it("for Slack gets only its events and its matrix, with users' text as text", async () => {
    const [server, hook] = [await sender(), await receiver()];
    await server.post("/matrices", { name: "Other" });
    await server.post("/webhooks", { url: hook.url, matrix: "other" });
    await server.post("/webhooks", { url: hook.url, format: "slack", events: ["version.published"] });
    await shipChange(server, await server.join("approver"), "<!channel>");
    await server.deliver();
    expect(hook.requests.map(({ body }) => JSON.parse(body).text)).toEqual([
      expect.stringContaining('published v2: "&lt;!channel&gt;"'),
    ]);
  });

  it("that fails is tried again later with the same id, by a later process too", async () => {
    const server = await sender();
    const hook = await receiver((response, nth) =>
      nth === 1 ? response.destroy() : response.writeHead(nth === 2 ? 500 : 204).end(),
    );
    await server.post("/webhooks", { url: hook.url });
    expect((await server.publish(await server.draft(noDeleting))).status).toBe(200);
    await server.deliver();
    await server.deliver();
    expect(hook.requests).toHaveLength(1);
    await server.deliver(MINUTE);
    await new DeliveryQueue(server.db, allowedAddresses).deliver(() => Date.now() + DAY);
    expect(new Set(hook.requests.map(({ headers }) => headers["webhook-id"])).size).toBe(1);
    expect(await server.log()).toMatchObject([
      { status: "delivered", attempts: [{}, { outcome: "HTTP 500" }, { outcome: "HTTP 204" }] },
    ]);
  });

  it("that hangs delays no other", async () => {
    const server = await sender();
    const held = [];
    const release = () => {
      if (held.length === 2) for (const response of held) response.end();
    };
    // Neither answers until both have been called.
    for (const _ of [1, 2])
      await server.post("/webhooks", { url: (await receiver((response) => release(held.push(response)))).url });
    await server.publish(await server.draft(noDeleting));
    await server.deliver();
    expect((await server.log()).map(({ status }) => status)).toEqual(["delivered", "delivered"]);
  });

  it("is not followed through a redirect, fails in the end, and can be sent again by hand", async () => {
    const [server, elsewhere] = [await sender(), await receiver()];
    const hook = await receiver((response) => response.writeHead(307, { location: elsewhere.url }).end());
    await server.post(`/webhooks/${(await server.post("/webhooks", { url: hook.url })).body.id}/test`);
    for (let day = 0; day < 12; day++) await server.deliver(day * DAY);
    const [{ id, status, attempts }] = await server.log();
    expect([status, attempts.length, attempts[0].outcome, elsewhere.requests]).toEqual([
      "failed",
      9,
      "HTTP 307: redirects are not followed",
      [],
    ]);
    await server.post(`/deliveries/${id}/retry`);
    await server.deliver();
    expect(hook.requests).toHaveLength(10);
  });

  it("does not reach a private address unless the operator allows it, by IP address or by host name", async () => {
    const [server, hook] = [await blogServer(), await receiver()];
    expect((await server.post("/webhooks", { url: hook.url })).body.message).toContain("--allow-address 127.0.0.1");
    await server.post(
      `/webhooks/${(await server.post("/webhooks", { url: hook.url.replace("127.0.0.1", "localhost") })).body.id}/test`,
    );
    await new DeliveryQueue(server.db, []).deliver();
    expect([hook.requests, (await server.get("/deliveries")).body.deliveries[0].attempts[0].outcome]).toEqual([
      [],
      expect.stringContaining("not a public address"),
    ]);
  });
});

describe("mail", () => {
  it("goes to the people who must act next, and a title cannot add a recipient", async () => {
    const server = await withMail();
    await server.join("viewer");
    await shipChange(server, await server.join("approver"), "Tighten\r\nBcc: x@example.com");
    await server.deliver();
    expect(server.inbox.map(({ to, subject }) => `${to} ${/asks|approved|published|deployed/.exec(subject)}`)).toEqual([
      "approver@example.com asks",
      "admin@example.com approved",
      "admin@example.com published",
      "approver@example.com published",
      "approver@example.com deployed",
    ]);
    expect(server.inbox[0].body).toContain("http://localhost/m/blog/review?draft=");
  });

  it("never shows its password, nor keeps it for another server", async () => {
    const { get, put, mail } = await withMail();
    for (const path of ["/settings/mail", "/activity"]) expect((await get(path)).text).not.toContain("mail password");
    expect((await put("/settings/mail", { mail: { ...mail, from: "other@example.com" } })).status).toBe(200);
    expect((await put("/settings/mail", { mail: { ...mail, user: "other" } })).status).toBe(400);
  });

  it("is not sent in the clear when STARTTLS is asked for and missing", async () => {
    const { put, post, mail, deliver, inbox, log } = await withMail();
    await put("/settings/mail", { mail: { ...mail, security: "starttls", password: "mail password" } });
    await post("/settings/mail/test");
    await deliver();
    expect([inbox, (await log())[0].attempts[0].outcome]).toEqual([[], expect.stringContaining("STARTTLS")]);
  });

  it("tells each person what they lose, after a preview, and once", async () => {
    const { post, publish, draft, deliver, inbox } = await withMail();
    const members = "id,email,roles\nm1,one@example.com,author\nm2,two@example.com,editor\nm3,,author\n";
    await post("/matrices/blog/members/import", members);
    await publish(await draft(noDeleting));
    const ask = { from: 1, to: 2, when: "Friday", why: "Posts were lost." };
    const { digest, ...preview } = (await post("/matrices/blog/notices/preview", ask)).body;
    expect(preview).toMatchObject({ people: 2, withMailbox: 1, notices: [{ size: 2 }] });
    expect((await post("/matrices/blog/notices/download", ask)).text).toContain(
      "1,m3,,,Your access to Blog is changing",
    );

    const send = async (changed) => (await post("/matrices/blog/notices/send", { ...ask, digest, ...changed })).body;
    expect((await send({ when: "Monday" })).message).toContain("since the preview");
    expect([await send(), await send()]).toEqual([{ queued: 1 }, { queued: 0 }]);
    await deliver();
    expect(inbox.filter(({ to }) => to !== "admin@example.com")).toMatchObject([
      {
        to: "one@example.com",
        body: expect.stringContaining("What you lose:\n- delete\n\nWhen: Friday\n\nWhy: Posts were lost."),
      },
    ]);
  });
});
