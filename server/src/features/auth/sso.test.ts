import { createServer } from "node:http";
import { Provider } from "oidc-provider";
import { describe, expect, it } from "vitest";
import { ADMIN, clientOf } from "../../testing/client";
import { listen } from "../../testing/loopback";
import { blogServer } from "../../testing/test-server";

const CALLBACK = "http://localhost/api/auth/sso/callback";

/** A real provider, whose people are the entries of `people`. */
async function ssoServer() {
  const people = {};
  const http = createServer();
  const issuer = `http://127.0.0.1:${await listen(http)}`;
  const provider = new Provider(issuer, {
    clients: [{ client_id: "rolegrid", client_secret: "client secret", redirect_uris: [CALLBACK] }],
    claims: { email: ["email"], profile: ["name"], groups: ["groups"] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...people[sub] }) }),
  });
  const scope = "openid profile email groups";
  http.on("request", async (request, response) => {
    if (!request.url.startsWith("/interaction/")) return provider.callback()(request, response);
    const accountId = request.headers["x-person"];
    const grant = new provider.Grant({ accountId, clientId: "rolegrid" });
    grant.addOIDCScope(scope);
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });

  const oidc = {
    issuer: new URL(issuer),
    clientId: "rolegrid",
    clientSecret: "client secret",
    scope,
    groupsClaim: "groups",
  };
  const server = await blogServer({ oidc });
  await server.put("/settings/sso", {
    groups: [
      { group: "staff", role: "viewer", matrix: null },
      { group: "security", role: "approver", matrix: null },
      { group: "bloggers", role: "admin", matrix: "blog" },
    ],
  });

  /** Follows the provider's redirects as a browser would, up to the one that leads back. */
  async function visitProvider(client, person, next = "/") {
    let address = (await client.get(`/auth/sso/start?next=${encodeURIComponent(next)}`)).headers.get("location");
    const cookies = [];
    while (!address.startsWith(CALLBACK)) {
      const { headers } = await fetch(new URL(address, issuer), {
        redirect: "manual",
        headers: { cookie: cookies.join("; "), "x-person": person },
      });
      cookies.unshift(...headers.getSetCookie().map((cookie) => cookie.split(";")[0]));
      address = headers.get("location");
    }
    return address.slice("http://localhost/api".length);
  }
  async function signIn(person, { client = clientOf(server.app), next } = {}) {
    const landing = (await client.get(await visitProvider(client, person, next))).headers.get("location");
    return { ...client, landing, session: (await client.get("/auth/session")).body };
  }
  const rolesOf = async (email) =>
    (await server.get("/accounts")).body.accounts.find((account) => account.email === email)?.roles;
  return { ...server, people, visitProvider, signIn, rolesOf };
}

describe("single sign-on", () => {
  it("makes an account with the roles of its groups, and follows the groups at each sign-in", async () => {
    const { people, signIn, rolesOf } = await ssoServer();
    people.one = { name: "Tester", email: "one@example.com", groups: ["staff", "security", "bloggers", "other"] };
    const first = await signIn("one", { next: "/m/blog/review?draft=1" });
    expect([first.landing, first.session.account.name]).toEqual(["http://localhost/m/blog/review?draft=1", "Tester"]);
    expect(await rolesOf("one@example.com")).toEqual({ role: "approver", matrices: [{ slug: "blog", role: "admin" }] });

    people.one.groups = ["staff"];
    await signIn("one");
    expect(await rolesOf("one@example.com")).toEqual({ role: "viewer", matrices: [] });

    people.one.groups = [];
    expect(await signIn("one")).toMatchObject({ landing: "/?sso=no-group", session: { account: null } });
    expect((await first.get("/matrices/blog")).status).toBe(403);
  });

  it("makes no account for someone in no mapped group, and lets no disabled account in", async () => {
    const { people, signIn, rolesOf, send } = await ssoServer();
    people.one = { email: "one@example.com", groups: ["Staff"] };
    expect([(await signIn("one")).landing, await rolesOf("one@example.com")]).toEqual(["/?sso=no-group", undefined]);
    people.one.groups = ["staff"];
    await send("PATCH", `/accounts/${(await signIn("one")).session.account.id}`, { disabled: true });
    expect((await signIn("one")).landing).toBe("/?sso=disabled");
  });

  it("opens an existing account only after its owner has linked it, and keeps the last admin", async () => {
    const server = await ssoServer();
    server.people.one = { email: ADMIN.email, groups: ["staff"] };
    expect(await server.signIn("one")).toMatchObject({ landing: "/?sso=email-taken", session: { account: null } });
    await server.signIn("one", { client: server });
    expect((await server.signIn("one")).session.account.id).toBe(server.id);
    expect((await server.rolesOf(ADMIN.email)).role).toBe("admin");
  });

  it("refuses an answer that another browser asked for", async () => {
    const { app, people, visitProvider } = await ssoServer();
    people.one = { email: "one@example.com", groups: ["staff"] };
    const [asker, other] = [clientOf(app), clientOf(app)];
    const answer = await visitProvider(asker, "one");
    await other.get("/auth/sso/start");
    expect((await other.get(answer)).headers.get("location")).toBe("/?sso=provider");
    expect((await other.get("/matrices")).status).toBe(401);
  });

  it("returns only to its own pages", async () => {
    const { people, signIn } = await ssoServer();
    people.one = { email: "one@example.com", groups: ["staff"] };
    for (const next of ["//example.com", "https://example.com", "@example.com", "/\\example.com"])
      expect(new URL((await signIn("one", { next })).landing).origin).toBe("http://localhost");
  });
});
