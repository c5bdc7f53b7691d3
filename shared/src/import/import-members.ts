import { unique } from "../collections";
import { InputError, type Problem, type Warning } from "../input-error";
import { KEY_REMEDY, keyFault } from "../matrix/key";
import { enforceLimit } from "../matrix/limits";
import type { Member } from "../members/member";
import { quote } from "../text/words";
import { decodeFile } from "./decode";
import type { InputFile } from "./input-file";
import { type MemberColumns, memberColumns } from "./member-columns";
import { readDelimited } from "./readers/delimited";
import { unfenced } from "./readers/prose";
import { type TableRow, textAt } from "./table";

const TITLE_ROWS = 10;

function topOf(text: string): TableRow[] {
  const rows: TableRow[] = [];
  for (const row of readDelimited(text)) if (rows.push(row) === TITLE_ROWS) break;
  return rows;
}

function memberIn(row: TableRow, columns: MemberColumns): Member {
  const written = columns.roles.map((column) => textAt(row, column)).join(";");
  return {
    id: textAt(row, columns.id),
    name: textAt(row, columns.name) || undefined,
    email: textAt(row, columns.email) || undefined,
    roles: unique(
      written
        .split(";")
        .map((role) => role.trim())
        .filter(Boolean),
    ),
  };
}

function problemIn({ line, cells }: TableRow, { id, roles }: Member, width: number): Problem | undefined {
  const bad = [id, ...roles].find(keyFault);
  if (bad !== undefined) {
    const message = `The ${bad === id ? "id" : "role"} ${quote(bad)} ${keyFault(bad)}.`;
    return { place: `line ${line}`, message, remedy: KEY_REMEDY };
  }
  if (!cells.some(({ text }, column) => column >= width && text)) return undefined;
  return {
    place: `line ${line}`,
    message: "This line has more cells than the header.",
    remedy: 'Put quotes around the roles, as in "editor;admin".',
  };
}

/** `id,roles` with `;` between roles, or one `user,role` pair a line. */
export async function importMembers(file: InputFile): Promise<{ members: Member[]; warnings: Warning[] }> {
  const warnings: Warning[] = [];
  const decoded = await decodeFile(file, warnings);
  const text = unfenced(decoded) ?? decoded;
  const columns = memberColumns(topOf(text), warnings);
  const { header } = columns;
  // Files that were joined end to end repeat their header.
  const isHeader = (row: TableRow): boolean =>
    header !== undefined &&
    (row.line <= header.line ||
      header.cells.every((cell, column) => cell.text.toLowerCase() === textAt(row, column).toLowerCase()));

  const members = new Map<string, Member>();
  const problems: Problem[] = [];
  for (const row of readDelimited(text)) {
    if (isHeader(row)) continue;
    const member = memberIn(row, columns);
    const problem = problemIn(row, member, columns.width);
    if (problem) problems.push(problem);
    const known = members.get(member.id);
    if (known) {
      known.name ??= member.name;
      known.email ??= member.email;
      for (const role of member.roles) if (!known.roles.includes(role)) known.roles.push(role);
    } else enforceLimit("members", members.set(member.id, member).size);
  }
  if (problems.length > 0) throw new InputError(problems);
  if (members.size === 0)
    throw new InputError({ message: "The file lists no members.", remedy: "Add a line for each, below the header." });
  return { members: [...members.values()], warnings };
}
