import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { vi } from "vitest";

const DEBIAN = "/usr/lib/postgresql";
const programs = [
  ...(process.env.PATH ?? "").split(delimiter),
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : []),
].find((folder) => ["initdb", "postgres", "psql"].every((name) => existsSync(join(folder, name))));

if (!programs && process.env.ROLEGRID_NO_SKIP)
  throw new Error("PostgreSQL is not installed, and no test may be skipped.");
if (!programs) process.stderr.write("Skipped the psql tests, because PostgreSQL (initdb) is not installed.\n");

export const hasPostgres = programs !== undefined;

/** PostgreSQL refuses to run as root. */
function serverUser() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(spawnSync("id", [flag, "nobody"], { encoding: "utf8" }).stdout);
  return { uid: id("-u"), gid: id("-g") };
}

/** A server of the tests' own, on a socket in a temporary folder. `psql` is the command that connects to it. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), "rolegrid-postgres-"));
  const options = { ...serverUser(), cwd: folder };
  if (options.uid) chownSync(folder, options.uid, options.gid);
  const settings = ["-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"];
  const made = spawnSync(join(programs, "initdb"), settings, options);
  if (made.status !== 0) throw new Error(`initdb failed: ${made.error ?? made.stderr}`);
  const address = ["-k", folder, "-p", "5432", "-c", "listen_addresses="];
  const server = spawn(join(programs, "postgres"), ["-D", "data", "-F", ...address], { ...options, stdio: "ignore" });
  const exited = once(server, "exit");
  const stop = async () => {
    server.kill("SIGQUIT");
    await exited;
    rmSync(folder, { recursive: true });
  };
  const psql = [join(programs, "psql"), "-XqAt", "-h", folder, "-p", "5432", "-U", "postgres", "-d", "postgres"];
  const isUp = () => spawnSync(psql[0], [...psql.slice(1), "-c", "SELECT 1"]).status === 0;
  await vi.waitUntil(isUp, { timeout: 60_000, interval: 100 }).catch(async (error) => {
    await stop();
    throw error;
  });
  return { psql, stop };
}
