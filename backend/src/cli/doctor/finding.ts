/** What a check saw. Only a `fail` makes the command fail; both it and a `warn` say what to do. */
export type Finding =
  { level: "ok"; text: string } | { level: "warn" | "fail"; text: string; fix: string };

export const ok = (text: string): Finding => ({ level: "ok", text });
export const warn = (text: string, fix: string): Finding => ({ level: "warn", text, fix });
export const fail = (text: string, fix: string): Finding => ({ level: "fail", text, fix });

export function printFinding(area: string, finding: Finding): void {
  const label = finding.level === "fail" ? "FAIL" : finding.level;
  console.log(`${label.padEnd(5)} ${area.padEnd(9)} ${finding.text}`);
  if (finding.level !== "ok") console.log(`${" ".repeat(16)}Fix: ${finding.fix}`);
}
