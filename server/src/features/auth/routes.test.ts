import { URI } from "otpauth";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ADMIN, clientOf, secretOf } from "../../testing/client";
import { emptyServer, SETUP_TOKEN, signedInServer } from "../../testing/test-server";
import { issueReset } from "../accounts/links";
import { DATA_FOLDER_ACTOR } from "../activity/actor";

describe("the first admin", () => {
  it("needs the secret from the link, and is signed in at once", async () => {
    const { post, get } = emptyServer();
    expect((await post("/setup", { ...ADMIN, token: "guess" })).status).toBe(403);
    expect((await get("/auth/session")).body).toMatchObject({ account: null, needsSetup: true });
    const created = await post("/setup", { ...ADMIN, token: SETUP_TOKEN });
    expect(created.headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax/);
    expect((await get("/matrices")).body).toEqual({ matrices: [] });
  });

  it("is made once, even by two requests at the same time", async () => {
    const { post } = emptyServer();
    const replies = await Promise.all(
      ["a", "b"].map((name) => post("/setup", { ...ADMIN, email: `${name}@example.com`, token: SETUP_TOKEN })),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 403]);
  });

  it("is told which field is wrong", async () => {
    const { body } = await emptyServer().post("/setup", {
      token: SETUP_TOKEN,
      name: "A",
      email: "nope",
      password: "short",
    });
    expect(body.problems.map(({ place }) => place)).toEqual(["email", "password"]);
  });
});

describe("sessions", () => {
  it("start with the right password only", async () => {
    const { post, get } = clientOf((await signedInServer()).app);
    expect((await post("/auth/sign-in/email", { email: ADMIN.email, password: "wrong password" })).status).toBe(401);
    expect((await get("/matrices")).status).toBe(401);
    await post("/auth/sign-in/email", { email: ADMIN.email.toUpperCase(), password: ADMIN.password });
    expect((await get("/matrices")).status).toBe(200);
  });

  it("end on the server, not only in the browser", async () => {
    const { send, post, cookies } = await signedInServer();
    const cookie = [...cookies.values()].join("; ");
    await post("/auth/sign-out");
    expect((await send("GET", "/matrices", undefined, { cookie })).status).toBe(401);
  });

  it("end after seven days", async () => {
    const { get } = await signedInServer();
    const start = Date.now();
    onTestFinished(() => vi.useRealTimers());
    vi.useFakeTimers({ toFake: ["Date"], now: start + 6 * 86_400_000 });
    expect((await get("/matrices")).status).toBe(200);
    vi.setSystemTime(start + 7 * 86_400_000);
    expect((await get("/matrices")).status).toBe(401);
  });

  it("need the cookie's signature, so a token from a copy of the sessions table is not enough", async () => {
    const { send, cookies } = await signedInServer();
    const signed = [...cookies.values()].join("; ");
    const unsigned = signed.slice(0, signed.lastIndexOf("."));
    for (const cookie of [unsigned, `${unsigned}.${"A".repeat(43)}%3D`])
      expect((await send("GET", "/matrices", undefined, { cookie })).status).toBe(401);
  });

  it("cannot be obtained through a sign-up route", async () => {
    const { post } = clientOf((await signedInServer()).app);
    expect((await post("/auth/sign-up/email", { ...ADMIN, email: "other@example.com" })).status).toBe(404);
  });
});

const signIn = (app, fields = {}, headers = {}) =>
  clientOf(app, headers).post("/auth/sign-in/email", { email: ADMIN.email, password: ADMIN.password, ...fields });
const failures = (amount, attempt) =>
  Promise.all(Array.from({ length: amount }, async (_, at) => (await attempt(at)).status));

describe("failed sign-ins", () => {
  it("are limited for an account, also when they come at once, until a reset link lets its owner in", async () => {
    const { app, db, get } = await signedInServer();
    const statuses = await failures(12, () => signIn(app, { password: "wrong" }));
    expect(statuses.sort()).toEqual([...Array(10).fill(401), 429, 429]);
    expect((await signIn(app)).body.message).toContain("Try again in 15 minutes");
    expect((await get("/activity?action=refusal.sign-in")).body.entries).toHaveLength(10);
    const secret = secretOf(issueReset(db, DATA_FOLDER_ACTOR, ADMIN.email));
    await clientOf(app).post("/auth/link/use", { secret, password: ADMIN.password });
    expect((await signIn(app)).status).toBe(200);
  });

  it("are limited for the address that a trusted proxy reports, whatever the client claims", async () => {
    const { app } = await signedInServer({ trustProxy: true });
    const from = (chain) => ({ "x-forwarded-for": chain });
    await failures(50, (at) => signIn(app, { email: `guess${at}@example.com` }, from(`192.0.2.${at}, 198.51.100.7`)));
    expect((await signIn(app, {}, from("198.51.100.7"))).status).toBe(429);
    expect((await signIn(app, {}, from("198.51.100.8"))).status).toBe(200);
  });
});

describe("two-factor sign-in", () => {
  async function withSecondFactor() {
    const server = await signedInServer();
    const authenticator = URI.parse((await server.post("/me/two-factor/offer", { password: ADMIN.password })).body.uri);
    const used = authenticator.generate();
    const { recoveryCodes } = (await server.post("/me/two-factor/confirm", { code: used })).body;
    return { ...server, used, recoveryCodes, next: authenticator.generate({ timestamp: Date.now() + 30_000 }) };
  }

  it("gives no session for the password alone, and takes each code once", async () => {
    const { app, used, next, recoveryCodes } = await withSecondFactor();
    const half = await signIn(app);
    expect([half.body, half.headers.get("set-cookie")]).toEqual([{ account: null, needsCode: true }, null]);
    expect((await signIn(app, { code: next, password: "wrong" })).status).toBe(401);
    const statuses = [];
    for (const code of [used, "no code", next, next, recoveryCodes[0].toUpperCase(), recoveryCodes[0]])
      statuses.push((await signIn(app, { code })).status);
    expect(statuses).toEqual([401, 401, 200, 401, 200, 401]);
  });

  it("is not on until a code confirms it", async () => {
    const { app, post } = await signedInServer();
    await post("/me/two-factor/offer", { password: ADMIN.password });
    expect((await post("/me/two-factor/confirm", { code: "wrong" })).status).toBe(409);
    expect((await signIn(app)).body.needsCode).toBe(false);
  });

  it("is turned off only with the password", async () => {
    const { app, post } = await withSecondFactor();
    expect((await post("/me/two-factor/remove", { password: "wrong" })).status).toBe(403);
    expect((await post("/me/two-factor/offer", { password: ADMIN.password })).status).toBe(409);
    await post("/me/two-factor/remove", { password: ADMIN.password });
    expect((await signIn(app)).body.needsCode).toBe(false);
  });
});

describe("changing the password", () => {
  it("ends the other sessions and keeps this one", async () => {
    const { app, post, get } = await signedInServer();
    const other = clientOf(app);
    await other.post("/auth/sign-in/email", ADMIN);
    await post("/me/password", { password: ADMIN.password, newPassword: "another password" });
    expect([(await get("/me")).status, (await other.get("/me")).status, (await signIn(app)).status]).toEqual([
      200, 401, 401,
    ]);
  });
});
