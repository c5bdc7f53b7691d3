import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import { saveSetting } from "../db/settings";
import { openStore } from "../db/store";
import { createApp } from "../http/app";

export const ADMIN = { name: "Test Admin", email: "admin@example.com", password: "correct horse battery" };
export const SETUP_TOKEN = "set-up-token";

/** Sends real requests in-process and keeps cookies, as a browser would. Text is sent as a file, anything else as JSON. */
export function clientOf(app, defaultHeaders = {}) {
  const cookies = new Map();
  const send = async (method, path, body, headers = {}) => {
    const isFile = typeof body === "string" || body instanceof Uint8Array;
    const response = await app.request(`/api${path}`, {
      method,
      body: isFile || body === undefined ? body : JSON.stringify(body),
      headers: {
        cookie: [...cookies.values()].join("; "),
        ...(body !== undefined && { "content-type": isFile ? "application/octet-stream" : "application/json" }),
        ...defaultHeaders,
        ...headers,
      },
    });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split("=")[0], cookie.split(";")[0]);
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.startsWith("application/json");
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined };
  };
  const post = (path, body) => send("POST", path, body);
  const token = async (scopes, options = {}) => {
    const { token: secret } = (await post("/tokens", { name: "ci", scopes, ...options })).body;
    return { secret, ...clientOf(app, { authorization: `Bearer ${secret}` }) };
  };
  return { send, cookies, post, token, get: (path) => send("GET", path), put: (path, body) => send("PUT", path, body) };
}

/** A server on a database of its own, on disk, that is removed when the test ends. */
export function emptyServer(config = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), "rolegrid-test-"));
  const store = openStore(dataDir, { create: true });
  onTestFinished(() => {
    store.$client.close();
    rmSync(dataDir, { recursive: true });
  });
  saveSetting(store, "address", config.publicUrl?.origin ?? "http://localhost");
  const log = pino({ level: "error" }, { write: console.error });
  const app = createApp({ store, log, config: { allowedAddresses: [], ...config }, setupToken: SETUP_TOKEN });
  return { app, store, dataDir, ...clientOf(app) };
}

export const secretOf = (link) => new URL(link).hash.slice(1);

export async function signedInServer(config = {}) {
  const server = emptyServer(config);
  const { account } = (await server.post("/setup", { token: SETUP_TOKEN, ...ADMIN })).body;
  /** A client that is signed in to a new account, invited by the admin. */
  const join = async (role, { name = role, matrix } = {}) => {
    const email = `${name}@example.com`;
    const { link } = (await server.post("/invitations", { email, role, matrix })).body;
    const client = clientOf(server.app);
    const joined = await client.post("/auth/link/use", { secret: secretOf(link), name, password: ADMIN.password });
    return { ...client, ...joined.body.account };
  };
  return { ...server, ...account, join };
}

const BLOG = {
  format: "rolegrid/1",
  name: "Blog",
  roles: [{ key: "reader" }, { key: "author", inherits: ["reader"] }, { key: "editor", inherits: ["author"] }],
  conditions: [{ key: "own", when: { attr: "record.ownerId", op: "eq", ref: "user.id" } }],
  resources: [
    { key: "read", cells: { reader: "allow" } },
    { key: "delete", cells: { author: ["own"], editor: "allow" } },
  ],
};

/** Signed in, with a small matrix at /matrices/blog. */
export async function blogServer(config = {}) {
  const server = await signedInServer(config);
  await server.post("/import", JSON.stringify(BLOG));
  const draft = async (...edits) => (await server.post("/matrices/blog/drafts", { title: "Test", edits })).body;
  const publish = ({ id, revision }, more = {}, client = server) =>
    client.post(`/matrices/blog/drafts/${id}/publish`, { reason: "Because", revision, ...more });
  const activity = async (action) => (await server.get(`/activity?action=${action}`)).body.entries;
  const version = async (number) => (await server.get(`/matrices/blog/versions/${number}`)).body;
  return { ...server, draft, publish, version, activity };
}
