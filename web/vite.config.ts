import { fileURLToPath } from "node:url";
import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react(), tailwindcss()],
  // The server puts a fresh nonce in its place.
  html: { cspNonce: "ROLEGRID_NONCE" },
  resolve: { alias: { "~": fileURLToPath(new URL("src", import.meta.url)) } },
  worker: { format: "es" },
  build: {
    emptyOutDir: true,
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    chunkSizeWarningLimit: 900,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            // Its own chunk, so that it runs before the schemas in the common chunk are built.
            { name: "content-policy", test: /content-policy/, priority: 1 },
            // Without this, the code that screens share is split into over a hundred small files.
            // The exporters stay out of it, so that they load only on the screens that use them.
            {
              name: "common",
              minShareCount: 2,
              test: (id) => !/shared[\\/](src[\\/]export|exported-code)[\\/]/.test(id),
            },
          ],
        },
      },
    },
  },
});
