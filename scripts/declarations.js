import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isolatedDeclarationSync } from "oxc-transform";
import { matrixDeclarations } from "./matrix-declarations.js";

const SPECIFIER = /^((?:import|export) .* from )"(.+)";$/gm;
/** The types of this module come from zod, so its declarations are generated from the JSON Schema instead. */
const MATRIX_TYPES = join("library", "matrix-types");

/**
 * Writes the .d.ts file of a module, and of each module that its types name.
 * @param {string} sourceFolder
 * @param {string} entry within that folder, and without an extension
 * @param {string} outputFolder
 * @param {import("./matrix-declarations.js").Schema} matrixJsonSchema
 */
export function writeDeclarations(sourceFolder, entry, outputFolder, matrixJsonSchema) {
  const modules = new Set([entry]);
  for (const module of modules) {
    const source = join(sourceFolder, `${module}.ts`);
    const { code, errors } =
      module === MATRIX_TYPES
        ? { code: matrixDeclarations(matrixJsonSchema), errors: [] }
        : isolatedDeclarationSync(source, readFileSync(source, "utf8"));
    if (errors[0]) throw new Error(`The library's types reach ${source}: ${errors[0].message}`);
    const declarations = code.replace(SPECIFIER, (_, statement, specifier) => {
      if (!specifier.startsWith(".")) throw new Error(`The library's types reach ${specifier}, through ${source}.`);
      modules.add(join(dirname(module), specifier));
      // A consumer that resolves as Node does needs the extension.
      return `${statement}"${specifier}.js";`;
    });
    const output = join(outputFolder, `${module}.d.ts`);
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, declarations);
  }
}
