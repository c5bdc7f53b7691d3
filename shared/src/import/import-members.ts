import { InputError, type Problem, type Warning } from "../input-error";
import { KEY_REMEDY, keyFault } from "../matrix/key";
import { enforceLimit } from "../matrix/limits";
import type { Member } from "../members/member";
import { quote } from "../text/words";
import { decodeFile } from "./decode";
import type { InputFile } from "./input-file";
import { readDelimited } from "./readers/delimited";
import { fold, type TableRow, textAt } from "./table";

const HEADINGS = {
  id: /^((user|member) ?)?id$|^(user ?name|user|member|login)$/,
  roles: /^(user )?roles?( ?(key|name)s?)?$/,
  name: /^((full|display) ?)?name$/,
  email: /^e-?mail( address)?$/,
};

type Layout = Record<keyof typeof HEADINGS | "firstRow" | "width", number>;

function layoutOf(rows: TableRow[], warnings: Warning[]): Layout {
  for (const [at, { cells }] of rows.slice(0, 10).entries()) {
    const [id = -1, roles = -1, name = -1, email = -1] = Object.values(HEADINGS).map((pattern) =>
      cells.findIndex(({ text }) => pattern.test(fold(text))),
    );
    const identity = [id, email, name].find((column) => column >= 0);
    if (roles >= 0 && identity !== undefined)
      return { id: identity, roles, name, email, firstRow: at + 1, width: cells.length };
  }
  const [first] = rows;
  if (first?.cells.length !== 2 || first.cells.some(({ text }) => /^(roles?|permissions?)$/.test(fold(text)))) {
    throw new InputError({
      place: `line ${first?.line ?? 1}`,
      message: "This is not a list of members.",
      remedy: "Start it with the header id,roles (name and email may be added).",
    });
  }
  warnings.push({
    place: `line ${first.line}`,
    message: "There is no header, so the columns were read as id and roles.",
  });
  return { id: 0, roles: 1, name: -1, email: -1, firstRow: 0, width: 2 };
}

/** `id,roles` with `;` between roles, or one `user,role` pair a line. */
export async function importMembers(file: InputFile): Promise<{ members: Member[]; warnings: Warning[] }> {
  const warnings: Warning[] = [];
  const rows = readDelimited(await decodeFile(file, warnings));
  const layout = layoutOf(rows, warnings);
  const members = new Map<string, Member>();
  const problems: Problem[] = [];
  for (const row of rows.slice(layout.firstRow)) {
    const id = textAt(row, layout.id);
    if (HEADINGS.roles.test(textAt(row, layout.roles).toLowerCase()) && HEADINGS.id.test(fold(id))) continue;
    const extra = row.cells
      .slice(layout.width)
      .map(({ text }) => text)
      .filter(Boolean);
    const roles = textAt(row, layout.roles)
      .split(";")
      .map((role) => role.trim())
      .filter(Boolean);
    const bad = [id, ...roles].find(keyFault);
    if (bad !== undefined)
      problems.push({
        place: `line ${row.line}`,
        message: `The ${bad === id ? "id" : "role"} ${quote(bad)} ${keyFault(bad)}.`,
        remedy: KEY_REMEDY,
      });
    if (extra.length > 0)
      problems.push({
        place: `line ${row.line}`,
        message: "This line has more cells than the header.",
        remedy: 'Put quotes around the roles, as in "editor;admin".',
      });

    const known = members.get(id);
    if (known) known.roles.push(...roles.filter((role) => !known.roles.includes(role)));
    else
      members.set(id, {
        id,
        name: textAt(row, layout.name) || undefined,
        email: textAt(row, layout.email) || undefined,
        roles,
      });
    enforceLimit("members", members.size);
  }
  if (problems.length > 0) throw new InputError(problems);
  if (members.size === 0)
    throw new InputError({ message: "The file lists no members.", remedy: "Add a line for each, below the header." });
  return { members: [...members.values()], warnings };
}
