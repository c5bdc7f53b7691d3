import clsx from "clsx";
import { Upload } from "lucide-react";
import { type ReactNode, useState } from "react";

interface Props {
  label: string;
  hint: ReactNode;
  onFile(file: File): void;
}

export function FileDrop({ label, hint, onFile }: Props): ReactNode {
  const [isOver, setOver] = useState(false);
  return (
    <label
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        const [file] = event.dataTransfer.files;
        if (file) onFile(file);
      }}
      className={clsx(
        "relative flex cursor-pointer flex-col items-center gap-1 rounded-xl border border-edge border-dashed p-7 text-center",
        "outline-accent hover:bg-sunken has-focus-visible:outline-2",
        isOver && "border-accent! bg-accent-soft",
      )}
    >
      <Upload size={20} aria-hidden className="mb-1 text-accent" />
      <span className="font-semibold">{label}</span>
      <span className="text-muted text-sm">{hint}</span>
      <input
        type="file"
        aria-label={label}
        className="sr-only"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // Reset the input, so that choosing the same file again fires another change event.
          target.value = "";
        }}
      />
    </label>
  );
}
