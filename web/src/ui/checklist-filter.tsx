import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { formatNumber } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { Checkbox } from "./field";

const MAX_LISTED = 100;
const MIN_ITEMS_FOR_SEARCH = 9;

interface Props {
  /** Plural, such as "roles". */
  noun: string;
  items: readonly { key: string; name?: string }[];
  chosen: readonly string[];
  /** The keys in the order in which they were ticked. */
  onChange(keys: string[]): void;
  /** More controls at the end of an item's line. */
  controlsFor?(key: string): ReactNode;
}

/** A searchable list of checkboxes, for up to thousands of items. */
export function ChecklistFilter({ noun, items, chosen, onChange, controlsFor }: Props): ReactNode {
  const [text, setText] = useState("");
  // A long list shows the initially ticked items first. Ticking more does not reorder it.
  const [first] = useState(() => new Set(items.length > MAX_LISTED ? chosen : []));
  const wanted = text.trim().toLowerCase();
  const matching = items
    .filter((item) => `${item.key}\n${nameOf(item)}`.toLowerCase().includes(wanted))
    .sort((a, b) => Number(first.has(b.key)) - Number(first.has(a.key)));
  return (
    <div className="flex min-w-0 flex-col gap-2">
      {items.length >= MIN_ITEMS_FOR_SEARCH && (
        <input
          type="search"
          aria-label={`Find ${noun}`}
          placeholder={`Find ${noun}`}
          className="control"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
      <ul className="relative max-h-64 overflow-y-auto px-1">
        {matching.slice(0, MAX_LISTED).map((item) => (
          <li key={item.key} className="flex items-center">
            <Checkbox
              className="flex-1"
              checked={chosen.includes(item.key)}
              onChange={({ target }) =>
                onChange(target.checked ? [...chosen, item.key] : chosen.filter((key) => key !== item.key))
              }
            >
              {nameOf(item)}
            </Checkbox>
            {controlsFor?.(item.key)}
          </li>
        ))}
      </ul>
      {matching.length === 0 && <p className="text-muted">There are no such {noun}.</p>}
      {matching.length > MAX_LISTED && (
        <p className="text-muted text-sm">Type to find the other {formatNumber(matching.length - MAX_LISTED)}.</p>
      )}
    </div>
  );
}
