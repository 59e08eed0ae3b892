export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f9fafb; --card: #fff; --subtle: #f1f3f6; --ink: #12161d; --muted: #5a6472;
  --line: #e4e7ec; --accent: #0b5fd0; --on-accent: #fff; --soft: #eaf2fe;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0b0d11; --card: #13161c; --subtle: #1c2028; --ink: #edf0f4; --muted: #9ba5b4;
    --line: #252a34; --accent: #62a6ff; --on-accent: #06142a; --soft: #122440;
  }
}
* { box-sizing: border-box; margin: 0; }
body {
  display: grid; place-items: center; min-height: 100svh; padding: 1rem;
  background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: 1rem/1.55 ui-sans-serif, system-ui, sans-serif;
}
main {
  width: 100%; max-width: 34rem; background: var(--card);
  border: 1px solid var(--line); border-radius: 1rem;
}
header, section { padding: 1.5rem clamp(1.25rem, 5vw, 2rem); }
header { padding-top: 2.25rem; text-align: center; }
section { border-top: 1px solid var(--line); }
.icon {
  display: grid; place-items: center; width: 5rem; height: 5rem; margin: 0 auto 1rem;
  border-radius: 1.25rem; object-fit: cover; background: var(--soft); color: var(--accent);
  font-size: 2.25rem; font-weight: 600;
}
h1 { font-size: 1.625rem; line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin-bottom: 0.5rem; font-size: 1rem; }
p, ol { color: var(--muted); }
header p { margin-top: 0.625rem; white-space: pre-line; }
ol { margin-top: 0.5rem; padding-left: 1.375rem; }
li + li { margin-top: 0.25rem; }
a { color: var(--accent); text-underline-offset: 2px; }
.button {
  display: block; margin-top: 1rem; padding: 0.75rem; border-radius: 0.5rem; font-weight: 600;
  background: var(--accent); color: var(--on-accent); text-align: center; text-decoration: none;
}
code {
  display: block; padding: 0.75rem 1rem; border-radius: 0.5rem; background: var(--subtle);
  font: 0.9375rem/1.4 ui-monospace, monospace; -webkit-user-select: all; user-select: all;
}
`;
