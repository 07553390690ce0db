// package.json points this at the module of runtime/threads that suits the platform.
declare module "#spawn-helper" {
  export function spawnHelper(brief: import("./helper-threads.js").HelperBrief): void;
}
