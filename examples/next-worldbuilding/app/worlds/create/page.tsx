import type { ReactNode } from "react";
import { requirePermission } from "../../../guards";
import { createWorld } from "../actions";

export default async function NewWorld(): Promise<ReactNode> {
  await requirePermission("/worlds/create");
  return (
    <form action={createWorld}>
      <h1>New world</h1>
      <input name="name" aria-label="Name" required /> <button type="submit">Create</button>
    </form>
  );
}
