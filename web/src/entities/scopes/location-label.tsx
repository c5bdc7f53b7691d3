import { type Location, locationName } from "@rolegrid/shared/access/locations";
import { nameIn } from "@rolegrid/shared/matrix/lookup";
import { Building2, Globe } from "lucide-react";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";

/** Such as "globex / web", or "Everywhere" for the global location. The tooltip names the scopes. */
export function LocationLabel({ location }: { location: Location }): ReactNode {
  const { scopes = [] } = useWorkspace().matrix;
  const parts = Object.entries(location).map(([key, id]) => `${nameIn(scopes, key)} ${id}`);
  const Icon = parts.length > 0 ? Building2 : Globe;
  return (
    <span
      title={parts.join(", ") || undefined}
      className="inline-flex max-w-full items-center gap-1 rounded-md border border-edge px-1.5 py-px align-middle font-medium text-xs"
    >
      <Icon size={12} aria-hidden className="shrink-0 text-muted" />
      <span className="truncate">{locationName(location) || "Everywhere"}</span>
    </span>
  );
}
