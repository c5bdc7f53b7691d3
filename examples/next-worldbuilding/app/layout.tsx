import type { ReactNode } from "react";
import { PermissionDebugPanel, PermissionProvider } from "../generated/react-gates";
import { currentUser } from "../guards";
import { Menu } from "./menu";

export const metadata = { title: "Worldbuilding example" };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return (
    <html lang="en">
      <body style={{ font: "16px/1.6 system-ui", margin: "2rem auto", maxWidth: "40rem" }}>
        <PermissionProvider user={await currentUser()}>
          <Menu />
          <main>{children}</main>
          <PermissionDebugPanel />
        </PermissionProvider>
      </body>
    </html>
  );
}
