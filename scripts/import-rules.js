// The rules for imports between folders. Biome finds cycles between files, but knows nothing of folders or layers.
import { posix } from "node:path";
import { parseSync, Visitor } from "oxc-parser";

/** For each package, its top-level folders from the top layer down. A folder imports only from later layers. */
const LAYERS = {
  "server/src": ["cli", "app", "features", "analyzer", "platform"],
  "web/src": ["app", "features", "entities", "ui", "lib"],
};

/** Folders whose subfolders do not import each other at all. */
const ISOLATED = ["web/src/features"];

/** Modules that only some files may use. Importing their types is always allowed. */
const RESTRICTED = [
  {
    module: /^drizzle-orm|^server\/src\/platform\/db\/schema(\/index)?$/,
    allowedIn: /^server\/src\/platform\/db\/|[/-]store\.ts$/,
    remedy: "Only a feature's store touches tables. Put the query in store.ts.",
  },
  {
    module: /^web\/src\/entities\/api\/client$/,
    allowedIn: /^web\/src\/entities\/(api\/|draft\/transport\.ts$)|\/queries\.ts$/,
    remedy: "Only a query module calls the API. Put the request in queries.ts.",
  },
];

/**
 * @typedef {object} Import
 * @property {string} from A file's path from the repository's root.
 * @property {string} to Such a path without its extension, or the name of a package.
 * @property {boolean} isPackage
 * @property {boolean} isTypeOnly
 */

/**
 * A file's imports, type-only and dynamic ones included.
 * @param {string} file
 * @param {string} code
 * @returns {Import[]}
 */
export function importsOf(file, code) {
  /** @type {Import[]} */
  const imports = [];
  /** @param {{ type: string, importKind?: string, source: { type: string, value?: unknown } | null }} node */
  function collect({ type, importKind, source }) {
    if (typeof source?.value !== "string") return;
    const isTypeOnly = importKind === "type" || type === "TSImportType";
    imports.push({ from: file, ...resolve(source.value.replace(/\?.*/, ""), file), isTypeOnly });
  }
  new Visitor({
    ImportDeclaration: collect,
    ImportExpression: collect,
    TSImportType: collect,
    ExportNamedDeclaration: collect,
    ExportAllDeclaration: collect,
  }).visit(parseSync(file, code).program);
  return imports;
}

/**
 * @param {string} specifier
 * @param {string} file
 */
function resolve(specifier, file) {
  if (specifier.startsWith("~/")) return { to: posix.join("web/src", specifier.slice(2)), isPackage: false };
  if (specifier.startsWith(".")) return { to: posix.join(posix.dirname(file), specifier), isPackage: false };
  return { to: specifier, isPackage: true };
}

/** @param {Import} edge */
function restrictionFaults({ from, to, isTypeOnly }) {
  const broken = RESTRICTED.filter(({ module, allowedIn }) => !isTypeOnly && module.test(to) && !allowedIn.test(from));
  return broken.map(({ remedy }) => `${from} imports ${to}. ${remedy}`);
}

/**
 * Where the two paths part: the deepest folder that holds both, and the entry of it that each is in.
 * @param {Import} edge
 */
function branchesOf({ from, to }) {
  const [source, target] = [from.replace(/\.tsx?$/, "").split("/"), to.split("/")];
  const depth = source.findIndex((name, at) => name !== target[at]);
  return { folder: source.slice(0, depth).join("/"), source: source[depth] ?? "", target: target[depth] ?? "index" };
}

/**
 * @param {Import} edge
 * @returns {string[]}
 */
function layerFaults(edge) {
  const { folder, source, target } = branchesOf(edge);
  const where = `${edge.from} imports ${edge.to}`;
  if (ISOLATED.includes(folder)) return [`${where}, another feature. Move what they share to a lower layer.`];
  const layers = Object.entries(LAYERS).find(([name]) => name === folder)?.[1];
  if (!layers) return [];
  const [upper = -1, lower = -1] = [source, target].map((name) => layers.indexOf(name));
  const order = layers.join(" → ");
  if (upper < 0 || lower < 0) return [`${where}, but one of them is in no layer. The layers are ${order}.`];
  return upper < lower ? [] : [`${where}, which is in a higher layer. Imports run ${order}.`];
}

/**
 * The shortest chain of imports that leads from `start` back to it.
 * @param {Map<string, Map<string, Import>>} graph
 * @param {string} start
 */
function cycleThrough(graph, start) {
  /** @type {Map<string, Import[]>} */
  const reached = new Map([[start, []]]);
  for (const [node, chain] of reached)
    for (const [next, edge] of graph.get(node) ?? []) {
      if (next === start) return [...chain, edge];
      if (!reached.has(next)) reached.set(next, [...chain, edge]);
    }
  return undefined;
}

/**
 * Within each folder, a subfolder counts as one node, and so does each file.
 * @param {Import[]} imports
 * @returns {string[]}
 */
function cycleFaults(imports) {
  /** @type {Map<string, Map<string, Import>>} */
  const graph = new Map();
  for (const edge of imports) {
    const { folder, source, target } = branchesOf(edge);
    const node = `${folder}/${source}`;
    graph.set(node, (graph.get(node) ?? new Map()).set(`${folder}/${target}`, edge));
  }
  const faults = [...graph.keys()].flatMap((node) => {
    const lines = cycleThrough(graph, node)?.map(({ from, to }) => `\n  ${from} imports ${to}`);
    return lines ? `These imports form a cycle between folders:${lines.sort().join("")}` : [];
  });
  return [...new Set(faults)];
}

/** @param {Import[]} imports */
export function importFaults(imports) {
  const local = imports.filter(({ isPackage }) => !isPackage);
  return [...imports.flatMap(restrictionFaults), ...local.flatMap(layerFaults), ...cycleFaults(local)];
}
