import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

/** From the top down: a layer imports only those after it. */
const engineLayers = [
  "workspace",
  "library",
  "language",
  "packages",
  "algebra",
  "groebner",
  "polynomials",
  "linear",
  "fields",
  "runtime",
];

const outside = (folders, message) => ({ regex: `^(\\.\\./)+(${folders.join("|")})(/|$)`, message });
const forbid = (files, ...patterns) => ({ files, rules: { "no-restricted-imports": ["error", { patterns }] } });
const noEditor = { regex: "^vscode", message: "The engine knows neither VS Code nor LSP." };

export default tseslint.config(
  { ignores: ["dist", ".cache", "engine/linear/generated"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{client,server,cli,engine}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-restricted-properties": [
        "error",
        { object: "Math", property: "random", message: "Draw from the workspace's seeded generator." },
      ],
    },
  },
  engineLayers.map((layer, index) =>
    forbid(
      [`engine/${layer}/**/*.ts`],
      noEditor,
      outside(["client", "server", "cli", ...engineLayers.slice(0, index)], "A layer imports only those below it."),
    ),
  ),
  forbid(["client/**/*.ts"], outside(["engine", "cli"], "The client holds no algebra and no parsing.")),
  forbid(["server/**/*.ts"], outside(["client", "cli"], "The server serves any editor.")),
  forbid(["cli/**/*.ts"], noEditor, outside(["client", "server"], "The command stands on the engine alone.")),
);
