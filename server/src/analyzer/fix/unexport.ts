import { literal } from "@rolegrid/shared/export/source-code";
import { capitalise } from "@rolegrid/shared/text/words";
import { namesIn, type Source, spelling } from "../source/source-file";
import { insertAt, type Splice } from "./text-edits";

/** An export that has become private to its file, so that a guarded one can take its name. */
interface Unexported {
  splices: Splice[];
  inner: string;
}

/** The name, or the first like it that the file does not spell anywhere. */
export function freeName(source: Source, name: string): string {
  return source.text.includes(name) ? freeName(source, `${name}_`) : name;
}

export function unexport(source: Source, name: string): Unexported | undefined {
  const fresh = freeName(source, name === "default" ? "Unguarded" : `unguarded${capitalise(name)}`);
  for (const statement of source.body) {
    const { start, end } = statement;
    if (statement.type === "ExportDefaultDeclaration" && name === "default") {
      const { declaration } = statement;
      const keywords = /^export\s+default\s*/.exec(source.text.slice(start, end))?.[0].length;
      if (keywords === undefined) return undefined;
      const own = /^(Function|Class)Declaration$/.test(declaration.type) ? namesIn(declaration)[0] : undefined;
      const cut = { start, end: start + keywords, text: own ? "" : `const ${fresh} = ` };
      return { inner: own ?? fresh, splices: own || source.text[end - 1] === ";" ? [cut] : [cut, insertAt(end, ";")] };
    }
    if (statement.type !== "ExportNamedDeclaration") continue;
    const declared = namesIn(statement.declaration);
    if (statement.declaration && declared.includes(name))
      return declared.length === 1
        ? { inner: name, splices: [{ start, end: statement.declaration.start, text: "" }] }
        : undefined;

    const specifier = statement.specifiers.find(({ exported }) => spelling(exported) === name);
    if (!specifier) continue;
    const comma = /^\s*,\s*/.exec(source.text.slice(specifier.end))?.[0].length ?? 0;
    const from = statement.source?.value;
    const taken =
      from === undefined ? "" : `import { ${spelling(specifier.local)} as ${fresh} } from ${literal(from)};`;
    const splices =
      statement.specifiers.length === 1
        ? [{ start, end, text: taken }]
        : [{ start: specifier.start, end: specifier.end + comma, text: "" }, insertAt(end, taken && `\n${taken}`)];
    return { inner: taken ? fresh : spelling(specifier.local), splices };
  }
  return undefined;
}
