import { html, raw } from "hono/html";

type Markup = ReturnType<typeof html>;

const STYLE = `
  :root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --text: #1a1f2b;
    --muted: #565e6d; --line: #dde1e7; --accent: #4a43d1; --on-accent: #fff; }
  @media (prefers-color-scheme: dark) {
    :root { --page: #101218; --card: #191c25; --text: #eceef3; --muted: #a3aab8;
      --line: #303543; --accent: #a5a0ff; --on-accent: #101218; }
  }
  * { box-sizing: border-box; }
  body { margin: 0; padding: 8vh 1rem 2rem; background: var(--page); color: var(--text);
    font: 16px/1.5 system-ui, sans-serif; }
  main { max-width: 30rem; margin: auto; padding: 2rem; background: var(--card);
    border: 1px solid var(--line); border-radius: 12px; overflow-wrap: anywhere; }
  h1 { margin: 0 0 .25rem; font-size: 1.5rem; line-height: 1.25; }
  p { margin: 0 0 1.25rem; color: var(--muted); }
  a { color: var(--accent); }
  .badge { display: inline-block; padding: .125rem .625rem; border: 1px solid var(--line);
    border-radius: 1rem; font-size: .8125rem; }
  .after { margin: 1.25rem 0 0; text-align: center; }
  fieldset { margin: 0; padding: 0; border: 0; }
  legend { margin-bottom: .5rem; padding: 0; font-weight: 600; }
  label { display: flex; gap: .75rem; align-items: center; margin-bottom: .5rem;
    padding: .75rem 1rem; border: 1px solid var(--line); border-radius: 8px; cursor: pointer; }
  label:has(:checked) { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
  input { margin: 0; accent-color: var(--accent); }
  small { display: block; color: var(--muted); font-size: .875rem; }
  table { width: 100%; margin-bottom: .75rem; border-collapse: collapse; }
  th, td { padding: .625rem 0; border-top: 1px solid var(--line); vertical-align: top; }
  th { font-weight: inherit; text-align: left; }
  td { padding-left: 1rem; text-align: right; white-space: nowrap; }
  tfoot { font-weight: 600; }
  button { width: 100%; margin-top: .75rem; padding: .75rem; border: 0; border-radius: 8px;
    background: var(--accent); color: var(--on-accent); font: inherit; font-weight: 600;
    cursor: pointer; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
`;

export function layout(title: string, content: Markup): Markup {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Simulated Stripe</title>
        <style>${raw(STYLE)}</style>
      </head>
      <body>
        <main>
          <p class="badge">Simulated Stripe · test money</p>
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;
}

export function problemPage(title: string, explanation: string): Markup {
  return layout(title, html`<p>${explanation}</p>`);
}
