"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { useMenu } from "../generated/react-gates";

const ITEMS = [
  { title: "Worlds", permission: "/" },
  { title: "New world", permission: "/worlds/create" },
  { title: "Users", permission: "/admin/users" },
  { title: "Switch user", permission: "/login" },
] as const;

export function Menu(): ReactNode {
  return (
    <nav style={{ display: "flex", gap: "1rem" }}>
      {useMenu(ITEMS).map(({ title, permission }) => (
        <Link key={title} href={permission}>
          {title}
        </Link>
      ))}
    </nav>
  );
}
