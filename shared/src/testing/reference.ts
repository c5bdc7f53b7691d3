// The model written as plainly as possible, with no thought for speed. The engine must always agree with it.

export function roleAccess(matrix, roleKey, resourceKey) {
  const role = matrix.roles.find((candidate) => candidate.key === roleKey);
  const resource = matrix.resources.find((candidate) => candidate.key === resourceKey);
  if (!role || !resource) return "deny";
  if (Object.hasOwn(resource.cells, roleKey)) return union([resource.cells[roleKey]]);
  if (role.grantsAll) return "allow";
  return union((role.inherits ?? []).map((parent) => roleAccess(matrix, parent, resourceKey)));
}

function union(accesses) {
  if (accesses.includes("allow")) return "allow";
  const conditions = [...new Set(accesses.filter(Array.isArray).flat())].sort();
  return conditions.length > 0 ? conditions : "deny";
}

export function personAccess(matrix, heldKeys, resourceKey) {
  const live = heldKeys.map((key) => matrix.roles.find((role) => role.replaces?.includes(key))?.key ?? key);
  return union(live.map((key) => roleAccess(matrix, key, resourceKey)));
}

function changeBetween(beforeMatrix, before, afterMatrix, after) {
  const defined = (matrix, keys) =>
    keys.map((key) => JSON.stringify([key, matrix.conditions.find((condition) => condition.key === key).when]));
  if (typeof before === "string" && before === after) return undefined;
  if (after === "deny") return "lost";
  if (before === "deny") return "gained";
  if (before === "allow") return "narrowed";
  if (after === "allow") return "widened";
  const [old, current] = [defined(beforeMatrix, before), defined(afterMatrix, after)];
  const someGone = old.some((condition) => !current.includes(condition));
  const someNew = current.some((condition) => !old.includes(condition));
  if (someGone) return someNew ? "altered" : "narrowed";
  return someNew ? "widened" : undefined;
}

const keysOfBoth = (a, b) => [...new Set([...a, ...b].map((item) => item.key))];

function changes(beforeMatrix, afterMatrix, accessBefore, accessAfter) {
  return keysOfBoth(afterMatrix.resources, beforeMatrix.resources).flatMap((resource) => {
    const [before, after] = [accessBefore(resource), accessAfter(resource)];
    const change = changeBetween(beforeMatrix, before, afterMatrix, after);
    return change ? { resource, before, after, change } : [];
  });
}

export function personChanges(before, after, beforeKeys, afterKeys = beforeKeys) {
  return changes(
    before,
    after,
    (resource) => personAccess(before, beforeKeys, resource),
    (resource) => personAccess(after, afterKeys, resource),
  );
}

export function cellChanges(before, after) {
  return keysOfBoth(after.roles, before.roles).flatMap((role) =>
    changes(
      before,
      after,
      (resource) => roleAccess(before, role, resource),
      (resource) => roleAccess(after, role, resource),
    ).map((change) => ({ role, ...change })),
  );
}
