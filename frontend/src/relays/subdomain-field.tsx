import { subdomainProblem } from "@moorage/spec/subdomain";
import { useSite } from "../api/site.ts";
import { invalidField } from "../ui/action.ts";
import { TextField } from "../ui/field.tsx";

/** Throws what the API would answer, without the round trip. */
export function readSubdomain(typed: string): string {
  const subdomain = typed.trim().toLowerCase();
  const problem = subdomainProblem(subdomain);
  if (problem) throw invalidField("subdomain", problem);
  return subdomain;
}

type Props = { value: string; error: string | undefined; onInput: (text: string) => void };

export function SubdomainField(props: Props) {
  const site = useSite();
  return (
    <TextField
      {...props}
      label="Subdomain"
      name="subdomain"
      suffix={site.data && `.${site.data.relay_domain}`}
      hint="Where members' apps connect. Letters, digits and hyphens."
      placeholder="thursday-book-club"
      autocomplete="off"
      autocapitalize="none"
      spellcheck={false}
    />
  );
}
