// Installs and builds whatever is out of date. It needs nothing but Node and npm.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.js";

const MANIFESTS = ["", "shared", "server", "web", "e2e", "examples"].map((folder) => join(folder, "package.json"));
const INSTALL_INPUTS = ["pnpm-lock.yaml", "pnpm-workspace.yaml", ...MANIFESTS];
const BUILD_INPUTS = [
  ...INSTALL_INPUTS,
  "tsconfig.base.json",
  "scripts/build.js",
  "shared",
  "server",
  "web",
  "drizzle",
];

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (/(^|[\\/])node_modules$|\.test\.ts$/.test(path)) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

/**
 * Does the work unless the stamp shows that it was done from the same inputs.
 * @param {{ title: string, stamp: string, inputs: string[], work: () => boolean }} step
 */
function unlessDone({ title, stamp, inputs, work }) {
  // The SQLite addon is compiled for one kind of machine and one major version of Node.
  const hash = createHash("sha256").update(`${process.platform} ${process.arch} ${process.versions.modules}`);
  for (const file of inputs.flatMap(filesAt)) hash.update(file).update(readFileSync(join(root, file)));
  const fingerprint = hash.digest("hex");
  const stampPath = join(root, stamp);
  if (existsSync(stampPath) && readFileSync(stampPath, "utf8") === fingerprint) return;

  console.error(`${title}…`);
  rmSync(stampPath, { force: true });
  if (!work()) {
    console.error(`${title} failed. The reason is above.`);
    process.exit(1);
  }
  writeFileSync(stampPath, fingerprint);
}

function install() {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
  // Under `npm install -g git+…` or `npm pack --dry-run`, these would reach npx and pnpm as well.
  const { npm_config_global, npm_config_dry_run, ...env } = process.env;
  return run("npx", ["--yes", packageManager, "install", ...flags], env);
}

unlessDone({
  title: "Installing dependencies (the first time, SQLite may compile for a minute or two)",
  stamp: "node_modules/.installed-from",
  inputs: INSTALL_INPUTS,
  work: install,
});

if (!process.argv.includes("--no-build")) {
  unlessDone({
    title: "Building",
    stamp: "dist/.built-from",
    inputs: BUILD_INPUTS,
    work: () => run(process.execPath, ["scripts/build.js"]),
  });
}
