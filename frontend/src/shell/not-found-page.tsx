import { ButtonLink } from "../ui/button.tsx";
import { useDocumentTitle } from "../ui/document-title.ts";

export default function NotFoundPage() {
  useDocumentTitle(() => "Page not found");
  return (
    <div class="page-width py-24 text-center">
      <h1 class="font-semibold text-2xl tracking-tight">Page not found</h1>
      <p class="mt-2 mb-6 text-muted">The link may be mistyped, or the page may be gone.</p>
      <ButtonLink href="/app" variant="primary">
        Go to your relays
      </ButtonLink>
    </div>
  );
}
