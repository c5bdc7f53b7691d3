// Rules written as plainly as possible, person by person. The engine must always agree with it.
import { personAccess } from "./reference";
import { leads, memberLocations, rolesThere } from "./reference-impact";
import { chainOf } from "./reference-scopes";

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

/** `keysFor` gives the roles that reach a row. Without a row, it gives those of the location itself. */
function heldTogether(matrix, rule, keysFor) {
  const held =
    rule.type === "separate-roles"
      ? rule.roles.filter((role) => holdsRole(matrix, keysFor(), role))
      : matrix.resources
          .filter((row) => covers(rule, row) && personAccess(matrix, keysFor(row), row.key) !== "deny")
          .map(({ key }) => key);
  return held.length > (rule.max ?? 1) ? held : [];
}

function breaksCell(matrix, rule, role, resource) {
  const access = personAccess(matrix, [role], resource);
  if (rule.type === "always") return rule.roles.includes(role) && access !== "allow";
  return access !== "deny" && rule.roles.includes(role) === (rule.type === "never");
}

/** Sorted lines of `rule | subject | item`, without what an exception covers. A member's location follows their id. */
export function brokenRules(matrix, members, today, now = Date.now()) {
  const lines = [];
  for (const rule of matrix.rules) {
    const report = (subject, items, isFor) => {
      const isExcepted = (rule.exceptions ?? []).some(
        (one) => isFor(one) && one.until >= today && items.every((item) => one.covers.includes(item)),
      );
      if (!isExcepted) lines.push(...items.map((item) => `${rule.key} | ${subject} | ${item}`));
      return !isExcepted;
    };
    const isSeparation = rule.type.startsWith("separate");
    for (const { key } of matrix.roles) {
      const isFor = ({ role }) => role === key;
      if (isSeparation)
        report(
          `role ${key}`,
          heldTogether(matrix, rule, () => [key]),
          isFor,
        );
      else
        for (const row of matrix.resources)
          if (covers(rule, row) && breaksCell(matrix, rule, key, row.key)) report(`role ${key}`, [row.key], isFor);
    }
    for (const member of isSeparation ? members : []) {
      let reportedGlobally: string | undefined;
      for (const location of memberLocations(member, now)) {
        const depth = Object.keys(location).length;
        const own = matrix.scopes?.find(
          ({ key }) => chainOf(matrix, key).length === depth && leads(matrix, location, key),
        );
        const keysFor = (row) => rolesThere(matrix, member, location, row ? row.scope : own?.key, now);
        const throughRole = (role) =>
          heldTogether(matrix, rule, (row) => keysFor(row).filter((key) => liveKey(matrix, key) === role)).length > 0;
        const items = heldTogether(matrix, rule, keysFor);
        if (JSON.stringify(items) === reportedGlobally) continue;
        const subject = `member ${member.id}${depth > 0 ? ` in ${JSON.stringify(location)}` : ""}`;
        const isReported = report(subject, items, (one) => one.member === member.id || throughRole(one.role));
        if (isReported && depth === 0) reportedGlobally = JSON.stringify(items);
      }
    }
  }
  return lines.sort();
}
