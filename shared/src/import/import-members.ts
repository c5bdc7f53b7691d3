import { InputError, type Warning } from "../input-error";
import type { Member } from "../members/member";
import { quote } from "../text/words";
import { decodeText, isZip, unpacked } from "./decode";
import { parseData } from "./forms/data";
import type { InputFile } from "./input-file";
import { hasMemberHeader } from "./members/columns";
import { addPlainFile } from "./members/plain-file";
import { Roster } from "./members/roster";
import { addRows, topOf } from "./members/rows";
import { readDirectory } from "./policies/directory";
import { recordsTable } from "./policies/records";
import { readDelimited } from "./readers/delimited";
import { unfenced } from "./readers/prose";
import { dataForm } from "./recognise";

async function addWorkbook(bytes: Uint8Array, roster: Roster, warnings: Warning[]): Promise<void> {
  const sheets = await (await import("./readers/xlsx")).readXlsx(bytes, warnings);
  // Another sheet may well list those who have left.
  const sheet = sheets.find(({ rows }) => hasMemberHeader(topOf(rows))) ?? sheets[0];
  for (const other of sheets)
    if (other !== sheet)
      warnings.push({
        place: `sheet ${quote(other.name)}`,
        message: "Members are read from one sheet, so this one was skipped.",
      });
  if (sheet) addRows(() => sheet.rows, roster, warnings, sheet.name);
}

async function addData(text: string, form: "json" | "yaml", roster: Roster, warnings: Warning[]): Promise<void> {
  const data = await parseData(text, form);
  const people = readDirectory(data.value, warnings)?.people;
  for (const [at, { isInactive, ...member }] of people?.entries() ?? []) {
    roster.add(member, () => `user ${at + 1}`);
    if (isInactive) roster.inactive.add(member.id);
  }
  if (people) return;
  const rows = recordsTable(data, ";")?.tables[0]?.rows;
  if (!rows || !hasMemberHeader(rows.slice(0, 1)))
    throw new InputError({
      message: "This is not a list of members.",
      remedy: "Give a Keycloak realm export, a SCIM list of users, or objects with an id and roles.",
    });
  addRows(() => rows, roster, warnings);
}

/** `id,roles` with `;` between roles, one `user,role` pair a line, or what an identity provider exports. */
export async function importMembers(file: InputFile): Promise<{ members: Member[]; warnings: Warning[] }> {
  const [bytes, roster, warnings]: [Uint8Array, Roster, Warning[]] = [await unpacked(file), new Roster(), []];
  if (isZip(bytes)) await addWorkbook(bytes, roster, warnings);
  else {
    const text = unfenced(await decodeText(bytes, warnings));
    const form = dataForm(text, file.name);
    if (form) await addData(text, form, roster, warnings);
    else if (!addPlainFile(text, roster)) addRows(() => readDelimited(text), roster, warnings);
  }
  return { members: roster.finish(warnings), warnings };
}
