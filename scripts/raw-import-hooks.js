// Module hooks with which Node imports "./file.ts?raw" as the text of the file, as Vite does.
import { readFileSync } from "node:fs";

/** @type {import("node:module").ResolveHook} */
export const resolve = (specifier, context, nextResolve) =>
  specifier.endsWith("?raw")
    ? { url: new URL(specifier, context.parentURL).href, shortCircuit: true }
    : nextResolve(specifier, context);

/** @type {import("node:module").LoadHook} */
export function load(url, context, nextLoad) {
  if (!url.endsWith("?raw")) return nextLoad(url, context);
  const source = `export default ${JSON.stringify(readFileSync(new URL(url), "utf8"))};`;
  return { format: "module", source, shortCircuit: true };
}
