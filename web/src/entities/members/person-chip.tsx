import type { Location } from "@rolegrid/shared/access/locations";
import { unique } from "@rolegrid/shared/collections";
import type { Member } from "@rolegrid/shared/members/member";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useWorkspace } from "~/entities/workspace/workspace";
import { describeLocations } from "./location-words";

interface Props {
  member: Pick<Member, "id" | "name" | "email">;
  locations?: readonly Location[];
  children?: ReactNode;
}

export function PersonChip({ member: { id, name, email }, locations = [], children }: Props): ReactNode {
  const { href } = useWorkspace();
  const details = [...unique([id, email ?? id]), describeLocations(locations, 50)];
  return (
    <li title={details.filter(Boolean).join(" · ")} className="max-w-72 truncate rounded-md bg-fill px-2 py-0.5">
      <Link to={href("member", { id })} className="hover:underline">
        {name ?? email ?? id}
      </Link>
      {locations.length > 0 && <span className="text-muted"> {describeLocations(locations)}</span>}
      {children}
    </li>
  );
}
