import type { ProseLine, Table, TableCell, TableDocument, TableRow } from "../table";
import { readDelimited } from "./delimited";
import { InlineText, STRIKETHROUGH_PREFIX } from "./inline";
import { Outline } from "./outline";
import { SpanGrid, spanOf } from "./spans";

const TABLE_FENCE = /^[|,]={3,}$/;
const OTHER_FENCE = /^([-./+])\1{3,}$/;
/**
 * Matches the bar that starts a cell, with its optional prefix: `3*` to repeat, `2.3+` to span, an alignment and a
 * style.
 */
const CELL_START = /(?:(?<=^|\s)(?:(\d{1,9})\*|(\d{1,9})?(?:\.(\d{1,9}))?\+)?[<^>]?(?:\.[<^>])?[adehlms]?)?(?<!\\)\|/g;

export const isAsciiDoc = (text: string): boolean => /^[|,]={3,} *$/m.test(text);

function cellFrom(source: string, attributes: ReadonlyMap<string, string>): TableCell {
  const plain = source
    .trim()
    .replace(/\{([\w-]{1,60})\}/g, (whole, name: string) => attributes.get(name) ?? whole)
    .replace(/footnote:[\w-]{0,40}\[([^\]]{0,400})\]/g, (_, note: string) => (note ? ` ^[${note}]` : " ^note"))
    .replace(/image::?([^\s[]{1,200})\[([^\],]{0,100})[^\]]{0,200}\]/g, '{{ $1 alt="$2" }}')
    .replace(/(?:link:|xref:|https?:)[^\s[]{1,300}\[([^\]]{0,300})\]|<<[^,>]{1,100}, ?([^>]{1,300})>>/g, "$1$2")
    .replace(/\[\.?line-through\]/g, STRIKETHROUGH_PREFIX)
    .replace(/(?:\[\.?[\w .-]{1,40}\])?(?<![\p{L}\d.:/])([*_`#+]{1,2})(?=\S)([^\n]{0,200}?\S)\1(?![\p{L}\d])/gu, "$2")
    .replace(/&#(x[\da-f]{1,5}|\d{1,6});/gi, (_, code: string) =>
      String.fromCodePoint(Number(code.replace(/^x/i, "0x"))),
    )
    .replace(/\\\|/g, "|");
  const text = new InlineText();
  if (/^\*[^*]+\*$|^\*\*[^*]+\*\*$/.test(source.trim())) text.open("b");
  text.write(plain);
  return text.toCell();
}

/** Returns the number of columns in an attribute such as `cols="2,3*1"` or `cols=4`. */
function widthIn(options: string): number | undefined {
  const [, quoted, bare] = /cols=(?:["']([^"']*)["']|([^,\]]*))/.exec(options) ?? [];
  const columns = (quoted ?? bare)?.trim();
  if (!columns) return undefined;
  if (/^\d+$/.test(columns)) return spanOf(columns);
  return columns.split(/[,;]/).reduce((sum, column) => sum + spanOf(/^\s*(\d+)\*/.exec(column)?.[1]), 0);
}

/** In AsciiDoc, a line break does not end a row. A row ends when it has as many cells as the table has columns. */
function rowsIn(
  body: readonly ProseLine[],
  options: string,
  read: (source: string) => TableCell,
  grid: SpanGrid,
): TableRow[] {
  const cells: { line: number; source: string; times: number; across: number; down: number }[] = [];
  for (const { line, text } of body) {
    const starts = [...text.matchAll(CELL_START)];
    const open = cells.at(-1);
    if (open) open.source += `\n${text.slice(0, starts[0]?.index)}`;
    for (const [at, { 0: whole, 1: times, 2: across, 3: down, index }] of starts.entries()) {
      const source = text.slice(index + whole.length, starts[at + 1]?.index);
      cells.push({ line, source, times: spanOf(times), across: spanOf(across), down: spanOf(down) });
    }
  }
  const first = cells.filter(({ line }) => line === cells[0]?.line);
  const width = widthIn(options) ?? first.reduce((sum, { times, across }) => sum + times * across, 0);
  for (const { line, source, times, across, down } of cells) {
    const cell = read(source);
    for (let time = 0; time < times; time++) {
      while (grid.rows.length === 0 || grid.filled >= width) grid.startRow(line);
      grid.add(cell, across, down);
    }
  }
  return grid.rows;
}

export function readAsciiDoc(source: string): TableDocument {
  const [tables, prose]: [Table[], ProseLine[]] = [[], []];
  const [outline, cellCount, attributes] = [new Outline(), { cells: 0 }, new Map([["nbsp", " "]])];
  const read = (text: string): TableCell => cellFrom(text, attributes);
  let block: { fence: string; body: ProseLine[] } | undefined;
  let [options, caption] = ["", ""];

  function endTable({ fence, body }: NonNullable<typeof block>): void {
    const isCsv = fence.startsWith(",") || /format="?[ct]sv/.test(options);
    const rows = isCsv
      ? [...readDelimited(body.map(({ text }) => text).join("\n"))].map((row) => ({
          ...row,
          line: body[row.line - 1]?.line ?? 1,
        }))
      : rowsIn(body, options, read, new SpanGrid(cellCount));
    tables.push({ headings: caption ? [...outline.headings, caption] : outline.headings, rows });
  }
  for (const [at, written] of source.split("\n").entries()) {
    const [line, text] = [at + 1, written.trim()];
    const [, name, value = ""] = /^:([\w-]+): ?(.*)/.exec(text) ?? [];
    const [, signs, heading = ""] = /^(={1,6}) (.*)/.exec(text) ?? [];
    if (block && text === block.fence) {
      if (TABLE_FENCE.test(text)) endTable(block);
      [block, options, caption] = [undefined, "", ""];
    } else if (/^\/\/(?!\/\/)|^(ifn?def|endif|ifeval)::/.test(text)) continue;
    else if (block) block.body.push({ line, text });
    else if (TABLE_FENCE.test(text) || OTHER_FENCE.test(text)) block = { fence: text, body: [] };
    else if (name) attributes.set(name, value.slice(0, 200));
    else if (/^\[.*\]$/.test(text)) options += text;
    else if (text) {
      caption = /^\.[^.\s]/.test(text) ? read(text.slice(1)).text : "";
      if (signs) outline.add(signs.length, read(heading).text);
      prose.push({ line, text: caption || read(signs ? heading : text).text });
    }
  }
  if (block && TABLE_FENCE.test(block.fence)) endTable(block);
  return { title: outline.title, tables, prose };
}
