// Installs and builds whatever is out of date. It needs nothing but Node and npm.
//   --product-only   installs what building and running need, and none of the tools and peers of the tests
//   --no-build       only installs
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.js";

const PRODUCT_PACKAGES = ["shared", "server", "web", "scripts"];
const TEST_PACKAGES = ["e2e", "examples"];
const MANIFESTS = ["", ...PRODUCT_PACKAGES, ...TEST_PACKAGES].map((folder) => join(folder, "package.json"));
const INSTALL_INPUTS = ["pnpm-lock.yaml", "pnpm-workspace.yaml", ...MANIFESTS];
const BUILD_INPUTS = [...INSTALL_INPUTS, ...PRODUCT_PACKAGES, "tsconfig.base.json", "drizzle"];

const EVERYTHING = { stamp: "node_modules/.installed-from", flags: ["--prod=false"] };
const PRODUCT_ONLY = {
  stamp: "node_modules/.product-installed-from",
  flags: ["--prod", "--filter=.", ...PRODUCT_PACKAGES.map((folder) => `--filter=./${folder}`)],
};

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

/** @param {string[]} selection */
function install(selection) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const flags = ["--frozen-lockfile", "--config.confirmModulesPurge=false", ...selection];
  // Under `npm install -g git+…` or `npm pack --dry-run`, these would reach npx and pnpm as well.
  const { npm_config_global, npm_config_dry_run, ...env } = process.env;
  return run("npx", ["--yes", packageManager, "install", ...flags], env);
}

// A checkout that has the tools of the tests keeps them.
const { stamp, flags } =
  process.argv.includes("--product-only") && !existsSync(join(root, EVERYTHING.stamp)) ? PRODUCT_ONLY : EVERYTHING;

unlessDone({
  title: "Installing dependencies (the first time, SQLite may compile for a minute or two)",
  stamp,
  inputs: INSTALL_INPUTS,
  work: () => install(flags),
});

if (!process.argv.includes("--no-build")) {
  unlessDone({
    title: "Building",
    stamp: "dist/.built-from",
    inputs: BUILD_INPUTS,
    work: () => run(process.execPath, ["scripts/build.js"]),
  });
}
