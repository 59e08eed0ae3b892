export function SandboxStrip() {
  return null;
}
