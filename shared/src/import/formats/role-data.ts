import { InputError, type Warning } from "../../input-error";
import type { ParsedData } from "../parsed-data";
import { refuseDenialsIn } from "../policies/denials";
import { readDirectory } from "../policies/directory";
import { describePartialList } from "../policies/paging";
import { isTableOfGrants, recordsTable } from "../policies/records";
import { readRoleMap } from "../policies/role-map";
import type { ParsedContent } from "./format-parser";

/** Reads JSON or YAML that is not a matrix file: an identity provider's export, a role map, or a list of records. */
export function parseRoleData(data: ParsedData, warnings: Warning[]): ParsedContent {
  const directory = readDirectory(data.value, warnings);
  if (directory && directory.roles.length > 0) {
    if (directory.partial) warnings.push({ message: directory.partial });
    warnings.push({ message: "This file has roles but no permissions. To get its people, load it as members too." });
    return {
      type: "policy",
      policy: { title: directory.title, roles: directory.roles.map((role) => ({ role, line: 1 })), rules: [] },
    };
  }
  const document = directory ? undefined : recordsTable(data);
  const partial = document && describePartialList(data.value, (document.tables[0]?.rows.length ?? 0) - 1);
  if (partial) warnings.push({ message: partial });
  const policy = directory || (document && isTableOfGrants(document)) ? undefined : readRoleMap(data, warnings);
  if (policy) return { type: "policy", policy };
  if (document) {
    refuseDenialsIn(data.value, [], data);
    return { type: "tables", document };
  }
  throw new InputError({
    message: "No roles were found in this file.",
    remedy: 'Give a matrix file, with "format": "rolegrid/1", or a map such as {"editor": ["posts:read"]}.',
  });
}
