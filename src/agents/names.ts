/** The agents whose hooks we can install. The table of flags reads this, so it imports nothing. */
export const AGENT_NAMES = ["claude", "codex", "cursor", "gemini"] as const;

export type AgentName = (typeof AGENT_NAMES)[number];
