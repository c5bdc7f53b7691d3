import type { Scope } from "../matrix/schema";
import { recordPathOf } from "../matrix/scopes";

/** Import reads these sentences back from the Markdown export. `code` marks up a key or an attribute. */
export function describeScope(scope: Scope, code: (text: string) => string): string {
  return [
    scope.within !== undefined && `Within ${code(scope.within)}.`,
    `A record holds its id in ${code(["record", ...recordPathOf(scope)].join("."))}.`,
    scope.overrides && "Overrides the scopes around it.",
  ]
    .filter(Boolean)
    .join(" ");
}

export const MANAGES_PEERS = "May manage roles of its own level.";
