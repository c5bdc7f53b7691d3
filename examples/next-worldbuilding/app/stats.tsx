"use client";

import { type ReactNode, useEffect, useState } from "react";

/** It asks only once it is mounted, so a gate around it holds the query back, and drops the answer on sign-out. */
export function Stats(): ReactNode {
  const [stats, setStats] = useState<{ worlds: number }>();
  useEffect(() => {
    void fetch("/api/stats").then(async (response) => setStats(response.ok ? await response.json() : undefined));
  }, []);
  return stats && <p>There are {stats.worlds} worlds in all.</p>;
}
