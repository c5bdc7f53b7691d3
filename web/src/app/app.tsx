import "./content-policy";
import { QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, StrictMode } from "react";
import { RouterProvider } from "react-router/dom";
import { Toaster } from "~/components/toaster";
import { queryClient } from "~/lib/queries";
import { startRouter } from "./router";
import "./styles.css";

export function createApp(): ReactNode {
  return (
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <RouterProvider router={startRouter()} />
        <Toaster />
      </QueryClientProvider>
    </StrictMode>
  );
}
