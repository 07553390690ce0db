import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { builtinModules } from "node:module";
import tseslint from "typescript-eslint";

const assemblyScript = ["runtime/core/wasm/**", "runtime/kernels/wasm/**", "generated/fast/**"];

/** Imports run one way: each layer may import only those after it. */
const tools = ["containers", "pictures", "library", "trace", "check", "oracle", "coverage", "synth", "inspector"];
const layers = [["generator"], ["cli"], tools, ["decoder"], ["generated", "kernels"], ["core"]];

/** Restricts the imports of `files` to their own layer and those below it, and optionally keeps Node's API out. */
function layer(files, folder, { browserSafe }) {
  const above = layers
    .slice(
      0,
      layers.findIndex((names) => names.includes(folder)),
    )
    .flat();
  const patterns = [
    {
      regex: `^(\\.\\.?/)+(runtime/)?(${above.join("|")})/`,
      message:
        "Imports run cli -> tools -> decoder -> generated and kernels -> core, and only cli loads the generator.",
    },
  ];
  const message = "This folder also runs in browsers.";
  if (browserSafe) patterns.push({ regex: `^(node:|(${builtinModules.join("|")})$)`, message });
  const globals = browserSafe ? ["process", "Buffer", "require"].map((name) => ({ name, message })) : [];
  return {
    files,
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...globals] },
  };
}

export default defineConfig(
  globalIgnores(["dist/", "spec/upstream/"]),
  js.configs.recommended,
  {
    files: ["**/*.{ts,tsx}"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      "@typescript-eslint/no-unnecessary-condition": ["error", { allowConstantLoopConditions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    // tsc cannot read AssemblyScript's types, and tests need no annotations. The generator's output is checked by tsc.
    files: [...assemblyScript, "generated/**", "test/**", "examples/**", "*.config.ts"],
    extends: [tseslint.configs.disableTypeChecked],
  },
  {
    // Generated code follows the text step by step, with its unused values, and a branch may hold only a requirement.
    files: ["generated/**"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "no-constant-condition": "off",
      "no-empty": "off",
      "no-useless-assignment": "off",
    },
  },
  {
    // A class of static fields is how AssemblyScript lays out memory, and its 64-bit literals are exact.
    files: assemblyScript,
    rules: { "@typescript-eslint/no-extraneous-class": "off", "no-loss-of-precision": "off" },
  },
  {
    files: ["test/**", "examples/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  // tsc finds undefined names in TypeScript; the few JavaScript files are Node scripts.
  { files: ["**/*.js"], rules: { "no-undef": "off" } },

  layer(["runtime/core/**"], "core", { browserSafe: true }),
  layer(["generated/**", "runtime/kernels/**"], "kernels", { browserSafe: true }),
  layer(["runtime/decoder/**"], "decoder", { browserSafe: true }),
  layer([`runtime/{${tools.join(",")}}/**`], "trace", { browserSafe: false }),
  layer(["runtime/*.ts", "runtime/{containers,pictures,library,trace,check,inspector}/**"], "trace", {
    browserSafe: true,
  }),
  {
    // A command is loaded only when it runs, so the generator may be imported there, and nowhere else up front.
    files: ["runtime/cli/main.ts", "runtime/cli/engines.ts", "runtime/cli/commands/{decode,verify,info}.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { patterns: [{ regex: "/generator/", allowTypeImports: true, message: "Load the generator with import()." }] },
      ],
    },
  },
);
