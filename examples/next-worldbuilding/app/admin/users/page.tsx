import type { ReactNode } from "react";
import { USERS } from "../../../data";
import { requirePermission } from "../../../guards";

export default async function Users(): Promise<ReactNode> {
  await requirePermission("/admin/users");
  return (
    <>
      <h1>Users</h1>
      <p>{USERS.map(({ id }) => id).join(", ")}</p>
    </>
  );
}
