/** Many short lists of numbers in two arrays. List `n` is `items[starts[n]]` up to `items[starts[n + 1]]`. */
export interface PackedLists {
  starts: Uint32Array;
  items: Uint32Array;
}

export const listAt = ({ starts, items }: PackedLists, list: number): Uint32Array =>
  items.subarray(starts[list], starts[list + 1]);

/** The lists of `first`, and then those of `second`. */
export function joined(first: PackedLists, second: PackedLists): PackedLists {
  const [lists, length] = [first.starts.length - 1, first.items.length];
  const [starts, items] = [
    new Uint32Array(lists + second.starts.length),
    new Uint32Array(length + second.items.length),
  ];
  starts.set(first.starts);
  for (let list = 0; list < second.starts.length; list++) starts[lists + list] = length + (second.starts[list] ?? 0);
  items.set(first.items);
  items.set(second.items, length);
  return { starts, items };
}

/** For each number below `span`, the lists that contain it, in ascending order. */
export function invert({ starts, items }: PackedLists, span: number): PackedLists {
  const inverted = { starts: new Uint32Array(span + 1), items: new Uint32Array(items.length) };
  const next = new Uint32Array(span);
  for (let at = 0; at < items.length; at++) next[items[at] ?? 0] = (next[items[at] ?? 0] ?? 0) + 1;
  for (let item = 0; item < span; item++) inverted.starts[item + 1] = (inverted.starts[item] ?? 0) + (next[item] ?? 0);
  next.set(inverted.starts.subarray(0, span));
  for (let list = 0, at = 0; at < items.length; list++) {
    for (const end = starts[list + 1] ?? 0; at < end; at++) {
      const item = items[at] ?? 0;
      const free = next[item] ?? 0;
      inverted.items[free] = list;
      next[item] = free + 1;
    }
  }
  return inverted;
}

/** Builds packed lists an item at a time, without an array for each list. */
export class ListBuilder {
  private starts: Uint32Array = new Uint32Array(16);
  private items: Uint32Array = new Uint32Array(16);
  private lists = 0;
  private length = 0;

  /** `slots` is a hash table of list numbers plus one, for `endDistinct`. */
  private slots = new Uint32Array(16);

  push(item: number): void {
    if (this.length === this.items.length) this.items = doubled(this.items);
    this.items[this.length++] = item;
  }

  /** Ends the current list, and returns its number. */
  end(): number {
    if (this.lists + 1 === this.starts.length) this.starts = doubled(this.starts);
    this.starts[this.lists + 1] = this.length;
    return this.lists++;
  }

  /** Like `end`, but a list that equals an earlier one is dropped and gets that one's number. */
  endDistinct(): number {
    if (this.lists * 2 >= this.slots.length) this.rehash();
    const start = this.starts[this.lists] ?? 0;
    const slot = this.slotOf(start, this.length);
    const known = this.slots[slot] ?? 0;
    if (known > 0) {
      this.length = start;
      return known - 1;
    }
    this.slots[slot] = this.lists + 1;
    return this.end();
  }

  build(): PackedLists {
    return { starts: this.starts.subarray(0, this.lists + 1), items: this.items.subarray(0, this.length) };
  }

  /** The slot of the list with these items, or else the free slot where it belongs. */
  private slotOf(start: number, end: number): number {
    const { starts, items, slots } = this;
    let hash = 0;
    for (let at = start; at < end; at++) {
      hash = Math.imul(hash + (items[at] ?? 0) + 1, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const slot = hash & (slots.length - 1);
      const known = slots[slot] ?? 0;
      if (known === 0) return slot;
      const offset = (starts[known - 1] ?? 0) - start;
      if (starts[known] !== end + offset) continue;
      let at = start;
      while (at < end && items[at] === items[at + offset]) at++;
      if (at === end) return slot;
    }
  }

  private rehash(): void {
    this.slots = new Uint32Array(this.slots.length * 4);
    for (let list = 0; list < this.lists; list++)
      this.slots[this.slotOf(this.starts[list] ?? 0, this.starts[list + 1] ?? 0)] = list + 1;
  }
}

function doubled(array: Uint32Array): Uint32Array {
  const larger = new Uint32Array(array.length * 2);
  larger.set(array);
  return larger;
}
