import type { ProseLine, Table, TableDocument } from "../table";
import type { Attributes } from "./icons";
import { InlineText } from "./inline";
import { walkMarkup } from "./markup";
import { Outline } from "./outline";
import { SpanGrid, spanOf } from "./spans";

const HIDDEN_TAGS = /^(script|style|template|noscript|select|nav|desc)$/;
const BLOCK = /^(p|div|li|br|dd|dt|h[1-6]|title|caption|table|section|blockquote|body)$/;

interface OpenTable {
  grid: SpanGrid;
  headings: string[];
  cell?: { text: InlineText; attributes: Attributes };
  /** True if another table is nested in this one, which means that this one is only for page layout. */
  holdsTable?: boolean;
}

function lineCounter(text: string, firstLine: number): (offset: number) => number {
  let [line, next] = [firstLine, text.indexOf("\n")];
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf("\n", next + 1)) line++;
    return line;
  };
}

/**
 * Reads the tables and text of HTML. For HTML inside Markdown, the caller passes its own line number, outline and cell
 * count.
 */
export function readHtml(
  html: string,
  firstLine = 1,
  outline = new Outline(),
  cellCount = { cells: 0 },
): TableDocument {
  const [tables, prose, open]: [Table[], ProseLine[], OpenTable[]] = [[], [], []];
  const lineAt = lineCounter(html, firstLine);
  let [paragraph, pageTitle, hiddenDepth] = [new InlineText(), "", 0];

  walkMarkup(html, false, (offset) => {
    const target = (): InlineText => open.at(-1)?.cell?.text ?? paragraph;
    function endParagraph(closed?: string): void {
      const text = paragraph.toCell().text.replace(/\n/g, " ");
      paragraph = new InlineText();
      if (!text) return;
      prose.push({ line: lineAt(offset()), text });
      if (closed === "title") pageTitle ||= text;
      else if (closed === "caption") open.at(-1)?.headings.push(text);
      else if (closed && /^h\d$/.test(closed))
        outline.add(Number(closed[1]), text.replace(/ ?(\[edit\]|[¶#🔗])$/u, ""));
    }
    function endCell(table?: OpenTable): void {
      if (!table?.cell) return;
      const { text, attributes } = table.cell;
      table.grid.add(text.toCell(), spanOf(attributes.colspan), spanOf(attributes.rowspan));
      table.cell = undefined;
    }
    function openTable(outer?: OpenTable): void {
      for (const text of outer?.cell?.text.toCell().text.split("\n") ?? [])
        prose.push({ line: lineAt(offset()), text });
      if (outer) Object.assign(outer, { holdsTable: true, cell: undefined });
      open.push({ grid: new SpanGrid(cellCount), headings: outline.headings });
    }
    return {
      onopentag(tag, attributes) {
        const table = open.at(-1);
        if (
          hiddenDepth > 0 ||
          HIDDEN_TAGS.test(tag) ||
          attributes.hidden !== undefined ||
          /display: ?none/.test(attributes.style ?? "")
        )
          return void hiddenDepth++;
        if (BLOCK.test(tag) && !table?.cell) endParagraph();
        if (tag === "table") return openTable(table);
        const isCell = tag === "td" || tag === "th";
        if (table && (tag === "tr" || isCell)) {
          endCell(table);
          if (!isCell || table.grid.rows.length === 0) table.grid.startRow(lineAt(offset()));
          if (isCell && !table.holdsTable) table.cell = { text: new InlineText(), attributes };
        }
        target().open(tag, attributes);
        // Keep icons outside tables as text, because a legend may define them.
        if (!table?.cell && /^(img|i|svg|ac:emoticon)$/.test(tag)) {
          const icon = new InlineText();
          icon.open(tag, attributes);
          paragraph.write(` ${icon.toCell().text} `);
        }
      },
      ontext(text) {
        if (hiddenDepth === 0) target().write(text);
      },
      onclosetag(tag) {
        const table = open.at(-1);
        if (hiddenDepth > 0) return void hiddenDepth--;
        target().close(tag);
        if (/^(td|th|tr|table)$/.test(tag)) endCell(table);
        if (BLOCK.test(tag) && !table?.cell) endParagraph(tag);
        if (tag !== "table" || !table) return;
        open.pop()?.grid.endRow();
        if (!table.holdsTable) tables.push({ headings: table.headings, rows: table.grid.rows });
      },
    };
  });
  const last = paragraph.toCell().text;
  if (last) prose.push({ line: lineAt(html.length), text: last });
  return { title: outline.title || pageTitle || undefined, tables, prose };
}
