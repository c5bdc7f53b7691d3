import { LISTS, type Matrix } from "@rolegrid/shared/matrix/schema";
import type { Remote } from "comlink";
import { NOTHING, type Replica, type Side, STAGED, type Subject } from "./replica";

const SLICE = 1000;

/** For each item, where the very same object stands in the old list. */
function recipeFor(items: readonly { key: string }[], old: readonly { key: string }[]): Int32Array {
  let positions: Map<object, number> | undefined;
  return new Int32Array(items.length).map((_, at) => {
    const item = items[at];
    if (item === old[at]) return at;
    if (!item || item.key === old[at]?.key) return STAGED;
    positions ??= new Map(old.map((one, position) => [one, position]));
    return positions.get(item) ?? STAGED;
  });
}

/** Keeps a replica up to date. It sends only what is new, and that in slices, so that no task of the page is long. */
export class Mirror {
  private sent = NOTHING;

  constructor(private readonly replica: Remote<Replica>) {}

  /** One call at a time. */
  async send(subject: Subject): Promise<void> {
    const { before, after, crowd } = subject;
    const { sent, replica } = this;
    await this.sendMatrix("before", sent.before, before);
    const startsAfresh = before !== sent.before || (after === before && after !== sent.after);
    if (startsAfresh) await replica.resetAfter();
    await this.sendMatrix("after", startsAfresh ? before : sent.after, after);
    if (crowd.roleSets !== sent.crowd.roleSets) {
      await this.stage(crowd.roleSets);
      await replica.setRoleSets();
    }
    if (JSON.stringify(crowd.named) !== JSON.stringify(sent.crowd.named)) await replica.setNamed(crowd.named);
    this.sent = subject;
  }

  private async sendMatrix(side: Side, old: Matrix, matrix: Matrix): Promise<void> {
    const { name, description } = matrix;
    if (name !== old.name || description !== old.description) await this.replica.change(side, { name, description });
    for (const list of LISTS.filter((one) => matrix[one] !== old[one])) {
      const items: readonly { key: string }[] = matrix[list];
      const recipe = recipeFor(items, old[list]);
      await this.stage(items.filter((_, at) => recipe[at] === STAGED));
      await this.replica.setList(side, list, recipe);
    }
  }

  private async stage(items: readonly object[]): Promise<void> {
    for (let at = 0; at < items.length; at += SLICE)
      await this.replica.stage(JSON.stringify(items.slice(at, at + SLICE)));
  }
}
