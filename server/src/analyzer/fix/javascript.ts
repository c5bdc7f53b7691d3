import { transformSync } from "oxc-transform";

/** Converts a generated file to JavaScript. `extension` replaces `.ts` in its name, and is used in its imports too. */
export function asJavaScript(path: string, text: string, extension: ".js" | ".mjs"): [path: string, text: string] {
  if (!/\.tsx?$/.test(path)) return [path, text];
  // Set the header comment aside, or the transform would drop it together with a type-only import below it.
  const header = /^(\/\/.*\n)*\n?/.exec(text)?.[0] ?? "";
  const { code, errors } = transformSync(path, text.slice(header.length), { jsx: "preserve" });
  if (errors[0]) throw new Error(`${path}: ${errors[0].message}`);
  return [
    path.replace(/\.ts$/, extension).replace(/\.tsx$/, ".jsx"),
    header + code.replace(/^((?:import|export|\}).* from "\.\/[\w-]+)\.js";$/gm, `$1${extension}";`),
  ];
}
