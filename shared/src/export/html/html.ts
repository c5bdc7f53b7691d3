import MarkdownIt from "markdown-it";
import type { Access } from "../../access/access";
import { conditionsLabel } from "../../matrix/condition-label";
import type { Matrix, Resource } from "../../matrix/schema";
import { documentOf, type Grid } from "../markdown/document";
import type { ExportOptions } from "../options";
import type { Output } from "../output";
import { xmlText } from "../xml";
import { diagram } from "./diagram";

/** The number of role columns that fit on a printed page. Further roles go in another table. */
const ROLES_PER_TABLE = 12;

const STYLE = `body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; color: #1b2030; font: 14px/1.5 system-ui, sans-serif; overflow-wrap: break-word }
h1 + p, th code { color: #596176 }
h2 { margin-top: 2em; border-bottom: 1px solid #c9ced8 }
h2, h3 { break-after: avoid }
tr, li, pre, svg { break-inside: avoid }
code { font: 0.9em ui-monospace, monospace }
pre { padding: 0.75em; background: #f7f8fa; white-space: pre-wrap }
table { width: 100%; margin: 1em 0; border-collapse: collapse; font-size: 0.85em }
th, td { max-width: 9em; padding: 0.3em 0.4em; border: 1px solid #c9ced8; text-align: center; print-color-adjust: exact }
th:first-child { width: 18%; max-width: 22em; text-align: left }
th code { display: block; font-weight: normal }
thead th { background: #f7f8fa }
.allow { background: #dbf2e3; color: #146535 }
.if { background: #fdefcd; color: #7a4f00 }
.deny { color: #a8211a }
svg { max-width: 100%; max-height: 90vh; fill: #596176 }
svg path { fill: none; stroke: #596176 }
svg rect { fill: #ebedfd; stroke: #3745d0 }
svg text { fill: #1b2030; font-size: 12px; text-anchor: middle }
@page { size: landscape; margin: 12mm }
@media print { body { max-width: none; margin: 0; font-size: 11px } }`;

function heading(scope: string, { key, name }: { key: string; name?: string }): string {
  return `<th scope="${scope}">${name && name !== key ? `${xmlText(name)} ` : ""}<code>${xmlText(key)}</code></th>`;
}

function tables(matrix: Matrix, grid: Grid): string {
  const cell = (access: Access): string =>
    typeof access === "string"
      ? `<td class="${access}">${access === "allow" ? "✓" : "✗"}</td>`
      : `<td class="if">if ${xmlText(conditionsLabel(matrix, access))}</td>`;
  const scopeHeading = grid.showsScopes ? '<th scope="col">Scope</th>' : "";
  const scopeCell = ({ scope }: Resource): string =>
    grid.showsScopes ? `<td>${scope === undefined ? "Global" : `<code>${xmlText(scope)}</code>`}</td>` : "";
  const parts: string[] = [];
  for (let from = 0; from === 0 || from < grid.roles.length; from += ROLES_PER_TABLE) {
    const head = grid.roles.slice(from, from + ROLES_PER_TABLE).map((role) => heading("col", role));
    const rows = grid.rows.map(
      ({ resource, cells }) =>
        `<tr>${heading("row", resource)}${scopeCell(resource)}${cells
          .slice(from, from + ROLES_PER_TABLE)
          .map(cell)
          .join("")}</tr>\n`,
    );
    parts.push(
      `<table>\n<thead><tr><th scope="col">${grid.heading}</th>${scopeHeading}${head.join("")}</tr></thead>\n${rows.join("")}</table>`,
    );
  }
  return parts.join("\n");
}

export function exportHtml(matrix: Matrix, options: ExportOptions): Output {
  const markdown = new MarkdownIt({ html: true });
  const marks = ['<b class="allow">✓</b>', '<b class="if">if</b>', '<b class="deny">✗</b>'];
  const body = documentOf(matrix, options, marks).map((block) => {
    if (typeof block === "string") return markdown.render(block).trimEnd();
    return "grid" in block ? tables(matrix, block.grid) : diagram(block.hierarchy);
  });
  const content = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${xmlText(matrix.name)}</title>
<style>
${STYLE}
</style>
</head>
<body>
${body.join("\n")}
</body>
</html>
`;
  return {
    files: [{ name: "permissions.html", content }],
    usage: "Open it in a browser, and print it or save it as a PDF.",
  };
}
