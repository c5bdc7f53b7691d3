import { literal } from "@rolegrid/shared/export/source-code";
import { capitalise } from "@rolegrid/shared/text/words";
import { boundNames, identifierText, type SourceFile } from "../source/source-file";
import { insertAt, type TextEdit } from "./text-edits";

/** The edits that remove an export, so that a wrapper can take its name. `inner` is the local name of the original. */
interface Unexported {
  edits: TextEdit[];
  inner: string;
}

/** Appends underscores to the name until it appears nowhere in the file. */
export function freeName(source: SourceFile, name: string): string {
  return source.text.includes(name) ? freeName(source, `${name}_`) : name;
}

export function unexport(source: SourceFile, name: string): Unexported | undefined {
  const fresh = freeName(source, name === "default" ? "Unguarded" : `unguarded${capitalise(name)}`);
  for (const statement of source.body) {
    const { start, end } = statement;
    if (statement.type === "ExportDefaultDeclaration" && name === "default") {
      const { declaration } = statement;
      const keywords = /^export\s+default\s*/.exec(source.text.slice(start, end))?.[0].length;
      if (keywords === undefined) return undefined;
      const declaredName = /^(Function|Class)Declaration$/.test(declaration.type)
        ? boundNames(declaration)[0]
        : undefined;
      const removeExport = { start, end: start + keywords, text: declaredName ? "" : `const ${fresh} = ` };
      return {
        inner: declaredName ?? fresh,
        edits: declaredName || source.text[end - 1] === ";" ? [removeExport] : [removeExport, insertAt(end, ";")],
      };
    }
    if (statement.type !== "ExportNamedDeclaration") continue;
    const declared = boundNames(statement.declaration);
    if (statement.declaration && declared.includes(name))
      return declared.length === 1
        ? { inner: name, edits: [{ start, end: statement.declaration.start, text: "" }] }
        : undefined;

    const specifier = statement.specifiers.find(({ exported }) => identifierText(exported) === name);
    if (!specifier) continue;
    const comma = /^\s*,\s*/.exec(source.text.slice(specifier.end))?.[0].length ?? 0;
    const from = statement.source?.value;
    const importLine =
      from === undefined ? "" : `import { ${identifierText(specifier.local)} as ${fresh} } from ${literal(from)};`;
    const edits =
      statement.specifiers.length === 1
        ? [{ start, end, text: importLine }]
        : [
            { start: specifier.start, end: specifier.end + comma, text: "" },
            insertAt(end, importLine && `\n${importLine}`),
          ];
    return { inner: importLine ? fresh : identifierText(specifier.local), edits };
  }
  return undefined;
}
