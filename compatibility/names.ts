import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import Database from "better-sqlite3";
import { parseSync } from "oxc-parser";
import { EXPORT_FORMATS, outputOf } from "../shared/src/export/registry";
import { parseMatrix } from "../shared/src/matrix/parse";

/**
 * Exported constants, policies and CASL pairs are named after keys, so this sample also records how those names are
 * derived.
 */
const MATRIX = parseMatrix({
  format: "rolegrid/1",
  name: "Record",
  roles: [{ key: "guest", anonymous: true }, { key: "team-lead" }],
  conditions: [{ key: "own", when: { attr: "record.ownerId", op: "eq", ref: "user.id" } }],
  resources: [
    { key: "post:delete", cells: { "team-lead": ["own"] } },
    { key: "Read invoices", object: "invoice", action: "read" },
    { key: "/posts/[id]", kind: "page", path: "/posts/[id]", cells: { guest: "allow" } },
  ],
});

/** The fields that a declaration shows: in its types, its private types, its value and the object that it returns. */
function fieldsOf(node, privateTypes) {
  if (typeof node !== "object" || node === null) return [];
  const inner = (child) => fieldsOf(child, privateTypes);
  if (node.type === "BlockStatement") {
    const returned = node.body.findLast(({ type }) => type === "ReturnStatement")?.argument;
    return returned?.type === "ObjectExpression" ? inner(returned) : [];
  }
  if (node.type === "Identifier" && privateTypes.has(node.name)) {
    const others = new Map([...privateTypes].filter(([name]) => name !== node.name));
    return fieldsOf(privateTypes.get(node.name), others);
  }
  // Record the field's name, but not the names inside the call that computes its value.
  if (node.type === "Property" && node.value.type === "CallExpression") return [node.key.name ?? node.key.value];
  if (node.type === "ArrowFunctionExpression") return inner(node.params);
  const own = node.key && !node.computed ? [node.key.name ?? node.key.value] : [];
  return [...own, ...Object.values(node).flatMap(inner)];
}

function namesInTypeScript(name, text) {
  const { program, module } = parseSync(name, text);
  const types = program.body.filter(({ type }) => /^TS(Interface|TypeAlias)Declaration$/.test(type));
  const privateTypes = new Map(types.map((type) => [type.id.name, type]));
  const declarations = program.body.flatMap(({ declaration }) => declaration?.declarations ?? declaration ?? []);
  return [
    ...module.staticExports.flatMap(({ entries }) => entries.map(({ exportName }) => exportName.name)),
    ...declarations.flatMap((one) => fieldsOf(one, privateTypes).map((field) => `${one.id.name}.${field}`)),
  ];
}

function namesInSql(text) {
  const database = new Database(":memory:").exec(text);
  const columns = "select t.name || '.' || c.name from sqlite_master t, pragma_table_info(t.name) c";
  const names = database.prepare(`${columns} where t.name not like 'sqlite%'`).pluck().all();
  database.close();
  return names;
}

function namesInPrisma(text) {
  return [...text.matchAll(/^model (\w+) \{(.*?)^\}/gms)].flatMap(([, model, body]) =>
    body.match(/(?<=^ +)\w+/gm).map((field) => `${model}.${field}`),
  );
}

function namesIn(name, text) {
  if (/\.tsx?$/.test(name)) return namesInTypeScript(name, text);
  if (name === "permissions.sql") return namesInSql(text);
  if (name === "permissions.csv") return text.trim().split(/\r?\n/)[0].split(",");
  if (name === "casbin-model.conf") return text.match(/^[rpg] = .*/gm);
  if (name === "casbin-policy.csv") return text.match(/^p,.*/gm);
  return name.endsWith(".prisma") ? namesInPrisma(text) : [];
}

/** A line for each file of each export, and for each name that an application can use from it. */
export async function exportLines() {
  const lines = [];
  for (const format of EXPORT_FORMATS)
    for (const { name, content } of (await outputOf(MATRIX, format, { dialect: "sqlite" })).files)
      lines.push(`--format ${format} writes ${name}`, ...namesIn(name, content).map((found) => `${name}: ${found}`));
  return lines;
}

/** A line for each name that the built library gives, and for each field of its types. */
export async function libraryLines() {
  const files = readdirSync("dist/types", { recursive: true }).filter((path) => path.endsWith(".d.ts"));
  const namesOf = (path) => namesInTypeScript(basename(path), readFileSync(join("dist/types", path), "utf8"));
  const declared = namesOf("library/index.d.ts");
  return [
    ...Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports).map((path) => `entry ${path}`),
    ...Object.keys(await import("rolegrid")).map((name) => `value ${name}`),
    ...files.flatMap(namesOf).filter((name) => declared.includes(name.split(".")[0])),
  ];
}
