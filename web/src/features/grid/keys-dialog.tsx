import type { ReactNode } from "react";
import { Dialog } from "~/ui/dialog";

const KEYS = [
  ["Click a mark, Space", "Cycle: denied → allowed → conditional"],
  ["A, C, D", "Allow, conditional or deny the selection"],
  ["Delete", "Back to inheriting"],
  ["Arrows, Home, End, Page keys", "Move; with Ctrl, to the edge"],
  ["Shift + move, drag", "Select a range"],
  ["A header, a label, a group", "Selects its column, row or group"],
  ["Ctrl+A", "Select all; a copy then has the names too"],
  ["Ctrl+C, Ctrl+V", "To and from a spreadsheet"],
  ["Ctrl+Z, Ctrl+Shift+Z", "Undo, redo"],
  ["Enter, Esc", "To the side panel, and back"],
  ["F2, double click", "Rename the resource"],
  ["Space on a group", "Collapse or expand it"],
  ["Alt + ↑ ↓", "Move the resource"],
  ["Alt + ← →", "Move the role; on a label, resize the column"],
  ["/", "Filter"],
  ["Ctrl+K", "Jump to anything"],
  ["?", "This list"],
];

export function KeysDialog({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog wide title="Shortcuts" onClose={onClose}>
      <dl className="grid grid-cols-[auto_1fr] gap-x-8 gap-y-1.5">
        {KEYS.map(([keys, effect]) => (
          <div key={keys} className="contents">
            <dt className="font-medium">{keys}</dt>
            <dd className="text-muted">{effect}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
