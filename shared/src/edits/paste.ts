import { parse } from "csv-parse/browser/esm/sync";
import { unique } from "../collections";
import { InputError } from "../input-error";
import { finderOf } from "../matrix/finder";
import { type Keyed, nameOf } from "../matrix/lookup";
import type { Matrix, Resource, Role } from "../matrix/schema";
import { fold } from "../text/fold";
import { count, listOf, quote } from "../text/words";
import type { Block } from "./copy";
import type { WantedAccess } from "./set-access";

// No "x": it is a grant in some sheets and a denial in others.
const WORDS = new Map<string, WantedAccess["access"]>([
  ...["ok", "[ok]", "allow", "allowed", "yes", "y", "true", "1", "✓", "✔", "✅"].map(
    (word) => [word, "allow"] as const,
  ),
  ...["", "deny", "denied", "no", "n", "false", "0", "-", "–", "—", "✗", "✘", "✖", "×", "❌"].map(
    (word) => [word, "deny"] as const,
  ),
  ["inherit", "inherit"],
]);

function unquoted(label: string): string {
  try {
    return label.startsWith('"') ? String(JSON.parse(label)) : label;
  } catch {
    return label;
  }
}

function accessReader(matrix: Matrix): (text: string) => WantedAccess["access"] | undefined {
  const findCondition = finderOf(matrix.conditions);
  return (text) => {
    const word = WORDS.get(fold(text));
    if (word) return word;
    const listed = text.trim().replace(/^(if\s|🔒)\s*/iu, "");
    const parts = [...listed.matchAll(/("(?:[^"\\]|\\.)*"|.+?)(?:\s+or\s+|\s*,\s*|$)/giu)].map(([, part = ""]) =>
      findCondition(unquoted(part)),
    );
    return parts.length > 0 && parts.every(Boolean)
      ? unique(parts.flatMap((part) => part?.key ?? [])).sort()
      : undefined;
  };
}

function readTable(text: string): string[][] {
  try {
    return parse(text, {
      delimiter: "\t",
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
    });
  } catch {
    throw new InputError({
      message: "The pasted text has a quote that is never closed.",
      remedy: "Copy the cells again.",
    });
  }
}

type PastedCell = { resource?: Resource; role?: Role; text: string };

/** When the first row names roles and the first column resources, order and position do not matter. */
function placeByLabels([header = [], ...lines]: string[][], matrix: Matrix, shown: Block): PastedCell[] | undefined {
  const lookUp = <Item extends Keyed>(
    all: readonly Item[],
    visible: readonly Item[],
    labels: string[],
  ): (Item | undefined)[] | undefined => {
    const [find, isShown] = [finderOf(all), new Set(visible)];
    const items = labels.map((label) => find(label.replace(/^'(?=\s*[=+\-@'])/, "")) ?? find(label));
    return items.some(Boolean) ? items.map((item) => (item && isShown.has(item) ? item : undefined)) : undefined;
  };
  const roles = lookUp(matrix.roles, shown.roles, header.slice(1));
  const resources = lookUp(
    matrix.resources,
    shown.resources,
    lines.map(([label = ""]) => label),
  );
  if (!roles || !resources) return undefined;
  return lines.flatMap((line, row) =>
    line.slice(1).map((text, column) => ({ resource: resources[row], role: roles[column], text })),
  );
}

/**
 * Places the table at the selection's top left corner. If it divides the selection evenly it is repeated, as in a
 * spreadsheet.
 */
function placeByPosition(table: string[][], selected: Block, shown: Block): PastedCell[] {
  const width = table.reduce((widest, line) => Math.max(widest, line.length), 0);
  const fitsEvenly = selected.resources.length % table.length === 0 && selected.roles.length % width === 0;
  const from = <Item>(all: readonly Item[], [first]: readonly Item[]): readonly Item[] => {
    const start = first === undefined ? -1 : all.indexOf(first);
    return start < 0 ? [] : all.slice(start);
  };
  if (fitsEvenly) {
    return selected.resources.flatMap((resource, row) =>
      selected.roles.flatMap((role, column) => {
        const text = table[row % table.length]?.[column % width];
        return text === undefined ? [] : { resource, role, text };
      }),
    );
  }
  const [resources, roles] = [from(shown.resources, selected.resources), from(shown.roles, selected.roles)];
  return table.flatMap((line, row) =>
    line.map((text, column) => ({ resource: resources[row], role: roles[column], text })),
  );
}

/**
 * Parses pasted text into the access that it asks for. A word that is not understood changes nothing, and is reported
 * in a note.
 */
export function pasteCells(
  matrix: Matrix,
  text: string,
  selected: Block,
  shown: Block,
): { wanted: WantedAccess[]; notes: string[] } {
  const table = readTable(text);
  if (table.length === 0) return { wanted: [], notes: ["The clipboard holds no text."] };
  const read = accessReader(matrix);
  const hasLabels = table.length > 1 && !table.every(([first = ""]) => read(first));
  const placed =
    (hasLabels ? placeByLabels(table, matrix, shown) : undefined) ?? placeByPosition(table, selected, shown);

  const wanted: WantedAccess[] = [];
  const misread: string[] = [];
  let outside = 0;
  for (const { resource, role, text: word } of placed) {
    const access = read(word);
    if (!resource || !role) outside++;
    else if (access) wanted.push({ resource: resource.key, role: role.key, access });
    else misread.push(`${quote(word.trim())} at ${nameOf(role)} · ${nameOf(resource)}`);
  }
  const notes = [
    misread.length > 0 &&
      `Not understood, so left unchanged: ${listOf(misread, "and", 3)}. Use allowed, denied, inherit or a condition's name.`,
    outside > 0 && `${count(outside, "cell")} had no place among the shown rows and roles.`,
  ];
  return { wanted, notes: notes.filter((note) => note !== false) };
}
