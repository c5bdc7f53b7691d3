// Runs each `rolegrid` and `curl` command that the manual or `--help` shows, in a shell. A page's commands run in order, in
// a folder of sample files with a stored matrix, `shop`. A command that names another file needs it in sample-files.ts.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { startBuiltServer } from "../server/src/testing/built-server";
import { ADMIN } from "../server/src/testing/client";
import { commandsInHelp } from "../server/src/testing/help";
import { rolegrid } from "../server/src/testing/processes";
import { SAMPLE_FILES, sampleFolder } from "../server/src/testing/sample-files";
import { signedInServer } from "../server/src/testing/test-server";
import { setCell } from "../shared/src/edits/edit";
import { PAGES } from "./pages";

const commands = await commandsInHelp();
const HELP = { path: "--help", code: commands.map(({ example }) => ({ text: example })) };

/** From the program's name on, with the variables that are set in front of it. */
const SHOWN = /(?<!\S)((?:[A-Z_]+=\S+ )*)(?:rolegrid|node \S*dist\/cli\.js) (?!rolegrid |--(?!help|version))([a-z-].*)/;
const SERVER = /https:\/\/rolegrid\.example\.com|http:\/\/(?:127\.0\.0\.1|localhost):4600/g;
const hasCurl = process.env.ROLEGRID_NO_SKIP || spawnSync("curl", ["--version"]).status === 0;

function commandsOn({ code }) {
  return code.flatMap(({ text, isInSentence }) => {
    if (text.startsWith("curl ") && text.match(SERVER)) return hasCurl ? { line: text } : [];
    const [, variables, rest] = SHOWN.exec(text) ?? [];
    return rest ? { line: `${variables}rolegrid ${rest}`, isInSentence } : [];
  });
}

/** A server on which `shop` has members and 13 versions, with version 12 in production. */
async function shopServer() {
  const server = await signedInServer();
  await server.post("/import", SAMPLE_FILES["matrix.json"]);
  await server.post("/matrices/shop/members/import", SAMPLE_FILES["members.csv"]);
  for (let version = 2; version <= 13; version++) {
    const edits = [setCell("user:list", "author", version % 2 ? null : "allow")];
    const { id, revision } = (await server.post("/matrices/shop/drafts", { title: "A change", edits })).body;
    await server.post(`/matrices/shop/drafts/${id}/publish`, { reason: "For the manual", revision });
  }
  await server.post("/matrices/shop/environments/production/deploy", { version: 12 });
  const { secret } = await server.token(["edit", "usage", "erase"]);
  const [hash] = /[\da-f]{64}/.exec((await rolegrid(`verify --data ${server.dataDir}`)).stdout);
  return { ...server, ...(await startBuiltServer(server.dataDir)), secret, hash };
}

/** With the test's own server, folders and values in place of those that stand for the reader's. */
function filledIn(line, { origin, secret, hash }) {
  const values = { DIR: ".", SOURCE: "matrix.json", FILE: "matrix.json", HASH: hash, EMAIL: ADMIN.email };
  return line
    .replace(/ +#.*/, "")
    .replace(SERVER, origin)
    .replace("ROLEGRID_TOKEN=…", `ROLEGRID_TOKEN=${secret}`)
    .replace("name@example.com", ADMIN.email)
    .replace("/mnt/backups/", "")
    .replace("/var/lib/rolegrid", "rolegrid-data")
    .replace(/--port \S+/, "--port 0")
    .replace(/(?<= )[A-Z]+(?= |$)/g, (name) => values[name] ?? name);
}

/** A server has succeeded once it says that it is running. */
async function runInShell(line, cwd, token) {
  const watch = resolve("server/src/testing/watch-network.cjs");
  const program = `rolegrid() { exec "${process.execPath}" --require "${watch}" "${resolve("dist/cli.js")}" "$@"; }`;
  const env = { PATH: process.env.PATH, PORT: "0", ROLEGRID_TOKEN: token };
  const child = spawn("bash", ["-o", "pipefail", "-c", `${program}\n${line}`], {
    cwd,
    env,
    stdio: ["ignore", "pipe", "pipe"],
  });
  child.stdout.on("data", (chunk) => chunk.includes("Rolegrid is running") && child.kill());
  const [[status], errors] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
  return { status, stderr: errors.join("") };
}

async function failuresOn(page, server) {
  const cwd = sampleFolder();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const folder of ["rolegrid-data", "migrations"]) mkdirSync(join(cwd, folder));
  await server.db.$client.backup(join(cwd, "rolegrid-data/rolegrid.db"));

  const failures = [];
  for (const { line: shown, isInSentence } of commandsOn(page)) {
    let line = filledIn(shown, server);
    // These two are shown for a reader who has no data yet, and no matrix.
    if (/audit \S+ --write-matrix matrix.json$/.test(line)) rmSync(join(cwd, "matrix.json"));
    if (/rolegrid restore (?!.*--overwrite)/.test(line)) line += " --data empty";
    const { status, stderr } = /[ =>](\/|~|\.\.)|(?<!-)-server (?!http:\/\/127\.0\.0\.1:)/.test(line)
      ? { stderr: "It was not run, because it reaches outside the test's folder or server." }
      : await runInShell(line, cwd, server.secret);
    const mayAnswerNo = /rolegrid (check|lint) |--fail-on|--check/.test(line);
    // A sentence may name a command without all that it needs. Its flags are checked below.
    const isOnlyNamed = isInSentence && /missing required argument|required option/.test(stderr);
    if (status !== 0 && !(status === 1 && mayAnswerNo) && !isOnlyNamed)
      failures.push({ page: page.path, shown, status, stderr });
  }
  return failures;
}

it("runs every command that is shown", { timeout: 300_000 }, async () => {
  const server = await shopServer();
  const pages = [HELP, ...PAGES].filter((page) => commandsOn(page).length > 0);
  expect(pages.flatMap(commandsOn).length).toBeGreaterThan(50);
  expect((await Promise.all(pages.map((page) => failuresOn(page, server)))).flat()).toEqual([]);
});

it("leaves out no command for being written in another way", () => {
  const looksLikeOne = new RegExp(
    `(rolegrid|cli\\.js)\\S* (\\S+ )*?(${commands.map(({ name }) => name).join("|")})\\b`,
  );
  const lines = PAGES.flatMap(({ code }) => code.map(({ text }) => text.replace(/ +#.*/, "")));
  expect(lines.filter((line) => looksLikeOne.test(line) && !SHOWN.test(line))).toEqual([]);
});

it.each(PAGES)("$path names only flags and scripts that exist", ({ code }) => {
  const scripts = ["package.json", "examples/package.json"].flatMap((path) =>
    Object.keys(JSON.parse(readFileSync(path, "utf8")).scripts),
  );
  const unknown = code.flatMap(({ text }) => {
    const line = SHOWN.exec(text)?.[2] ?? text.replace(/^npm start --/, "serve");
    const words = line.split(/ [|>#]/)[0].split(" ");
    const flags = commands.find(({ name }) => `${line} `.startsWith(`${name} `))?.flags.map(({ flag }) => flag);
    return [
      ...words.filter((word) => flags && word.startsWith("--") && !flags.includes(word)),
      ...(text.match(/(?<=npm run )\w[\w:-]*/g) ?? []).filter((script) => !scripts.includes(script)),
    ];
  });
  expect(unknown).toEqual([]);
});
