import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { formatNumber } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { Checkbox } from "./field";

const MOST_LISTED = 100;
const SEARCH_FROM = 9;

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

/** Ticks some of a list that may hold thousands. */
export function ChecklistFilter({ noun, items, chosen, onChange, controlsFor }: Props): ReactNode {
  const [text, setText] = useState("");
  // What was ticked on opening comes first in a long list, and stays put while it is open.
  const [first] = useState(() => new Set(items.length > MOST_LISTED ? chosen : []));
  const wanted = text.trim().toLowerCase();
  const matching = items
    .filter((item) => `${item.key}\n${nameOf(item)}`.toLowerCase().includes(wanted))
    .sort((a, b) => Number(first.has(b.key)) - Number(first.has(a.key)));
  return (
    <div className="flex min-w-0 flex-col gap-2">
      {items.length >= SEARCH_FROM && (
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
        {matching.slice(0, MOST_LISTED).map((item) => (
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
      {matching.length > MOST_LISTED && (
        <p className="text-muted text-sm">Type to find the other {formatNumber(matching.length - MOST_LISTED)}.</p>
      )}
    </div>
  );
}
