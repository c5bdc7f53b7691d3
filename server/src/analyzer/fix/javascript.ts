import { transformSync } from "oxc-transform";

/** A generated file for an application without TypeScript. `ending` replaces `.ts`, in its imports too. */
export function asJavaScript(path: string, text: string, ending: ".js" | ".mjs"): [path: string, text: string] {
  if (!/\.tsx?$/.test(path)) return [path, text];
  // The header would go with an import of types.
  const header = /^(\/\/.*\n)*\n?/.exec(text)?.[0] ?? "";
  const { code, errors } = transformSync(path, text.slice(header.length), { jsx: "preserve" });
  if (errors[0]) throw new Error(`${path}: ${errors[0].message}`);
  return [
    path.replace(/\.ts$/, ending).replace(/\.tsx$/, ".jsx"),
    header + code.replace(/^((?:import|export|\}).* from "\.\/[\w-]+)\.js";$/gm, `$1${ending}";`),
  ];
}
