import { memoize } from "../memoize";
import type { RoleSet } from "./member";

/** Role sets packed into typed arrays for fast scanning. It does not depend on any matrix. */
export interface RoleSetIndex {
  /** Every role key that somebody holds. */
  keys: string[];
  /** Set `n` holds `held[starts[n]]` up to `held[starts[n + 1]]`, as positions in `keys`. */
  starts: Uint32Array;
  held: Uint32Array;
  sizes: Uint32Array;
  /** For each key, the role sets that contain it. */
  setsByKey: Map<string, Uint32Array>;
}

export const indexOfRoleSets = memoize((roleSets: readonly RoleSet[]): RoleSetIndex => {
  const [starts, sizes] = [new Uint32Array(roleSets.length + 1), new Uint32Array(roleSets.length)];
  roleSets.forEach(({ roles, size }, set) => {
    starts[set + 1] = (starts[set] ?? 0) + roles.length;
    sizes[set] = size;
  });

  const held = new Uint32Array(starts[roleSets.length] ?? 0);
  const holders = new Map<string, { position: number; sets: number[] }>();
  let at = 0;
  roleSets.forEach(({ roles }, set) => {
    for (const key of roles) {
      let known = holders.get(key);
      if (!known) {
        known = { position: holders.size, sets: [] };
        holders.set(key, known);
      }
      known.sets.push(set);
      held[at++] = known.position;
    }
  });
  const setsByKey = new Map([...holders].map(([key, { sets }]) => [key, Uint32Array.from(sets)]));
  return { keys: [...holders.keys()], starts, held, setsByKey, sizes };
});
