// Installs and builds whatever a fresh clone lacks. It is plain JavaScript, since it runs before anything is installed.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

function npm(...args) {
  // npm is a batch file on Windows. What it prints is progress, so it goes to standard error.
  const { status } = spawnSync("npm", args, { stdio: ["ignore", 2, 2], shell: process.platform === "win32" });
  if (status !== 0) process.exit(status ?? 1);
}

const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
if (Object.keys({ ...dependencies, ...devDependencies }).some((name) => !existsSync(`node_modules/${name}`))) {
  console.error("Installing dependencies...");
  npm("ci", "--engine-strict", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
}
if (!existsSync("dist/engines")) console.error("Building the engines. The first build is the slow one...");
npm("run", "--silent", "build");
