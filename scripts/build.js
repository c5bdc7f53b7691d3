// Writes dist/: the command line and server as a bundle, the built web app, and the migrations.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build as bundle } from "esbuild";
import { build as buildWeb } from "vite";
import { precompress } from "./precompress.js";
import { root } from "./run.js";

const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });

await bundle({
  absWorkingDir: root,
  entryPoints: { cli: "server/src/cli/main.ts", worker: "server/src/http/worker.ts" },
  outdir: dist,
  bundle: true,
  // Each dynamic import is a file of its own, so a command on files never loads the server.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  external: ["better-sqlite3", "oxc-parser", "oxc-transform"],
  // The CommonJS packages in the bundle call require.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  logLevel: "warning",
});

cpSync(join(root, "drizzle"), join(dist, "drizzle"), { recursive: true });
await buildWeb({ root: join(root, "web"), logLevel: "warn", build: { outDir: join(dist, "web") } });
precompress(join(dist, "web/assets"));
