import { readFileSync } from "node:fs";
import { packageFile } from "./package-file.js";

function field(file: string, name: string): string {
  return (JSON.parse(readFileSync(packageFile(file), "utf8")) as Record<string, string>)[name];
}

export function versionText(): string {
  return `av1spec ${field("package.json", "version")} (AV1 specification ${field("spec/lock.json", "commit")})`;
}
