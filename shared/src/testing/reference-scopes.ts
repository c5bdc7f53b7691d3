// Scoped roles written as plainly as possible. The engine and every export must agree with it.

export function chainOf(matrix, scopeKey) {
  const scope = matrix.scopes?.find(({ key }) => key === scopeKey);
  return scope ? [...chainOf(matrix, scope.within), scope] : [];
}

const isId = (value) => (typeof value === "string" ? value !== "" : ["number", "bigint"].includes(typeof value));
const own = (holder, key) => (holder && Object.hasOwn(holder, key) ? holder[key] : undefined);
const timeOf = (text) => (/^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : Number.NaN);

export const inForce = ({ until }, now) => until === undefined || now < timeOf(until);

/** The roles that count where `place` gives the ids of the chain's first scopes. */
export function rolesInPlace(user, chain, place, now) {
  const atDepth = (depth) =>
    (user.scopedRoles ?? [])
      .filter((assignment) => inForce(assignment, now))
      .filter(({ scope }) => typeof scope === "object" && scope !== null && !Array.isArray(scope))
      .filter(({ scope }) => Object.keys(scope).length === depth)
      .filter(({ scope }) =>
        chain.slice(0, depth).every(({ key }, at) => isId(own(scope, key)) && `${scope[key]}` === place[at]),
      )
      .map(({ role }) => role);
  let scoped = [];
  for (let depth = 1; depth <= place.length; depth++) {
    const here = atDepth(depth);
    scoped = chain[depth - 1].overrides && here.length > 0 ? here : [...scoped, ...here];
  }
  return [...user.roles, ...atDepth(0), ...scoped];
}

/** The roles that count for one check. */
export function rolesInCheck(matrix, user, resourceKey, context) {
  const chain = chainOf(matrix, matrix.resources.find(({ key }) => key === resourceKey)?.scope);
  const ids = chain.map(({ key, attr }) => {
    const fromRecord = (attr ? attr.split(".").slice(1) : [`${key}Id`]).reduce(own, context.record);
    const given = [own(context.scope, key), fromRecord].filter((id) => id !== undefined && id !== null);
    return given.length > 0 && given.every((id) => isId(id) && `${id}` === `${given[0]}`) ? `${given[0]}` : undefined;
  });
  const time = context.request?.time;
  return rolesInPlace(user, chain, ids.includes(undefined) ? [] : ids, time === undefined ? Date.now() : timeOf(time));
}
