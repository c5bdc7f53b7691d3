// Written by hand because the libraries stamp the time into the file, and the same matrix must give the same bytes.

import { ensure } from "../../collections";
import { xmlText } from "../xml";
import { zipOf } from "../zip";

/** The text colour and fill of each cell style. Styles are numbered from 1 in this order, as 0 is the default. */
const CELL_STYLES = {
  text: ["1B2030", ""],
  heading: ["1B2030", "EEF0F4"],
  allow: ["146535", "DBF2E3"],
  conditional: ["7A4F00", "FDEFCD"],
  deny: ["A8211A", "FDE4E2"],
};

export type SheetCell = [text: string, style: keyof typeof CELL_STYLES];

export interface Sheet {
  name: string;
  widths: number[];
  /** Whether the first row and the first column stay in view. */
  isFrozen?: boolean;
  rows: Iterable<SheetCell[]>;
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const STYLE_NUMBERS = new Map(Object.keys(CELL_STYLES).map((style, at) => [style, at + 1]));
const MAX_CELL_LENGTH = 32_767;

function styles(): string {
  const cellStyles = Object.entries(CELL_STYLES);
  const font = (colour: string, isBold = false): string =>
    `<font>${isBold ? "<b/>" : ""}<sz val="11"/><color rgb="FF${colour}"/><name val="Calibri"/></font>`;
  const fonts = cellStyles.map(([style, [colour = ""]]) => font(colour, style === "heading"));
  const fills = ["none", "gray125"].map((type) => `<fill><patternFill patternType="${type}"/></fill>`);
  // Number format 49 is Text, under which an edited "=1+1" or "007" stays as typed.
  const formats = cellStyles.map(([style, [, fill]], at) => {
    const solid = `<fill><patternFill patternType="solid"><fgColor rgb="FF${fill}"/></patternFill></fill>`;
    const alignment = `<alignment vertical="center"${style === "text" ? "" : ' wrapText="1"'}/>`;
    return `<xf numFmtId="49" fontId="${at + 1}" fillId="${fill ? fills.push(solid) - 1 : 0}" borderId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">${alignment}</xf>`;
  });
  const plain = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';
  return `<styleSheet ${MAIN}><fonts>${font("000000")}${fonts.join("")}</fonts><fills>${fills.join("")}</fills><borders><border/></borders><cellStyleXfs>${plain}</cellStyleXfs><cellXfs>${plain}${formats.join("")}</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;
}

function columnLetters(position: number): string {
  return (
    (position < 26 ? "" : columnLetters(Math.floor(position / 26) - 1)) + String.fromCharCode(65 + (position % 26))
  );
}

function sheetXml({ widths, isFrozen, rows }: Sheet, strings: Map<string, number>): string {
  const names = widths.map((_, at) => columnLetters(at));
  const lines = Array.from(rows, (cells, at) => {
    const filled = cells.map(([text, style], column) => {
      if (!text) return "";
      const number = ensure(strings, text, () => strings.size);
      return `<c r="${names[column]}${at + 1}" s="${STYLE_NUMBERS.get(style)}" t="s"><v>${number}</v></c>`;
    });
    return `<row r="${at + 1}">${filled.join("")}</row>`;
  });
  const pane = isFrozen ? '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>' : "";
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews><cols>${columns.join("")}</cols><sheetData>${lines.join("")}</sheetData></worksheet>`;
}

/** Excel reads `_x0041_` as "A", so such text is escaped. The same notation encodes characters that XML forbids. */
function stringXml(text: string): string {
  const coded = text
    .slice(0, MAX_CELL_LENGTH)
    .replace(
      /_(?=x[\da-f]{4}_)|[\u2028\u2029\ufffe\uffff]/gi,
      (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );
  return `<si><t xml:space="preserve">${xmlText(coded)}</t></si>`;
}

function relationships(targets: [type: string, path: string][]): string {
  const list = targets.map(
    ([type, path], at) => `<Relationship Id="r${at}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${list.join("")}</Relationships>`;
}

/** Every cell is text, so nothing in it is ever run as a formula. */
export function writeWorkbook(sheets: Sheet[]): Uint8Array<ArrayBuffer> {
  const strings = new Map<string, number>();
  const parts = [
    ...sheets.map((sheet, at) => ({
      type: "worksheet",
      path: `worksheets/sheet${at + 1}.xml`,
      xml: sheetXml(sheet, strings),
    })),
    { type: "styles", path: "styles.xml", xml: styles() },
    {
      type: "sharedStrings",
      path: "sharedStrings.xml",
      xml: `<sst ${MAIN}>${[...strings.keys()].map(stringXml).join("")}</sst>`,
    },
  ];
  const types = [{ type: "sheet.main", path: "workbook.xml" }, ...parts].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const tabs = sheets.map(({ name }, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`);
  const files = {
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(parts.map(({ type, path }) => [type, path])),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipOf(Object.entries(files).map(([name, xml]) => ({ name, content: declaration + xml })));
}
