import Link from "next/link";
import type { ReactNode } from "react";
import { worlds } from "../data";
import { can } from "../generated/permissions";
import { PermissionGate } from "../generated/react-gates";
import { requirePermission } from "../guards";
import { Stats } from "./stats";

export default async function Home(): Promise<ReactNode> {
  const { user } = await requirePermission("/");
  const visible = worlds.filter((record) => can(user, "/worlds/[id]", { record }));
  return (
    <>
      <h1>Worlds</h1>
      <ul>
        {visible.map(({ id, name }) => (
          <li key={id}>
            <Link href={`/worlds/${id}`}>{name}</Link>
          </li>
        ))}
      </ul>
      <PermissionGate permission="stats:read">
        <Stats />
      </PermissionGate>
    </>
  );
}
