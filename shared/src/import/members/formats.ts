import { InputError, type Warning } from "../../input-error";
import { quote } from "../../text/words";
import { parseData } from "../formats/json-yaml";
import { readDirectory } from "../policies/directory";
import { describePartialList } from "../policies/paging";
import { recordsTable } from "../policies/records";
import { readDelimited } from "../readers/delimited";
import { headerIn } from "./columns";
import type { MemberCollector } from "./member-collector";
import { addRows, firstRows } from "./rows";

export async function addWorkbook(bytes: Uint8Array, collector: MemberCollector, warnings: Warning[]): Promise<void> {
  const sheets = await (await import("../readers/xlsx")).readXlsx(bytes, warnings);
  // Read only one sheet, because another may list former members.
  const sheet = sheets.find(({ rows }) => headerIn(firstRows(rows), collector.scopes)) ?? sheets[0];
  for (const other of sheets)
    if (other !== sheet)
      warnings.push({
        place: `sheet ${quote(other.name)}`,
        message: "Members are read from one sheet, so this one was skipped.",
      });
  if (sheet) addRows(() => sheet.rows, collector, warnings, sheet.name);
}

export async function addData(
  text: string,
  syntax: "json" | "yaml",
  collector: MemberCollector,
  warnings: Warning[],
): Promise<void> {
  const data = await parseData(text, syntax);
  const rows = recordsTable(data, ";")?.tables[0]?.rows;
  const columns = rows && headerIn(rows.slice(0, 1), collector.scopes);
  // Records with a `userName` also pass for SCIM, whose reader would drop the fields that limit a role.
  const limitsRoles =
    columns &&
    (columns.scopes.length + columns.until.length > 0 || columns.unknownScopes.some(({ isLikely }) => isLikely));
  const directory = limitsRoles ? undefined : readDirectory(data.value, warnings);
  collector.partial = directory?.partial;
  for (const [at, { isInactive, ...member }] of directory?.people.entries() ?? []) {
    collector.add(member, () => `user ${at + 1}`);
    if (isInactive) collector.inactive.add(member.id);
  }
  if (directory) return;
  if (!rows || !columns)
    throw new InputError({
      message: "This is not a list of members.",
      remedy: "Give a Keycloak realm export, a SCIM list of users, or objects with an id and roles.",
    });
  collector.partial = describePartialList(data.value, rows.length - 1);
  addRows(() => rows, collector, warnings);
}

export function addDelimited(text: string, collector: MemberCollector, warnings: Warning[]): void {
  addRows(() => readDelimited(text), collector, warnings);
}
