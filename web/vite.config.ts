import { fileURLToPath } from "node:url";
import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";

/** The entry imports the app only after it has asked for the data. This fetches it meanwhile. */
const preloadApp: Plugin = {
  name: "preload-app",
  transformIndexHtml(_, { bundle = {}, chunk: entry }) {
    const importsOf = (name: string): string[] => (bundle[name]?.type === "chunk" ? bundle[name].imports : []);
    return [...new Set(entry?.dynamicImports.flatMap((name) => [name, ...importsOf(name)]))]
      .filter((name) => name !== entry?.fileName && !entry?.imports.includes(name))
      .map((name) => ({ tag: "link", attrs: { rel: "modulepreload", href: `/${name}` }, injectTo: "head" }));
  },
};

export default defineConfig({
  plugins: [react(), tailwindcss(), preloadApp],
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
  },
});
