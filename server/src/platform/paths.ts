import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// Bundled, this file is in dist/ beside both folders. Tests and `npm run dev` run it from the source.
const bundled = existsSync(beside("drizzle"));

export const MIGRATIONS_FOLDER = beside(bundled ? "drizzle" : "../../../drizzle");
/** From the source, long requests stay on the main thread. */
export const WORKER_FILE = bundled ? beside("worker.js") : undefined;
export const CLI_FILE = beside(bundled ? "cli.js" : "../../../dist/cli.js");
export const WEB_FOLDER = beside(bundled ? "web" : "../../../dist/web");
