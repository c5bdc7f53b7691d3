import { unrestrictedAllows } from "../findings/unrestricted-allows";
import type { Problem, Warning } from "../input-error";
import { nameOf } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import { count, listOf, quote } from "../text/words";
import { extractScopes } from "./exported-scopes";
import type { Mapping } from "./mapping";
import { MatrixBuilder } from "./matrix-builder";
import type { ParsedFile } from "./parse-file";
import { buildPolicy } from "./policies/policy";
import { Corrections } from "./tables/corrections";
import { interpretTables } from "./tables/interpret";
import type { TableReport } from "./tables/report";
import { withScope } from "./with-scope";

/**
 * The result of interpreting a parsed file. Tables are reported even if there are problems, so that the user can
 * correct them.
 */
export interface Interpretation {
  /** Absent if there are problems. */
  matrix?: Matrix;
  problems: Problem[];
  warnings: Warning[];
  /**
   * The warnings about how the file was read, which a strict import refuses. If absent, all the warnings are of that
   * kind.
   */
  guesses?: Warning[];
  tables: TableReport[];
}

const NO_TABLE = {
  message: "No permission table was found.",
  remedy:
    "Give a table with a column for each role and marks such as ✅ and ❌ or yes and no, or lines under the header role,permission.",
};

function applyRoleCorrections({ roles = [] }: Mapping, builder: MatrixBuilder): void {
  for (const { role: key, anonymous, grantsAll } of roles) {
    const role = builder.roles.get(key);
    if (role)
      Object.assign(role, { anonymous: anonymous || undefined, grantsAll: (grantsAll ?? role.grantsAll) || undefined });
    else builder.warnings.push({ message: `The correction for the role ${quote(key)} fits nothing in this file.` });
  }
}

const MAX_LISTED_ROWS = 10;

function missingConditionWarnings(matrix: Matrix): Warning[] {
  const found = unrestrictedAllows(matrix);
  const listed = found.slice(0, MAX_LISTED_ROWS).map(({ resource, restrictions, roles }) => ({
    message: `${quote(nameOf(resource))} is a plain allow for ${listOf(roles.map(nameOf), "and", 5)}, so it holds for every record, whatever its name says. Write ${quote(restrictions.join(" or "))} in those cells, or apply the fix under Findings.`,
  }));
  const more = count(found.length - listed.length, "more row");
  return found.length > listed.length ? [...listed, { message: `The same goes for ${more}. See Findings.` }] : listed;
}

/** Builds a matrix from a parsed file, with the user's corrections applied. `scopeKey` names a policy's domains. */
export function interpretFile(parsed: ParsedFile, mapping: Mapping = {}, scopeKey?: string): Interpretation {
  if (parsed.type === "matrix") return { matrix: parsed.matrix, problems: [], warnings: parsed.warnings, tables: [] };
  const builder = new MatrixBuilder([...parsed.warnings]);
  const { problems, warnings } = builder;
  const corrections = new Corrections(mapping);
  const exported = parsed.type === "tables" ? extractScopes(parsed.document, parsed.text ?? "", warnings) : undefined;
  const tables = exported ? interpretTables(exported.document, corrections, builder) : [];
  warnings.push(...corrections.unused());
  if (parsed.type === "policy") buildPolicy(parsed.policy, builder);
  else if (problems.length === 0 && tables.every(({ resources }) => resources.length === 0)) {
    const [only, second] = tables;
    const hasUsefulReason = only?.skipped && !second && !/not a permission|no rows/.test(only.skipped);
    problems.push(
      hasUsefulReason
        ? { ...NO_TABLE, place: only.place, message: `${NO_TABLE.message} This one ${only.skipped}.` }
        : NO_TABLE,
    );
  }
  applyRoleCorrections(mapping, builder);
  const { title = parsed.title } = parsed.type === "tables" ? parsed.document : parsed.policy;
  const unplaced = [...(exported?.scopeOf.keys() ?? [])].filter((key) => !builder.hasResource(key));
  if (unplaced.length > 0)
    warnings.push({
      message: `These rows were not read under their own key, so their scope was lost. Set it again: ${listOf(unplaced.map(quote), "and", 10)}.`,
    });
  const built = problems.length > 0 ? undefined : builder.finish(title, exported?.scopes, exported?.scopeOf);
  const policyScope = parsed.type === "policy" ? parsed.policy.scope : undefined;
  const matrix = built && policyScope !== undefined ? withScope(built, scopeKey ?? policyScope) : built;
  const conditionWarnings = matrix ? missingConditionWarnings(matrix) : [];
  return { matrix, problems, warnings: [...warnings, ...conditionWarnings], guesses: warnings, tables };
}
