import { startTransition, useEffect, useState } from "react";

/** The value once it has stopped changing, for work that should not run on every key press. */
export function useSettled<Value>(value: Value, delayMs = 200, first = value): Value {
  const [settled, setSettled] = useState(first);
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(value)), delayMs);
    return () => clearTimeout(timer);
  }, [value, delayMs]);
  return settled;
}

/** The value once its change has been drawn. `useDeferredValue` would not wait for a change made in a transition. */
export const useTrailing = <Value>(value: Value, first = value): Value => useSettled(value, 0, first);
