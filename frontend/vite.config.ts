import tailwindcss from "@tailwindcss/vite";
import { defineConfig } from "vite";
import solid from "vite-plugin-solid";

export default defineConfig({
  // Without a closing slash, or the development server would not answer at /app itself.
  base: "/app",
  plugins: [solid(), tailwindcss()],
  build: {
    outDir: "../dist/dashboard",
    emptyOutDir: true,
    // The content security policy takes no font from a data: address.
    assetsInlineLimit: 0,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  server: {
    port: 5173,
    proxy: { "^/(?!app(/|\\?|$))[^?]": process.env.MOORAGE_API ?? "http://127.0.0.1:2892" },
  },
});
