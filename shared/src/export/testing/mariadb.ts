import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { delimiter, join } from "node:path";
import { vi } from "vitest";
import { peer } from "./project";

const program = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
  .map((folder) => join(folder, "mariadbd"))
  .find((path) => existsSync(path));

if (!program && process.env.ROLEGRID_NO_SKIP) throw new Error("MariaDB is not installed, and no test may be skipped.");
if (!program) process.stderr.write("Skipped the MySQL tests, because MariaDB (mariadbd) is not installed.\n");

export const hasMariaDb = program !== undefined;

/** A server of the tests' own, on a socket in a temporary folder. */
export async function startMariaDb() {
  const folder = mkdtempSync(join(tmpdir(), "rolegrid-mariadb-"));
  const socketPath = join(folder, "socket");
  const settings = [
    "--no-defaults",
    `--datadir=${folder}`,
    `--user=${userInfo().username}`,
    "--innodb-log-file-size=8M",
    "--innodb-flush-log-at-trx-commit=0",
    "--innodb-file-per-table=0",
    "--debug-no-sync",
  ];
  const installed = spawnSync("mariadb-install-db", [...settings, "--auth-root-authentication-method=normal"]);
  if (installed.status !== 0) throw new Error(`mariadb-install-db failed: ${installed.error ?? installed.stderr}`);
  const server = spawn(program, [...settings, `--socket=${socketPath}`, "--skip-networking"], { stdio: "ignore" });
  const exited = once(server, "exit");
  const stop = async () => {
    server.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true });
  };
  const connect = () => peer("mysql2/promise").createConnection({ socketPath, user: "root", multipleStatements: true });
  const connection = await vi.waitFor(connect, { timeout: 60_000, interval: 100 }).catch(async (error) => {
    await stop();
    throw error;
  });
  return { connection, socketPath, stop: () => connection.end().finally(stop) };
}
