import { useEffect, useEffectEvent } from "react";

/** Names a key press, such as "mod+shift+z", where mod is Ctrl or ⌘. A symbol such as "?" is named without Shift. */
export function shortcutOf(event: Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">): string {
  const key = (event.key ?? "").toLowerCase();
  const hasModifier = event.ctrlKey || event.metaKey;
  return [hasModifier && "mod", event.altKey && "alt", hasModifier && event.shiftKey && "shift", key]
    .filter(Boolean)
    .join("+");
}

const TYPING = "input:not([type=checkbox], [type=radio]), textarea, select, [role=dialog], [role=menu]";

/** A key that works anywhere on the page, except while the user types or a dialog is open (unless `always`). */
export function useShortcut(shortcut: string, run: () => void, { always = false } = {}): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (shortcutOf(event) !== shortcut || (!always && event.target instanceof Element && event.target.closest(TYPING)))
      return;
    event.preventDefault();
    run();
  });
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}
