// The rules for imports between folders. Biome finds cycles between files, but knows nothing of folders or layers.
import { posix } from "node:path";
import { parseSync, Visitor } from "oxc-parser";

/** For each package, its top-level folders from the top layer down. A folder imports only from later layers. */
const LAYERS = {
  "server/src": [["cli"], ["app"], ["features"], ["analyzer"], ["platform"]],
  "web/src": [["app"], ["features"], ["entities"], ["ui"], ["lib"]],
};

/** Folders whose subfolders do not import each other at all. */
const ISOLATED = ["web/src/features"];

/** @typedef {{ from: string, to: string }} Import Both are paths from the repository's root. */

/**
 * The imports that stay inside the file's package, type-only and dynamic ones included.
 * @param {string} file
 * @param {string} code
 * @returns {Import[]}
 */
export function importsOf(file, code) {
  /** @type {string[]} */
  const specifiers = [];
  /** @param {{ source: { type: string, value?: unknown } | null }} node */
  const collect = ({ source }) => void (typeof source?.value === "string" && specifiers.push(source.value));
  new Visitor({
    ImportDeclaration: collect,
    ImportExpression: collect,
    TSImportType: collect,
    ExportNamedDeclaration: collect,
    ExportAllDeclaration: collect,
  }).visit(parseSync(file, code).program);

  return specifiers.flatMap((specifier) => {
    const path = specifier.replace(/\?.*/, "");
    if (path.startsWith("~/")) return { from: file, to: posix.join("web/src", path.slice(2)) };
    return path.startsWith(".") ? { from: file, to: posix.join(posix.dirname(file), path) } : [];
  });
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
  const [upper = -1, lower = -1] = [source, target].map((name) => layers.findIndex((layer) => layer.includes(name)));
  const order = layers.flat().join(" → ");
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
  return [...imports.flatMap(layerFaults), ...cycleFaults(imports)];
}
