/** A model's own command, which gets the prompt on stdin. */
export interface ProviderProgram {
  /** An agent's tools are switched off, since a diff may contain instructions. */
  args: (model?: string) => string[];
  /** How to get the program. */
  install: string;
}

/** As settings, because `--disable` fails on a feature that the installed version does not know. */
const CODEX_WITHOUT_TOOLS = [
  "web_search=disabled",
  ...["shell_tool", "view_image", "multi_agent", "apps"].map((feature) => `features.${feature}=false`),
];

const modelFlag = (model?: string): string[] => (model === undefined ? [] : ["--model", model]);

export const PROVIDER_PROGRAMS = {
  claude: {
    args: (model) => [
      ...[
        "-p",
        "--tools",
        "",
        "--setting-sources",
        "user",
        "--strict-mcp-config",
        "--no-session-persistence",
      ],
      ...modelFlag(model),
    ],
    install: "Install Claude Code and log in",
  },
  codex: {
    args: (model) => [
      ...["exec", "--sandbox", "read-only", "--skip-git-repo-check", "--ephemeral"],
      ...CODEX_WITHOUT_TOOLS.flatMap((setting) => ["--config", setting]),
      ...modelFlag(model),
      "-",
    ],
    install: "Install the Codex CLI and log in",
  },
  ollama: {
    args: (model = "llama3.2") => ["run", model, "--format", "json", "--nowordwrap"],
    install: "Install Ollama and pull the model",
  },
} satisfies Record<string, ProviderProgram>;

export type ProgramName = keyof typeof PROVIDER_PROGRAMS;
export type ProviderName = "anthropic" | ProgramName;
export const PROVIDER_NAMES = ["anthropic", ...Object.keys(PROVIDER_PROGRAMS)] as ProviderName[];

/** On Windows, npm installs a program as a batch file. */
export const PROGRAM_EXTENSIONS = [".exe", ".cmd"];

export interface Provider {
  /** Anthropic by default. */
  name?: ProviderName;
  /** The user's own command line. When set, it answers in place of `name`. */
  command?: string;
  model?: string;
  timeoutSeconds?: number;
  cwd: string;
}
