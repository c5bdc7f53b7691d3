import { type OptionName, SQL_DIALECTS, USER_ID_TYPES } from "@rolegrid/shared/export/options";
import { EXPORT_FORMATS, EXPORT_TARGETS } from "@rolegrid/shared/export/registry";
import { oneOf, useQueryParams } from "~/lib/use-params";
import type { ExportQuery } from "./queries";

/** The export options in the URL, without those that the chosen formats do not support. */
export function useExportQuery(): { query: ExportQuery; takes(option: OptionName): boolean } {
  const [params] = useQueryParams();
  const format = oneOf(EXPORT_FORMATS, params.get("format")) ?? "typescript";
  const others = EXPORT_FORMATS.filter((other) => other !== format && params.getAll("with").includes(other));
  const takes = (option: OptionName): boolean =>
    [format, ...others].some((one) => EXPORT_TARGETS[one].takes?.includes(option));
  const query = {
    format,
    with: others,
    ...(takes("dialect") && { dialect: oneOf(SQL_DIALECTS, params.get("dialect")) }),
    ...(takes("from") && { from: Number(params.get("from")) || undefined }),
    ...(takes("prefix") && { prefix: params.get("prefix") ?? undefined }),
    ...(takes("usersTable") && { usersTable: params.get("usersTable") ?? undefined }),
    ...(takes("userIdType") && { userIdType: oneOf(USER_ID_TYPES, params.get("userIdType")) }),
    ...(takes("transaction") && { transaction: oneOf(["false"] as const, params.get("transaction")) }),
    ...(takes("roles") && { role: params.getAll("role"), group: params.getAll("group") }),
  };
  return { query, takes };
}
