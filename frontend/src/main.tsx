import { Router } from "@solidjs/router";
import { QueryClientProvider } from "@tanstack/solid-query";
import { render } from "solid-js/web";
import { queryClient } from "./api/query-client.ts";
import { Root } from "./shell/root.tsx";
import { routes } from "./shell/routes.ts";
import "./theme.css";

render(
  () => (
    <QueryClientProvider client={queryClient}>
      <Router root={Root}>{routes}</Router>
    </QueryClientProvider>
  ),
  document.body,
);
