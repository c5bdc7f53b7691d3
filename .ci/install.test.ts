// Installs the product in each way that a user can, outside the checkout, and runs the main job with it.
//
// One thing is skipped: compiling SQLite again, which takes over a minute each time. The installs by npm are offered the
// addon that this checkout's set-up compiled or downloaded, as their prebuilt binary, and pnpm has it in its store.
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, it } from "vitest";
import { dependencies, name, version } from "../package.json";
import { expectMainJob } from "./main-job";

const RUN_TIME = ["better-sqlite3", "oxc-parser", "oxc-transform"];

const place = mkdtempSync(join(tmpdir(), "rolegrid-install-"));
const [repository, clone] = [join(place, "repository.git"), join(place, "clone")];
afterAll(() => rmSync(place, { recursive: true }));

// Without what the test runner added: the checkout's programs and modules, and NODE_ENV=test.
const { NODE_ENV, NODE_PATH, TEST, VITEST, PATH, ...inherited } = process.env;
const env = {
  ...inherited,
  PATH: PATH.replace(/[^:]*node_modules[^:]*:/g, ""),
  npm_config_better_sqlite3_local_prebuilds: place,
};

async function run(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd, env })).stdout;
}

beforeAll(async () => {
  const prebuilt = `better-sqlite3-v${dependencies["better-sqlite3"]}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  await run("node_modules/better-sqlite3", "tar", "czf", join(place, prebuilt), "build/Release/better_sqlite3.node");

  // A commit of the files as they are now, committed or not.
  await run(place, "git", "init", "--bare", repository);
  const git = ["git", `--git-dir=${repository}`, `--work-tree=${resolve()}`];
  await run(".", ...git, "add", "--all");
  await run(".", ...git, "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--message=Snapshot");
  await run(place, "git", "clone", repository, clone);
});

async function expectInstallOf(source) {
  const cwd = mkdtempSync(join(place, "project-"));
  writeFileSync(join(cwd, "package.json"), "{}");
  await run(cwd, "npm", "install", source);

  const folders = async (selector) => JSON.parse(await run(cwd, "npm", "query", selector)).map((one) => one.location);
  const needed = await folders(RUN_TIME.map((one) => `#${one}, #${one} *`).join(", "));
  expect((await folders("*")).filter((folder) => !needed.includes(folder))).toEqual(["", `node_modules/${name}`]);
  const installed = join(cwd, "node_modules", name);
  expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
  const notices = readFileSync(join(installed, "dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  // One each from the server, the engine, the pages and the style sheet.
  for (const bundled of ["hono", "zod", "react", "@fontsource-variable/inter"])
    expect(notices).toMatch(new RegExp(`^${bundled} \\d`, "m"));

  const script = `import { importMatrix } from "rolegrid";
    import { createRequire } from "node:module";
    const { matrix } = await importMatrix("Permission,clerk\\nrefund,yes");
    console.log(matrix.format === createRequire(process.cwd() + "/")("rolegrid/matrix.schema.json").properties.format.const);`;
  expect(await run(cwd, "node", "--input-type=module", "--eval", script)).toBe("true\n");

  const bin = join(cwd, "node_modules/.bin/rolegrid");
  await expectMainJob({ start: [bin, "serve"], bin, cwd, env });

  // As after an install whose scripts were not allowed to run.
  rmSync(join(cwd, "node_modules/better-sqlite3/build"), { recursive: true });
  await expect(run(cwd, bin, "serve", "--port", "0")).rejects.toThrow("npm rebuild");
}

it("runs from a fresh clone with npm start, which installs nothing for the tests", async () => {
  await expectMainJob({ start: ["npm", "start", "--"], bin: join(clone, "dist/cli.js"), cwd: clone, env });
  const packages = readdirSync(join(clone, "node_modules/.pnpm"));
  expect(packages.filter((folder) => folder.startsWith("hono@"))).toHaveLength(1);
  const forTests = /^(next|@?prisma|@?playwright|@?vitest|typescript|@biomejs|@electric-sql|drizzle-kit|casbin)[@+-]/;
  expect(packages.filter((folder) => forTests.test(folder))).toEqual([]);
});

it("runs from the tarball of npm pack", async () => {
  await run(clone, "npm", "pack");
  await expectInstallOf(join(clone, `${name}-${version}.tgz`));
});

it("runs from an install from git", () => expectInstallOf(`git+${pathToFileURL(repository)}`));
