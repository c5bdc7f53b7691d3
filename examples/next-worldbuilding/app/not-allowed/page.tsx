import type { ReactNode } from "react";

export default function NotAllowed(): ReactNode {
  return <h1>You are not allowed to do this</h1>;
}
