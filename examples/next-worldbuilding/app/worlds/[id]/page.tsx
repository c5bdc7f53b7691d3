import type { ReactNode } from "react";
import { findWorld } from "../../../data";
import { PermissionGate } from "../../../generated/react-gates";
import { requirePermission } from "../../../guards";
import { renameWorld } from "../actions";

export default async function WorldPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const { record: world } = await requirePermission("/worlds/[id]", { load: () => findWorld(id) });
  return (
    <>
      <h1>{world.name}</h1>
      <PermissionGate permission="world:rename" record={world} fallback={<p>You can only read this world.</p>}>
        <form action={renameWorld}>
          <input type="hidden" name="id" value={world.id} />
          <input name="name" aria-label="Name" required /> <button type="submit">Rename</button>
        </form>
      </PermissionGate>
    </>
  );
}
