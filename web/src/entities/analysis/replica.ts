import { emptyMatrix, type ListName, type Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import type { Crowd } from "@rolegrid/shared/rules/violation";
import type { Matrices } from "./sides";

export type Side = keyof Matrices;

/** The page's matrices and members, as the worker has them. */
export interface Subject extends Matrices {
  crowd: Crowd;
}

export const NOTHING: Subject = { before: emptyMatrix(""), after: emptyMatrix(""), crowd: { roleSets: [], named: [] } };

/** In a list's recipe: the next staged item, rather than an old one by its position. */
export const STAGED = -1;

/** The worker's copy. What has not changed keeps its identity, as in the page, and so its cached results. */
export class Replica {
  subject = NOTHING;
  private staged: string[] = [];

  /** A slice of a list, as JSON. */
  stage(slice: string): void {
    this.staged.push(slice);
  }

  setList(side: Side, list: ListName, recipe: Int32Array): void {
    const [old, staged] = [this.subject[side][list], this.takeStaged().reverse()];
    this.change(side, { [list]: Array.from(recipe, (from) => (from === STAGED ? staged.pop() : old[from])) });
  }

  change(side: Side, fields: Partial<Matrix>): void {
    this.subject = { ...this.subject, [side]: { ...this.subject[side], ...fields } };
  }

  resetAfter(): void {
    this.subject = { ...this.subject, after: this.subject.before };
  }

  setRoleSets(): void {
    this.subject = { ...this.subject, crowd: { ...this.subject.crowd, roleSets: this.takeStaged() } };
  }

  setNamed(named: readonly Member[]): void {
    this.subject = { ...this.subject, crowd: { ...this.subject.crowd, named } };
  }

  private takeStaged<Item>(): Item[] {
    return this.staged.splice(0).flatMap((slice): Item[] => JSON.parse(slice));
  }
}
