// Tries each limit at its value and one past it, through the command line and the API, with the heap capped at 1 GB.
import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { LIMITS } from "../shared/src/matrix/limits";
import { CLI, folder, save } from "./processes";
import { withServer } from "./server";

process.env.NODE_OPTIONS = "--max-old-space-size=1024";

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const keyed = (count, prefix) => times(count, (at) => ({ key: `${prefix}${at}` }));
const matrixFile = (parts) =>
  JSON.stringify({ format: "rolegrid/1", name: "m", roles: keyed(1, "r"), resources: keyed(1, "p"), ...parts });
const nested = (depth) => (depth > 0 ? { all: [nested(depth - 1)] } : { attr: "user.id", op: "eq", value: 1 });
const padded = (bytes) => matrixFile({}).padEnd(bytes);

/** `count` allows among 1,000 roles. Inherited ones take a single cell for each full row. */
function allows(count, { inherited }) {
  const roles = keyed(1000, "r").map((role, at) => (inherited && at > 0 ? { ...role, inherits: ["r0"] } : role));
  const rowOf = (cells) => Object.fromEntries(cells.map(({ key }) => [key, "allow"]));
  const resources = times(Math.ceil(count / 1000), (at) => {
    const left = count - at * 1000;
    return { key: `p${at}`, cells: rowOf(left < 1000 ? roles.slice(-left) : inherited ? [roles[0]] : roles) };
  });
  return matrixFile({ roles, resources });
}

/** Each role inherits the `width` before it. */
const lattice = (count, width) =>
  matrixFile({
    roles: times(count, (at) => ({
      key: `r${at}`,
      inherits: times(Math.min(width, at), (back) => `r${at - back - 1}`),
    })).reverse(),
    resources: [{ key: "p", cells: { r0: "allow" } }],
  });

const importFile = (admin, file) => admin.post("/import", file);
const asMatrix = { command: "import input --output output", request: importFile };
const exportedAs = (format) => ({
  command: `export input --format ${format} --output output`,
  request: async (admin, file) => {
    const stored = await importFile(admin, file);
    return stored.status === 200 ? admin.get(`/matrices/m/versions/1/export?format=${format}`) : stored;
  },
});
const asMembers = {
  command: "who-can small.json --permission p0 --members input",
  request: async (admin, file) => {
    await importFile(admin, matrixFile({}));
    return admin.post("/matrices/m/members/import", file);
  },
};

/** A name, how the file is used, the limit, a function that makes a file of a given size, and what the refusal must say. */
const CASES = [
  ["key length", asMatrix, LIMITS.keyLength, (n) => matrixFile({ roles: [{ key: "k".repeat(n) }] }), "200"],
  ["roles", asMatrix, LIMITS.roles, (n) => matrixFile({ roles: keyed(n, "r") }), "5,000"],
  ["a chain of roles", exportedAs("typescript"), LIMITS.roles, (n) => lattice(n, 1), "5,000"],
  ["a lattice of roles", exportedAs("markdown"), LIMITS.roles, (n) => lattice(n, 3), "5,000"],
  ["resources", asMatrix, LIMITS.resources, (n) => matrixFile({ resources: keyed(n, "p") }), "50,000"],
  ["cells", asMatrix, LIMITS.cells, (n) => allows(n, { inherited: false }), "2,000,000"],
  ["conditions", asMatrix, LIMITS.conditions, (n) => matrixFile({ conditions: keyed(n, "c") }), "1,000"],
  [
    "nesting",
    asMatrix,
    LIMITS.conditionDepth,
    (n) => matrixFile({ conditions: [{ key: "c", when: nested(n) }] }),
    "8 deep",
  ],
  ["members", asMembers, LIMITS.members, (n) => `id,roles\n${times(n, (at) => `m${at},r0\n`).join("")}`, "1,000,000"],
  ["an upload", { request: importFile }, LIMITS.uploadBytes, padded, "64 MB"],
  ["a local file", { command: asMatrix.command }, LIMITS.fileBytes, padded, "256 MB"],
  ["an unpacked file", asMatrix, LIMITS.fileBytes, (n) => gzipSync(padded(n), { level: 1 }), "256 MB"],
  [
    "a grid in Markdown",
    exportedAs("markdown"),
    LIMITS.exportedGrid,
    (n) => allows(n, { inherited: true }),
    "2,000,000",
  ],
  ["grants in SQL", exportedAs("sql"), LIMITS.exportedGrants, (n) => allows(n, { inherited: true }), "5,000,000"],
];

function throughCli({ command }, file) {
  save("input", file);
  const { status, stderr } = spawnSync(process.execPath, [CLI, ...command.split(" ")], {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  return { works: status === 0, refuses: status === 2, text: stderr };
}

async function throughApi(admin, { request }, file) {
  const { status, text } = await request(admin, file).catch((error) => ({ text: String(error.cause ?? error) }));
  return { works: status === 200, refuses: status >= 400 && status < 500, text };
}

/** The seconds that an attempt took. With `refusal`, it must be refused in those words. */
async function timed(attempt, refusal) {
  const start = performance.now();
  const { works, refuses, text } = await attempt();
  if (refusal ? refuses && text.includes(refusal) : works)
    return `${((performance.now() - start) / 1000).toFixed(1)} s`;
  process.exitCode = 1;
  return `FAILED: ${text.slice(0, 300)}`;
}

async function cellsFor(use, file, refusal) {
  return [
    use.command ? await timed(() => throughCli(use, file), refusal) : "",
    use.request ? await withServer((admin) => timed(() => throughApi(admin, use, file), refusal)) : "",
  ];
}

save("small.json", matrixFile({}));
console.log("\n| Limit | At it: CLI | API | Past it: CLI | API |\n|---|---|---|---|---|");
for (const [name, use, limit, fileOf, refusal] of CASES) {
  const cells = [...(await cellsFor(use, fileOf(limit))), ...(await cellsFor(use, fileOf(limit + 1), refusal))];
  console.log(`| ${name} | ${cells.join(" | ")} |`);
}
const deep = matrixFile({ conditions: [{ key: "c", when: 0 }] }).replace(
  '"when":0',
  `"when":${'{"all":['.repeat(100_000)}${"]}".repeat(100_000)}`,
);
console.log(`| JSON nested 100,000 deep | | | ${(await cellsFor(asMatrix, deep, "levels of nesting")).join(" | ")} |`);
