import template from "../../../exported-code/parts/scoped-suite.ts?raw";
import { type CheckContext, rolesForResource } from "../../access/assignments";
import type { Location } from "../../access/locations";
import { groupBy } from "../../collections";
import { keysOf } from "../../matrix/lookup";
import type { Matrix, Resource, Scope } from "../../matrix/schema";
import { hasScopes, recordPathOf, scopeChain } from "../../matrix/scopes";
import { block, literal } from "../source-code";
import { fillTemplate } from "../template";
import { FIXED_TIME, nested } from "./find-facts";

interface ScopedCase {
  title: string;
  held: { scope: Location; until?: string };
  alsoIn?: Location;
  context: CheckContext;
}

/** Each scope has the id "KEY-1", except `moved`, which has another. */
const idOf = (scope: Scope, moved?: Scope): string => `${scope.key}-${scope === moved ? 2 : 1}`;

const locationOf = (scopes: readonly Scope[], moved?: Scope): Location =>
  Object.fromEntries(scopes.map((scope) => [scope.key, idOf(scope, moved)]));

const recordIn = (chain: readonly Scope[], moved?: Scope): object =>
  nested(chain.map((scope) => [recordPathOf(scope), idOf(scope, moved)]));

function casesFor(matrix: Matrix, chain: readonly Scope[]): ScopedCase[] {
  const { scopes = [] } = matrix;
  const here = locationOf(chain);
  const held = { scope: here };
  return [
    ...scopes.map(({ key }) => ({
      title: `held in this ${key}`,
      held: { scope: locationOf(scopeChain(matrix, key)) },
      context: { scope: locationOf(scopes) },
    })),
    ...chain.flatMap((scope) => [
      { title: `asked in another ${scope.key}`, held, context: { scope: locationOf(chain, scope) } },
      {
        title: `with a record of another ${scope.key}`,
        held,
        context: { scope: here, record: recordIn(chain, scope) },
      },
    ]),
    ...chain.slice(1).map(({ key, within }) => ({
      title: `held in this ${within}, with another role in this ${key}`,
      held: { scope: locationOf(scopeChain(matrix, within)) },
      alsoIn: locationOf(scopeChain(matrix, key)),
      context: { scope: here },
    })),
    { title: "with the ids from the record", held, context: { record: recordIn(chain) } },
    { title: "without ids", held, context: {} },
    { title: "ended", held: { ...held, until: FIXED_TIME }, context: { scope: here, request: { time: FIXED_TIME } } },
  ];
}

/** Writes the tests that a role counts where it is held, and nowhere else. A matrix without scopes gets none. */
export function scopedTests(matrix: Matrix, resources: readonly Resource[]): string {
  if (!hasScopes(matrix)) return "";
  const groups = [...groupBy(resources, ({ scope }) => scope)].map(([scope, rows]) => {
    const cases = casesFor(matrix, scopeChain(matrix, scope)).map((one) => {
      const scopedRoles = [{ role: "tested", ...one.held }, ...(one.alsoIn ? [{ role: "", scope: one.alsoIn }] : [])];
      const counts = rolesForResource(matrix, { roles: [], scopedRoles }, scope, one.context).includes("tested");
      return literal({ ...one, counts });
    });
    return block("{}", [`permissions: ${literal(keysOf(rows))}`, `cases: ${block("[]", cases)}`]);
  });
  return fillTemplate(template, {
    "scoped-cases": `const SCOPED_CASES: { permissions: string[]; cases: ScopedCase[] }[] = ${block("[]", groups)};`,
  });
}
