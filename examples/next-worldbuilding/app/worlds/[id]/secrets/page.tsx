import type { ReactNode } from "react";
import { findWorld } from "../../../../data";
import { requirePermission } from "../../../../guards";

export default async function Secrets({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const { record } = await requirePermission("/worlds/[id]/secrets", {
    scope: { world: id },
    load: () => findWorld(id),
  });
  return <h1>Secrets of {record.name}</h1>;
}
