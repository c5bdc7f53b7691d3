import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensure } from "@rolegrid/shared/collections";
import { pino } from "pino";
import { onTestFinished, vi } from "vitest";
import { createApp } from "../app/app";
import { openDatabase } from "../platform/db/connection";
import { databaseIn } from "../platform/db/copy";
import { saveSetting } from "../platform/db/settings";
import { ADMIN, clientOf, invite } from "./client";

export const SETUP_TOKEN = "set-up-token";

/** A server on a data folder, which is removed when the test ends. */
export function serverOn(dataDir, config = {}) {
  const db = openDatabase(dataDir, { create: true });
  onTestFinished(() => {
    db.$client.close();
    rmSync(dataDir, { recursive: true });
  });
  saveSetting(db, "address", config.publicUrl?.origin ?? "http://localhost");
  const log = pino({ level: "error" }, { write: console.error });
  const app = createApp({ db, log, config: { allowedAddresses: [], ...config }, setupToken: SETUP_TOKEN });
  return { app, db, dataDir, ...clientOf(app) };
}

const newFolder = () => mkdtempSync(join(tmpdir(), "rolegrid-test-"));

export const emptyServer = (config = {}) => serverOn(newFolder(), config);

async function setUp(config) {
  const { post, db, cookies } = emptyServer(config);
  const { account } = (await post("/setup", { token: SETUP_TOKEN, ...ADMIN })).body;
  return { account, cookies, database: db.$client.serialize() };
}

// Hashing a password is slow on purpose, so tests copy a database that is already set up. Each public address
// needs its own, and so does a fake clock, because the session cookie depends on both.
const setUpByAddress = new Map();

export async function signedInServer(config = {}) {
  const { account, cookies, database } = await (vi.isFakeTimers()
    ? setUp(config)
    : ensure(setUpByAddress, config.publicUrl?.origin, () => setUp(config)));
  const dataDir = newFolder();
  writeFileSync(databaseIn(dataDir), database);
  const server = serverOn(dataDir, config);
  for (const [name, cookie] of cookies) server.cookies.set(name, cookie);
  return { ...server, ...account, join: (role, options) => invite(server.app, server, role, options) };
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
