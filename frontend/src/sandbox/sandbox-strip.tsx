export default function SandboxStrip() {
  return null;
}
