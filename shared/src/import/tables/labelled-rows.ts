import { KINDS, RISKS } from "../../matrix/schema";
import { fold } from "../../text/fold";
import type { ColumnKind } from "../mapping";
import type { NewResource } from "../matrix-builder";
import { BLANK, type TableCell, type TableRow, textAt } from "../table";
import { kindFrom } from "../vocabulary/headings";
import { labelOf } from "./footnotes";
import { columnsOfKind, type TableStructure } from "./structure";

/** A table row, and the resource that its label columns describe. */
export interface LabelledRow {
  row: TableRow;
  /** Undefined if the column headings name the permissions, or if the row has no label. */
  resource?: NewResource;
  /** The headings and the section title above the row, outermost first. */
  scope: string[];
  /** True if the document gives the key explicitly, in which case it is never prefixed. */
  hasOwnKey: boolean;
}

const oneLine = (text: string): string => (/[\n\t]/.test(text) ? text.replace(/\s+/g, " ") : text);

function addressFields(kind: NewResource["kind"], label: string): Partial<NewResource> {
  const [, method, path] = /^(?:([A-Z]+) )?(\/\S*)$/.exec(label) ?? [];
  return method ? { kind: "api", method, path } : { kind, path: kind === "page" || kind === "api" ? path : undefined };
}

export function withAction({ key, name, path, method, ...fields }: NewResource, action: string): NewResource {
  return {
    ...fields,
    key: `${key}:${action}`,
    name: name && `${name}: ${action}`,
    object: fields.object ?? name ?? key,
    action,
  };
}

/** Returns a test for section titles, which look just like resources that no role has access to. */
function sectionTest(
  structure: TableStructure,
  labelAt: number,
  spellsOutDenials: boolean,
): (row: TableRow) => boolean {
  const isBare = ({ cells }: TableRow): boolean =>
    cells.every(
      ({ text }, at) =>
        at === labelAt || structure.layout[at] === "group" || structure.layout[at] === "ignore" || !text,
    );
  const labels = structure.body.filter((row) => !isBare(row)).map(({ cells }) => cells[labelAt] ?? BLANK);
  const isBoldRare = !labels.some(({ isBold }) => isBold);
  const repeats = !structure.layout.includes("action") && new Set(labels.map(({ text }) => text)).size < labels.length;
  return (row) => {
    const label = row.cells[labelAt] ?? BLANK;
    if (!isBare(row) || label.key !== undefined) return false;
    if (!label.text || (label.isBold && (isBoldRare || row.cells.length === 1))) return true;
    return (spellsOutDenials || repeats || structure.layout.includes("action")) && row !== structure.body.at(-1);
  };
}

/**
 * Finds the resource of each row. A row without marks is a section title if the table writes its denials out, and
 * otherwise usually a resource that nobody may use.
 */
export function labelRows(structure: TableStructure, spellsOutDenials: boolean): LabelledRow[] {
  const { table, header, body, layout, definitions } = structure;
  const kinds: ColumnKind[] = ["resource", "action", "method", "key", "group", "kind", "risk"];
  const [labelAt = -1, actionAt = -1, methodAt = -1, keyAt = -1, groupAt = -1, kindAt = -1, riskAt = -1] = kinds.map(
    (kind) => layout.indexOf(kind),
  );
  const notes = columnsOfKind(structure, "description");
  const hasMarks = layout.includes("role") || layout.includes("permission");
  const isSection = hasMarks ? sectionTest(structure, Math.max(labelAt, 0), spellsOutDenials) : () => false;
  // Lists of grants are usually generated, so their keys are exact and have no footnote markers to remove.
  const clean = (cell = BLANK): TableCell & { note?: string } =>
    hasMarks && !definitions.isExportedSheet ? labelOf(cell, definitions.footnotes) : cell;
  // If each role has its own table, the heading names the role, so it must not become the resources' group.
  const headings = (structure.headingRole === undefined && table.headings) || [];
  const tableKind = hasMarks ? kindFrom(textAt(header, labelAt), ...[...headings].reverse()) : undefined;
  let scope = headings;
  let above = clean();

  return body.flatMap((row): LabelledRow | [] => {
    const [own, action, method] = [clean(row.cells[labelAt]), clean(row.cells[actionAt]), textAt(row, methodAt)];
    const isTitle = !definitions.isExportedSheet && isSection(row);
    const section = oneLine((isTitle && actionAt < 0 && (own.text || textAt(row, 0))) || textAt(row, groupAt));
    if (definitions.isExportedSheet || (section && section !== scope.at(-1)))
      scope = section ? [...(definitions.isExportedSheet ? [] : headings), section] : [];
    // An object is often written only on the first row of its actions, so a blank label continues the one above.
    const label = !own.text && hasMarks && (action.text || method) ? above : own;
    above = label;
    if (isTitle) return [];
    const ownKey = textAt(row, keyAt) || label.key;
    const text = oneLine(label.text);
    const key = ownKey ?? (method && text ? `${method.toUpperCase()} ${text}` : text);
    const base = key || (labelAt < 0 ? oneLine(action.text) : "");
    const labelled = { row, scope, hasOwnKey: ownKey !== undefined };
    if (!base) return labelled;
    const kind = KINDS.find((known) => kindAt >= 0 && known === fold(textAt(row, kindAt))) ?? tableKind;
    const descriptions = [...notes.map(({ at }) => textAt(row, at)), own.note, action.note];
    const resource: NewResource = {
      key: base,
      name: ownKey && text && text !== ownKey ? text : undefined,
      group: scope.at(-1),
      description: descriptions.filter(Boolean).join(" ") || undefined,
      risk: RISKS.find((known) => riskAt >= 0 && known === fold(textAt(row, riskAt))),
      ...(hasMarks || method ? addressFields(kind, base) : { kind }),
    };
    if (!action.text || !key) return { ...labelled, resource };
    const isKeyed = keyAt >= 0 && ownKey !== undefined;
    return {
      ...labelled,
      resource: isKeyed
        ? { ...resource, name: undefined, object: text, action: action.text }
        : withAction(resource, oneLine(action.text)),
    };
  });
}
