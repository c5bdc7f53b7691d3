/// <reference path="./raw.d.ts" />
// Reads the files in exported-code/, where `// #region NAME` and `// #endregion` enclose what an export may replace.

const REGION = /^ *\/\/ #region (\S+)\n(.*?)^ *\/\/ #endregion\n/gms;

/** Git may have checked the file out with Windows line endings. */
const withUnixLines = (template: string): string => template.replaceAll("\r\n", "\n");

/** The code in one region of a template. */
export function regionOf(template: string, name: string): string {
  const code = [...withUnixLines(template).matchAll(REGION)].find((match) => match[1] === name)?.[2];
  if (code === undefined) throw new Error(`The template has no region "${name}".`);
  return code.trimEnd();
}

/** Replaces each region with the code given for it. Regions named `not-exported` are removed. */
export function fillTemplate(template: string, regions: Record<string, string> = {}): string {
  const unused = new Set(Object.keys(regions));
  // A region that is removed takes the blank line after it along.
  const filled = withUnixLines(template).replace(new RegExp(`${REGION.source}(\n?)`, "gms"), (_, name, _code, gap) => {
    const code = name === "not-exported" ? "" : regions[name];
    if (code === undefined) throw new Error(`No code was given for the region "${name}".`);
    unused.delete(name);
    return code && `${code}\n${gap}`;
  });
  if (unused.size > 0) throw new Error(`The template has no region "${[...unused].join('", "')}".`);
  return filled.trim();
}
