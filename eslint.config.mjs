import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** For each folder, the folders that it may import besides itself. `src/cli` and `src/index.ts` may import all. */
const FOUNDATION = ["src/base", "src/world", "src/java"];
const INTERPRETER = [...FOUNDATION, "src/xml", "src/project", "src/run"];
const LIBRARIES = [...INTERPRETER, "src/archive", "src/log"];
const MAY_IMPORT = {
  "src/base": [],
  "src/world": ["src/base"],
  "src/java": ["src/base"],
  "src/xml": ["src/base", "src/java"],
  "src/archive": FOUNDATION,
  "src/project": [...FOUNDATION, "src/xml"],
  "src/run": INTERPRETER,
  "src/log": FOUNDATION,
  "src/inspect": LIBRARIES,
  types: LIBRARIES,
  tasks: [...LIBRARIES, "types"],
};
const FOLDERS = [...Object.keys(MAY_IMPORT), "src/cli"];

const importDirection = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const root = new URL(".", import.meta.url);
    const file = new URL(context.filename.replaceAll("\\", "/"), root);
    const folderOf = (url) => FOLDERS.find((folder) => url.href.startsWith(`${root.href}${folder}/`));
    const from = folderOf(file);
    const check = ({ source }) => {
      if (!source?.value?.startsWith?.(".") || !MAY_IMPORT[from]) return;
      const to = folderOf(new URL(source.value, file));
      if (to && to !== from && !MAY_IMPORT[from].includes(to)) {
        context.report({ node: source, message: `${from} may not import ${to}.` });
      }
    };
    return { ImportDeclaration: check, ImportExpression: check, ExportNamedDeclaration: check };
  },
};

const outside = "The outside world comes from the World object.";
const SOURCE = ["src/**/*.ts", "tasks/**/*.ts", "types/**/*.ts", "wasm/**/*.ts"];

export default defineConfig(
  { ignores: ["dist", ".cache", "test/cases"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  {
    files: SOURCE,
    plugins: { local: { rules: { "import-direction": importDirection } } },
    rules: {
      "local/import-direction": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      eqeqeq: "error",
    },
  },
  {
    files: SOURCE,
    ignores: ["src/world/**", "**/*.worker.ts"],
    rules: {
      "no-restricted-globals": ["error", ...["process", "console"].map((name) => ({ name, message: outside }))],
      "no-restricted-properties": ["error", { object: "Date", property: "now", message: outside }],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: outside },
      ],
      "@typescript-eslint/no-restricted-imports": [
        "error",
        ...["fs", "fs/promises", "os", "child_process", "process"].map((name) => ({
          name: `node:${name}`,
          message: outside,
          allowTypeImports: true,
        })),
      ],
    },
  },
);
