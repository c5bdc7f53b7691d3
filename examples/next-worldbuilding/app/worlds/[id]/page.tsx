import Link from "next/link";
import type { ReactNode } from "react";
import { findWorld } from "../../../data";
import { permissionsOf } from "../../../generated/permissions";
import { PermissionGate, PermissionProvider } from "../../../generated/react-gates";
import { requirePermission } from "../../../guards";
import { renameWorld } from "../actions";

export default async function WorldPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const scope = { world: id };
  const { user, record: world } = await requirePermission("/worlds/[id]", { scope, load: () => findWorld(id) });
  return (
    <PermissionProvider user={user && permissionsOf(user, { scope })} scope={scope}>
      <h1>{world.name}</h1>
      <PermissionGate permission="world:rename" fallback={<p>You can only read this world.</p>}>
        <form action={renameWorld}>
          <input type="hidden" name="id" value={world.id} />
          <input name="name" aria-label="Name" required /> <button type="submit">Rename</button>
        </form>
      </PermissionGate>
      <PermissionGate permission="/worlds/[id]/secrets">
        <Link href={`/worlds/${world.id}/secrets`}>Secrets</Link>
      </PermissionGate>
    </PermissionProvider>
  );
}
