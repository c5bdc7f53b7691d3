// Rules written as plainly as possible, person by person. The engine must always agree with it.
import { personAccess } from "./reference";

function covers(rule, resource) {
  const { groups = [], kinds = [], risks = [], patterns = [] } = rule.select ?? {};
  const like = (pattern) => new RegExp(`^${pattern.replaceAll("*", ".*")}$`, "s").test(resource.key);
  const tests = [
    [groups, groups.includes(resource.group)],
    [kinds, kinds.includes(resource.kind ?? "data")],
    [risks, risks.includes(resource.risk)],
    [patterns, patterns.some(like)],
  ].filter(([list]) => list.length > 0);
  return rule.resources.includes(resource.key) || (tests.length > 0 && tests.every(([, fits]) => fits));
}

const liveKey = (matrix, key) => matrix.roles.find((role) => role.replaces?.includes(key))?.key ?? key;

function holdsRole(matrix, heldKeys, wanted) {
  return heldKeys
    .map((key) => liveKey(matrix, key))
    .some(
      (key) =>
        key === wanted || holdsRole(matrix, matrix.roles.find((role) => role.key === key)?.inherits ?? [], wanted),
    );
}

function heldTogether(matrix, rule, keys) {
  const held =
    rule.type === "separate-roles"
      ? rule.roles.filter((role) => holdsRole(matrix, keys, role))
      : matrix.resources
          .filter((row) => covers(rule, row) && personAccess(matrix, keys, row.key) !== "deny")
          .map(({ key }) => key);
  return held.length > (rule.max ?? 1) ? held : [];
}

function breaksCell(matrix, rule, role, resource) {
  const access = personAccess(matrix, [role], resource);
  if (rule.type === "always") return rule.roles.includes(role) && access !== "allow";
  return access !== "deny" && rule.roles.includes(role) === (rule.type === "never");
}

/** Sorted lines of `rule | subject | item`, without what an exception covers. */
export function brokenRules(matrix, members, today) {
  const lines = [];
  for (const rule of matrix.rules) {
    const report = (subject, items, isFor) => {
      const isExcepted = (rule.exceptions ?? []).some(
        (one) => isFor(one) && one.until >= today && items.every((item) => one.covers.includes(item)),
      );
      if (!isExcepted) lines.push(...items.map((item) => `${rule.key} | ${subject} | ${item}`));
    };
    const isSeparation = rule.type.startsWith("separate");
    for (const { key } of matrix.roles) {
      const isFor = ({ role }) => role === key;
      if (isSeparation) report(`role ${key}`, heldTogether(matrix, rule, [key]), isFor);
      else
        for (const row of matrix.resources)
          if (covers(rule, row) && breaksCell(matrix, rule, key, row.key)) report(`role ${key}`, [row.key], isFor);
    }
    for (const { id, roles } of isSeparation ? members : []) {
      const throughRole = (role) =>
        roles.some((key) => liveKey(matrix, key) === role) && heldTogether(matrix, rule, [role]).length > 0;
      report(
        `member ${id}`,
        heldTogether(matrix, rule, roles),
        ({ role, member }) => member === id || throughRole(role),
      );
    }
  }
  return lines.sort();
}
