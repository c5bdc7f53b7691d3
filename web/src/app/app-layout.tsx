import { useQuery } from "@tanstack/react-query";
import { CircleUser } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useNavigate } from "react-router";
import { sessionQuery } from "~/entities/session/queries";
import { toastError } from "~/lib/toasts";
import { IconButton } from "~/ui/button";
import { Logo } from "~/ui/logo";
import { Menu, MenuHeading, MenuItem } from "~/ui/menu";
import { signOut } from "./queries";

function AccountMenu(): ReactNode {
  const account = useQuery(sessionQuery).data?.account;
  const navigate = useNavigate();
  return (
    <Menu align="end" trigger={<IconButton label="Account" icon={CircleUser} />}>
      <MenuHeading>
        {account?.name} · {account?.email}
      </MenuHeading>
      <MenuItem onSelect={() => navigate("/settings?tab=you")}>Your account</MenuItem>
      <MenuItem onSelect={() => signOut().catch(toastError)}>Sign out</MenuItem>
    </Menu>
  );
}

/** The whole window: the top bar, and `children` below it. */
export function AppLayout({
  breadcrumbs,
  tools,
  children,
}: {
  breadcrumbs?: ReactNode;
  tools?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="flex h-dvh flex-col">
      <header className="flex h-12 shrink-0 items-center gap-2 border-b px-3 md:px-4">
        <Link to="/" aria-label="Rolegrid: all matrices" className="flex shrink-0 items-center gap-2.5 font-semibold">
          <Logo className="size-[18px]" />
          <span className={breadcrumbs ? "max-md:hidden" : undefined}>Rolegrid</span>
        </Link>
        <div className="flex min-w-0 flex-1 items-center gap-1.5">{breadcrumbs}</div>
        {tools}
        <AccountMenu />
      </header>
      {children}
    </div>
  );
}
