import type { ReactNode } from "react";
import { permissionsOf } from "../generated/permissions";
import { PermissionDebugPanel, PermissionProvider } from "../generated/react-gates";
import { currentUser } from "../guards";
import { Menu } from "./menu";

export const metadata = { title: "Worldbuilding example" };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const user = await currentUser();
  return (
    <html lang="en">
      <body style={{ font: "16px/1.6 system-ui", margin: "2rem auto", maxWidth: "40rem" }}>
        <PermissionProvider user={user && permissionsOf(user)}>
          <Menu />
          <main>{children}</main>
          <PermissionDebugPanel />
        </PermissionProvider>
      </body>
    </html>
  );
}
