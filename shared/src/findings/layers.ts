import { DENY } from "../access/access-codes";
import { resolverOf } from "../access/resolver";
import { groupBy } from "../collections";
import { setAccessAlone } from "../edits/set-access";
import { kindOf, nameOf } from "../matrix/lookup";
import type { Matrix, Resource, Role } from "../matrix/schema";
import { memoize } from "../memoize";
import { listOf } from "../text/words";
import type { CheckResult, LintCheck } from "./finding";
import { isShown, meaningOf } from "./meaning";

/** A role that is allowed some rows and denied others, although they concern the same object and action. */
interface Disagreement {
  role: Role;
  open: Resource[];
  /**
   * The rows of the kinds in which every row is denied. Rows of one kind, such as "Delete own" and "Delete any", may
   * rightly differ.
   */
  closed: Resource[];
}

const isActionOrApi = (resource: Resource): boolean => ["action", "api"].includes(kindOf(resource));

function subjectsOf(matrix: Matrix): Resource[][] {
  const meant = matrix.resources.filter((resource) => meaningOf(resource).verb);
  const byObject = [...groupBy(meant, (resource) => meaningOf(resource).object)].filter(([object]) => object);
  // A component that names no object, such as "Delete button", is assumed to concern the matrix's most common object.
  const main = byObject.sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
  const subjectOf = (resource: Resource): string | undefined => {
    const { verb, object = kindOf(resource) === "component" ? main : undefined } = meaningOf(resource);
    return object && `${verb} ${object}`;
  };
  return [...groupBy(meant, subjectOf)].flatMap(([subject, rows]) =>
    subject && new Set(rows.map(kindOf)).size > 1 ? [rows] : [],
  );
}

const disagreementsOf = memoize((matrix: Matrix): Disagreement[] => {
  const resolver = resolverOf(matrix);
  return subjectsOf(matrix).flatMap((rows) =>
    matrix.roles.flatMap((role, position) => {
      const open = rows.filter((resource) => resolver.rowOf(resource)[position] !== DENY);
      const closed = rows.filter((resource) => open.every((other) => kindOf(other) !== kindOf(resource)));
      return open.length > 0 && closed.length > 0 ? { role, open, closed } : [];
    }),
  );
});

const names = (rows: Resource[]): string => listOf(rows.map(nameOf), "and", 3);

function denialResult(
  matrix: Matrix,
  role: Role,
  message: string,
  toDeny: Resource[],
  linked: Resource[],
): CheckResult {
  const edits = () =>
    setAccessAlone(
      matrix,
      toDeny.map(({ key }) => ({ role: role.key, resource: key, access: "deny" })),
    );
  return {
    role: role.key,
    resource: linked[0]?.key,
    basis: toDeny.map(({ key }) => key),
    message,
    fix: { label: `Deny ${names(toDeny)} too`, edits },
  };
}

export const hiddenButOpen: LintCheck = {
  name: "hidden-but-open",
  title: "Hidden, but not forbidden",
  severity: "warning",
  explanation: "Hiding a page or a button protects nothing: the action or the API can be called directly.",
  run: (matrix) =>
    disagreementsOf(matrix).flatMap(({ role, open, closed }) => {
      // A hidden page is no risk if another page or component offers the same thing, or if a denied action guards the
      // data.
      const hidden = open.some(isShown) ? [] : closed.filter(isShown);
      const reachable = open.some(isActionOrApi)
        ? open.filter(isActionOrApi)
        : closed.some(isActionOrApi)
          ? []
          : open.filter((row) => meaningOf(row).verb !== "read");
      if (hidden.length === 0 || reachable.length === 0) return [];
      return denialResult(
        matrix,
        role,
        `${nameOf(role)} is not shown ${names(hidden)}, yet has ${names(reachable)}.`,
        reachable,
        reachable,
      );
    }),
};

export const shownButDenied: LintCheck = {
  name: "shown-but-denied",
  title: "Offered, but denied",
  severity: "warning",
  explanation: "One layer offers this and another refuses it, so it fails when it is tried. One of them is wrong.",
  run: (matrix) =>
    disagreementsOf(matrix).flatMap(({ role, open, closed }) => {
      const [shown, granted] = [open.filter(isShown), open.filter((row) => !isShown(row))];
      const denied = closed.filter((row) => !isShown(row));
      if (denied.length === 0) return [];
      const offers = [
        shown.length > 0 && `is shown ${names(shown)}`,
        granted.length > 0 && `has ${names(granted)}`,
      ].filter(Boolean);
      const linked = [...denied.filter(isActionOrApi), ...denied];
      return denialResult(
        matrix,
        role,
        `${nameOf(role)} ${offers.join(" and ")}, yet is denied ${names(denied)}.`,
        open,
        linked,
      );
    }),
};
