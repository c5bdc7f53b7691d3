import type { Problem, Warning } from "../../input-error";
import type { Scope } from "../../matrix/schema";
import { capitalise, listOf, quote } from "../../text/words";
import { placeOf, type TableRow, textAt } from "../table";
import type { MemberColumns } from "./columns";
import type { UnknownScopeColumn } from "./scope-columns";

/** How to give a matrix the scope that a members file needs. */
export function missingScopeRemedy(key: string, within?: string): Pick<Problem, "remedy" | "missingScope"> {
  return {
    remedy:
      within === undefined
        ? `Add the scope to the matrix: rolegrid import SOURCE --scope ${key}.`
        : `Add {"key": ${quote(key)}, "within": ${quote(within)}} to the matrix's "scopes", and put its resources in it.`,
    missingScope: { key, name: capitalise(key.replaceAll("-", " ")), ...(within !== undefined && { within }) },
  };
}

interface Watched extends UnknownScopeColumn {
  firstValues: Map<string, string>;
  firstFilled?: TableRow;
  difference?: { row: TableRow; id: string; earlier: string };
}

/** Watches the columns that look like a scope which the matrix lacks. Ignoring one would give its roles everywhere. */
export class UnknownScopeCheck {
  private readonly watched: Watched[];

  constructor(
    private readonly columns: MemberColumns,
    private readonly scopes: readonly Scope[],
    private readonly sheet: string | undefined,
  ) {
    this.watched = columns.unknownScopes.map((column) => ({ ...column, firstValues: new Map() }));
  }

  /** `where` tells apart the locations that the line's known scope columns give. */
  see(row: TableRow, id: string, where: string): void {
    for (const column of this.watched) {
      if (column.difference) continue;
      const [value, holder] = [textAt(row, column.at), where ? `${id}\n${where}` : id];
      const earlier = column.firstValues.get(holder);
      if (value) column.firstFilled ??= row;
      if (earlier === undefined) column.firstValues.set(holder, value);
      else if (earlier !== value) column.difference = { row, id, earlier };
    }
  }

  /** Returns the refusal, if there is one. A matrix without scopes only gets a warning while nobody's lines differ. */
  finish(warnings: Warning[]): Problem | undefined {
    const isPlaced = this.columns.scopes.length > 0;
    for (const column of this.watched) {
      const { at, key, difference, firstFilled, isLikely } = column;
      if (!firstFilled) continue;
      const heading = quote(this.columns.header ? textAt(this.columns.header, at) : "");
      const place = placeOf({ sheet: this.sheet, line: (difference?.row ?? firstFilled).line }, at);
      if (difference) {
        const values = listOf([difference.earlier, textAt(difference.row, at)].map(quote));
        const message = `The lines of ${quote(difference.id)} differ in the column ${heading} (${values}), but the matrix has no such scope. Merging them would give each role in both.`;
        return { place, message, ...this.remedyFor(column) };
      }
      const message = `The column ${heading} looks like a scope, but the matrix has no such scope`;
      if (this.scopes.length > 0 && (isLikely || !isPlaced))
        return { place, message: `${message}.`, ...this.remedyFor(column) };
      const { remedy } = missingScopeRemedy(key, this.innermostScope());
      warnings.push({ place, message: `${message}, so it limits no role. Are roles held per ${key}? ${remedy}` });
    }
    return undefined;
  }

  private innermostScope(): string | undefined {
    const keys = this.columns.scopes.map(({ key }) => key);
    return keys.findLast((key) => !this.scopes.some((scope) => scope.within === key && keys.includes(scope.key)));
  }

  private remedyFor({ key, resembles }: UnknownScopeColumn): Pick<Problem, "remedy" | "missingScope"> {
    const remove = "If it does not limit the roles, remove the column.";
    if (resembles !== undefined) return { remedy: `If it holds the ids of ${quote(resembles)}, name it so. ${remove}` };
    const { remedy, missingScope } = missingScopeRemedy(key, this.innermostScope());
    const absent = new Set(this.scopes.map((scope) => scope.key));
    for (const column of this.columns.scopes) absent.delete(column.key);
    const rename = absent.size > 0 ? ` Or name the column ${listOf([...absent].map(quote), "or", 5)}.` : "";
    return { remedy: `${remedy}${rename} ${remove}`, missingScope };
  }
}
