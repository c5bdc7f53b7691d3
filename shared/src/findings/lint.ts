import type { MemberSelection } from "../compare/impact";
import { nameOf } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import type { Member } from "../members/member";
import type { Finding } from "../result-types";
import { openViolationsOf } from "../rules/evaluate";
import { describeWithOffenders, offendersOf, snapshotOf } from "../rules/offenders";
import { describeRule } from "../rules/sentences";
import { isError } from "../rules/violation";
import { listOf } from "../text/words";
import { findingsOf } from "./checks";
import { SEVERITIES } from "./finding";

/** Most severe first. `dismissed` holds the ids of findings to leave out. */
export function lint(
  matrix: Matrix,
  members: readonly Member[],
  today: string,
  dismissed: ReadonlySet<string> = new Set(),
): Finding[] {
  const snapshot = snapshotOf(members, matrix);
  const membersOf = (people: MemberSelection | undefined): Member[] | undefined =>
    people?.roleSets.flatMap((at) => snapshot.roleSets[at]?.members ?? []);
  const sentences = new Map(matrix.rules.map((rule) => [rule, describeRule(matrix, rule)]));

  const broken = openViolationsOf(matrix, snapshot, today).map((violation): Finding => {
    const { rule, role, items } = violation;
    return {
      rule: rule.key,
      severity: isError(rule) ? "error" : "warning",
      message: describeWithOffenders(snapshot, matrix, violation),
      builtIn: false,
      title: nameOf(rule),
      explanation: sentences.get(rule) ?? "",
      role,
      ...(rule.type.startsWith("separate") ? { holds: items } : { resource: items[0] }),
      members: offendersOf(snapshot, violation)?.map(({ id }) => id),
    };
  });
  const noticed = findingsOf(matrix, snapshot.roleSets)
    .filter(({ id }) => !dismissed.has(id))
    .map(({ check: { name, severity, title, explanation }, message, role, resource, condition, people }): Finding => {
      const named = membersOf(people);
      const who = named
        ? ` (${listOf(
            named.map((member) => member.name ?? member.id),
            "and",
            8,
          )})`
        : "";
      return {
        rule: name,
        severity,
        message: message + who,
        builtIn: true,
        title,
        explanation,
        role,
        resource,
        condition,
        members: named?.map(({ id }) => id),
      };
    });
  return [...broken, ...noticed].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
