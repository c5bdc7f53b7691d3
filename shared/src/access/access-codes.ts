import { ensure, unique } from "../collections";
import type { Condition } from "../matrix/schema";
import { canonicalWhen } from "../matrix/when";
import type { Access } from "./access";

export const DENY = 0;
export const ALLOW = 1;

/** An upper bound on access codes, so that `a * CODE_SPAN + b` is an exact, unique key for a pair of codes. */
export const CODE_SPAN = 2 ** 26;

/**
 * Assigns an integer code to each distinct access, so that a row can be a typed array and equal codes mean equal
 * access. Two matrices can share one instance. A condition whose `when` differs between them then gets two codes.
 */
export class AccessCodes {
  private readonly conditionIds = new Map<string, number>();
  private readonly conditionKeys: string[] = [];
  private readonly codesBySet = new Map<string, number>();
  private readonly sets: (readonly number[])[] = [[], []];
  private readonly accesses: Access[] = ["deny", "allow"];
  private readonly unions = new Map<number, number>();

  ofCondition({ key, when }: Condition): number {
    const identity = JSON.stringify([key, when && canonicalWhen(when)]);
    return this.ofSet([ensure(this.conditionIds, identity, () => this.conditionKeys.push(key) - 1)]);
  }

  union(a: number, b: number): number {
    if (a === b || b === DENY) return a;
    if (a === DENY) return b;
    if (a === ALLOW || b === ALLOW) return ALLOW;
    return this.unions.get(a * CODE_SPAN + b) ?? this.joinSets(a, b);
  }

  /** Whether access `a` includes everything that access `b` allows. */
  covers(a: number, b: number): boolean {
    return this.union(a, b) === a;
  }

  access(code: number): Access {
    return this.accesses[code] ?? "deny";
  }

  private joinSets(a: number, b: number): number {
    const code = this.ofSet(unique([...(this.sets[a] ?? []), ...(this.sets[b] ?? [])]).sort((x, y) => x - y));
    this.unions.set(a * CODE_SPAN + b, code);
    return code;
  }

  private ofSet(ids: readonly number[]): number {
    return ensure(this.codesBySet, ids.join(), () => {
      this.accesses.push(unique(ids.map((id) => this.conditionKeys[id] ?? "")).sort());
      return this.sets.push(ids) - 1;
    });
  }
}
