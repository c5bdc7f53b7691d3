import { formatNumber } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { Button } from "./button";

interface Props<Item> {
  items: readonly Item[];
  step: number;
  children(shown: Item[]): ReactNode;
}

export function ShowMoreButton({ left, onClick }: { left: number; onClick(): void }): ReactNode {
  if (left <= 0) return null;
  return (
    <Button className="self-start" onClick={onClick}>
      Show more ({formatNumber(left)} left)
    </Button>
  );
}

/** Renders a long list a step at a time. An empty list renders nothing. */
export function ShowMore<Item>({ items, step, children }: Props<Item>): ReactNode {
  const [limit, setLimit] = useState(step);
  if (items.length === 0) return null;
  // Never hide just one item: the button would take as much space.
  const shown = items.length === limit + 1 ? items.length : limit;
  return (
    <>
      {children(items.slice(0, shown))}
      <ShowMoreButton left={items.length - shown} onClick={() => setLimit(limit + Math.max(step, 50))} />
    </>
  );
}
