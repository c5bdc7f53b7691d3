import template from "../../../exported-code/parts/scoped-roles.ts?raw";
import type { Matrix } from "../../matrix/schema";
import { recordPathOf, scopeChain } from "../../matrix/scopes";
import { block, literal } from "../source-code";
import { fillTemplate } from "../template";

/** Writes each scope's chain, and the functions that pick the assignments which count for a check. */
export function scopesCode(matrix: Matrix): Record<"chains" | "scoped-roles", string> {
  const chains = (matrix.scopes ?? []).map(({ key }) => {
    const rows = scopeChain(matrix, key).map((scope) => ({
      key: scope.key,
      path: recordPathOf(scope),
      overrides: scope.overrides,
    }));
    return literal([key, rows]);
  });
  return {
    chains: `const CHAINS = /* @__PURE__ */ new Map<string | undefined, Chain>(${block("[]", chains)});`,
    "scoped-roles": fillTemplate(template),
  };
}
