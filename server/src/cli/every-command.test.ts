import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, describe, expect, it } from "vitest";
import { commandsInHelp } from "../testing/help";
import { sampleFolder } from "../testing/sample-files";

const commands = await commandsInHelp();
const cwd = sampleFolder();
afterAll(() => rmSync(cwd, { recursive: true }));

const ON_FILES = {
  import: "import permissions.md",
  export: "export matrix.json --format markdown",
  diff: "diff old.json new.json --members members.csv --usage decisions.jsonl",
  check: "check matrix.json --permission world:read --role editor",
  "list-role": "list-role matrix.json --role editor",
  "who-can": "who-can matrix.json --permission world:read",
  lint: "lint matrix.json",
  grant: "grant permissions.json --role user --permission user:list --when own",
  revoke: "revoke before.json --role user --permission user:list --when own",
  audit: "audit . --matrix matrix.json",
};
const ON_THE_DATA_FOLDER = {
  "members forget": "members forget shop nobody",
  verify: "verify",
  backup: "backup",
  restore: "restore copy.db --data restored --overwrite",
  "reset-password": "reset-password nobody@example.com",
};
const LINES = { ...ON_FILES, ...ON_THE_DATA_FOLDER };

const moduleOf = (code) => `data:text/javascript,${encodeURIComponent(code)}`;

function start(line, { preload = "", env } = {}) {
  const args = [...(preload && ["--import", moduleOf(preload)]), resolve("dist/cli.js"), ...line.split(" ")];
  return spawn(process.execPath, args, { cwd, env: { PATH: process.env.PATH, TERM: "xterm-256color", ...env } });
}

async function run(line, options) {
  const child = start(line, options);
  const [[status], stdout, stderr] = await Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  return { status, stdout, stderr };
}

await run("import matrix.json --into shop");
await run("backup copy.db");

it("has a line here for every command", () => {
  expect(commands.map(({ name }) => name).sort()).toEqual(["serve", ...Object.keys(LINES)].sort());
});

// docs/commands.test.ts runs them.
it.each(commands)("$name --help has an example", ({ name, example }) => {
  expect(example).toMatch(new RegExp(`^rolegrid ${name} \\S`));
});

describe("a typo", () => {
  const mistyped = (word) => word.slice(0, -2) + word.at(-1) + word.at(-2) + (word.at(-1) === word.at(-2) ? "x" : "");
  const KEYS = { "--role": "editor", "--permission": "world:read", "--when": "own", "--group": "Worlds" };
  const slips = commands.flatMap(({ name, flags }) =>
    flags.flatMap(({ flag, choices }) => {
      const meant = KEYS[flag] ?? choices[0];
      return meant ? [[`${LINES[name]} ${flag} ${mistyped(meant)}`, meant]] : [];
    }),
  );

  it.concurrent.each([
    ...slips,
    ["check matrix.json --permission world:read --members members.csv --user-id membr-1", "member-1"],
    ["export matrix.json --format casbin --file casbin-model.cnf", "casbin-model.conf"],
    ["lint shpo", "shop"],
    ["lint shop@prodcution", "production"],
    ["exprot", "export"],
    ["lint matrix.json --membrs members.csv", "--members"],
  ])("%s suggests %s", async (line, meant) => {
    const { status, stderr } = await run(line);
    expect([status, stderr.replaceAll('"', "")]).toEqual([2, expect.stringContaining(`Did you mean ${meant}?`)]);
  });

  it("in a list of members gives a warning with a suggestion", async () => {
    writeFileSync(join(cwd, "slip.csv"), "id,roles\nm1,edtior\n");
    expect((await run("lint matrix.json --members slip.csv")).stderr).toContain('Did you mean "editor"?');
  });
});

describe("colour and progress", () => {
  const preload = `import { WriteStream } from "node:tty";
    const { hasColors } = WriteStream.prototype;
    for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, hasColors });`;

  it.concurrent.each(Object.values(LINES))("%s sends neither to a pipe", async (line) => {
    const { stdout, stderr } = await run(line);
    expect([...(stdout + stderr)].filter((sign) => sign < " " && sign !== "\n")).toEqual([]);
    expect(stdout + stderr).not.toBe("");
  });

  it("appear on a terminal, and colour not with NO_COLOR", async () => {
    expect((await run(LINES.diff, { preload })).stderr).toContain("1 line\r");
    expect((await run(LINES.check, { preload })).stdout).toContain("\u001b[32mAllowed");
    expect((await run("lint missing.json", { preload })).stderr).toContain("\u001b[31merror");
    expect((await run(LINES.check, { preload, env: { NO_COLOR: "1" } })).stdout).toMatch(/^Allowed/);
  });
});

it.concurrent.each([...Object.values(LINES), "--help"])("%s is quiet when its pipe is closed", async (line) => {
  const child = start(line);
  child.stdout.destroy();
  const [[status], stderr] = await Promise.all([once(child, "close"), text(child.stderr)]);
  // There is no account to reset, and no member to erase.
  expect(status).toBe(/^(reset-password|members forget)/.test(line) ? 2 : 0);
  expect(stderr).not.toMatch(/EPIPE|\n\s+at /);
});

describe("a command on files", () => {
  /** What it imports of SQLite and HTTP, which are outside the bundle and so show as modules of their own. */
  async function serverModulesOf(line) {
    const log = join(cwd, `${line.split(" ")[0]}.imports`);
    const hooks = `import { appendFileSync } from "node:fs";
      export const resolve = (name, context, next) => (appendFileSync(${JSON.stringify(log)}, name + "\\n"), next(name, context));`;
    const preload = `import { register } from "node:module"; register(${JSON.stringify(moduleOf(hooks))});`;
    const { status } = await run(line, { preload });
    return { status, modules: readFileSync(log, "utf8").match(/^(better-sqlite3|(node:)?http)$/gm) ?? [] };
  }

  it.concurrent.each(Object.values(ON_FILES))("%s loads no server", async (line) => {
    expect(await serverModulesOf(line)).toEqual({ status: 0, modules: [] });
  });

  it("is unlike serve, which does load the server", async () => {
    // The data folder is a file, so it ends once it has loaded.
    const { modules } = await serverModulesOf("serve --port 0 --data matrix.json");
    expect(modules).toEqual(expect.arrayContaining(["better-sqlite3", "node:http"]));
  });
});
