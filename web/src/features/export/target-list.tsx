import { groupBy } from "@rolegrid/shared/collections";
import { EXPORT_FORMATS, EXPORT_TARGETS, type ExportFormat } from "@rolegrid/shared/export/registry";
import type { ReactNode } from "react";

const BY_GOAL = [...groupBy(EXPORT_FORMATS, (format) => EXPORT_TARGETS[format].goal)];

export function TargetList({ value, onChange }: { value: ExportFormat; onChange(to: ExportFormat): void }): ReactNode {
  return (
    <nav aria-label="Formats" className="flex shrink-0 flex-col gap-3 md:w-44">
      {BY_GOAL.map(([goal, formats]) => (
        <fieldset key={goal} className="flex flex-wrap md:flex-col">
          <legend className="mb-0.5 font-semibold text-sm">{goal}</legend>
          {formats.map((format) => (
            <button
              key={format}
              type="button"
              aria-pressed={format === value}
              onClick={() => onChange(format)}
              className="h-7 rounded-lg px-2.5 text-left text-muted hover:bg-fill hover:text-ink aria-pressed:bg-accent-soft aria-pressed:font-semibold aria-pressed:text-accent"
            >
              {EXPORT_TARGETS[format].title}
            </button>
          ))}
        </fieldset>
      ))}
    </nav>
  );
}
