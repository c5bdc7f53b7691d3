import { fileURLToPath } from "node:url";
import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";

/** The entry imports the app only after it has asked for the data. This fetches the app meanwhile. */
const preloadApp: Plugin = {
  name: "preload-app",
  transformIndexHtml: (_, { bundle = {} }) =>
    Object.values(bundle)
      .filter((file) => file.type === "chunk" && file.name === "main")
      .map(({ fileName }) => ({
        tag: "link",
        attrs: { rel: "modulepreload", href: `/${fileName}` },
        injectTo: "head",
      })),
};

export default defineConfig({
  plugins: [react(), tailwindcss(), preloadApp],
  // The server puts a fresh nonce in its place.
  html: { cspNonce: "ROLEGRID_NONCE" },
  resolve: { alias: { "~": fileURLToPath(new URL("src", import.meta.url)) } },
  worker: { format: "es" },
  build: { emptyOutDir: true, assetsInlineLimit: 0, cssCodeSplit: false, chunkSizeWarningLimit: 900 },
});
