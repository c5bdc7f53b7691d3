import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { describeEdit } from "@rolegrid/shared/report/describe-edit";
import { count } from "@rolegrid/shared/text/words";
import type { Step } from "./state";

/** Names a step by its first edit, such as "Editor · Delete world: allow (and 2 more edits)". */
export function describeStep({ edits }: Step, matrix: Matrix): string {
  const [first] = edits.slice(0, 1).flatMap((edit) => describeEdit(edit, matrix, matrix));
  if (!first) return "the matrix's name and description";
  const change = first.action === "cell" ? first.after : [first.action, first.after].filter(Boolean).join(" ");
  const more = edits.length > 1 ? ` (and ${count(edits.length - 1, "more edit")})` : "";
  return `${first.subject}: ${change}${more}`;
}
