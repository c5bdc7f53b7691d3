import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// In a build, this code is in dist/, beside the files below. Tests and `npm run dev` run it from server/src.
const bundled = existsSync(beside("drizzle"));

export const MIGRATIONS_FOLDER = beside(bundled ? "drizzle" : "../../../drizzle");
export const WORKER_FILE = beside(bundled ? "worker.js" : "../app/workers/worker.ts");
export const CLI_FILE = beside(bundled ? "cli.js" : "../../../dist/cli.js");
export const WEB_FOLDER = beside(bundled ? "web" : "../../../dist/web");
