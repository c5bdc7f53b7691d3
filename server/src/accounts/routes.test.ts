import { describe, expect, it } from "vitest";
import { ADMIN, clientOf, emptyServer, SETUP_TOKEN, signedInServer } from "../testing/test-server";

describe("the first admin", () => {
  it("needs the secret from the link, and is signed in at once", async () => {
    const { post, get } = emptyServer();
    expect((await post("/setup", { ...ADMIN, token: "guess" })).status).toBe(403);
    expect((await get("/auth/session")).body).toEqual({ account: null, needsSetup: true });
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

  it("cannot be had by signing up", async () => {
    const { post } = clientOf((await signedInServer()).app);
    expect((await post("/auth/sign-up/email", { ...ADMIN, email: "other@example.com" })).status).toBe(404);
  });
});
