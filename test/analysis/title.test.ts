import { describe, expect, it } from "vitest";
import { UNSURE_BELOW } from "../../src/analysis/unsure.js";
import { changes, nameOf, network, patched, run } from "./support.js";

const titles = (rows: [commits: string, title: string][]) =>
  it.each(rows)("%s → %s", (commits, title) =>
    expect(run(changes(commits, "src/index.ts")).title).toBe(title),
  );

describe("identifiers, versions and acronyms stay whole", () =>
  titles([
    ["Add IPv6 support", "ipv6-support"],
    ["Fix UTF-8 decoding", "utf-8-decoding"],
    ["Support SHA-256 digests", "sha-256-digests"],
    ["Add gRPC health check", "grpc-health-check"],
    ["Add GitHub login", "github-login"],
    ["Add S3 uploads", "s3-uploads"],
    ["Add C++ bindings", "cpp-bindings"],
    ["Fix parseConfig crash", "parse-config-crash"],
    ["Bump lodash from 4.17.20 to 4.17.21", "bump-lodash-4.17.21"],
  ]));

describe("noise is dropped", () =>
  titles([
    ["✨ Add dark mode", "dark-mode"],
    [":bug: Fix login redirect", "login-redirect"],
    ["Just really fix the login redirect properly", "login-redirect"],
    ["Fix login redirect, closes #12", "login-redirect"],
    ["[PROJ-123] Add CSV export (#45)", "csv-export"],
    ["update(admin): removed audit log", "remove-audit-log"],
    ["Add CSV export [skip ci]", "csv-export"],
    ["Add CSV export | Address review comments | fix lint", "csv-export"],
    ["wip | Add CSV export | fixup! Add PDF import", "csv-export"],
    ["Merge branch 'main' into pdf-import | Add CSV export", "csv-export"],
    ["fix typo | Add rate limiting | update changelog", "rate-limiting"],
  ]));

/** Each pattern must match the title. The exact wording is the network's, and may change with training. */
const saying = (rows: [commits: string, ...words: RegExp[]][]) =>
  it.each(rows)("%s", (commits, ...words) => {
    for (const word of words) expect(run(changes(commits, "src/index.ts")).title).toMatch(word);
  });
const NOT = /\b(no|not|dont|never|skip|stop|avoid|off|disable|without)\b/;

describe("a word that turns the meaning round is kept", () =>
  saying([
    ["Remove the importer", /^remove-importer$/],
    ["Do not retry uploads", NOT, /retry/],
    ["Fix button not showing", /^button-not-showing$/],
    ["Disable telemetry by default", /^disable-telemetry/],
    ["Drop support for Node 16", /^drop-node-16/],
    ["Stop logging passwords", NOT, /password/],
    ["Avoid spawning goroutines", NOT, /goroutine/],
    ["Never send empty batches", NOT, /empty-batches/],
    ["Allow login without password", NOT, /login/],
    ["Remove the long deprecated experimental websocket transport", /^remove-.*transport$/],
    ['Revert "Add dark mode"', /^revert-dark-mode$/],
    ["Turn off source maps", NOT, /source-maps/],
    ["Bring back shortcuts", /^(bring-back|restore)-shortcuts$/],
  ]));

describe("a long subject becomes a whole phrase with its key word", () =>
  saying([
    ["Add pagination to product list", /^product-list-pagination$/],
    ["Fix cart total ignoring quantity", /^cart-total-quantity$/],
    ["Add retry to the payment form", /^payment-(form-)?retry$/],
    ["Fix race condition in cache invalidation", /cache/, /race/],
    ["Rename UserService to AccountService", /service/],
    ["Upgrade React from 18 to 19", /react-19$/],
    ["Migrate from webpack to vite", /to-vite$/],
    ["Make timeout configurable", /^configurable-timeout$/],
    ["Implement pagination for the users list", /^users?-.*pagination$/],
    ["Remove unused dependencies", /^remove-unused-dep/],
    ["Add sign in page", /^sign-in-page$/],
    ["feat: search", /^search$/],
    ["Handle empty response from server", /empty-(server-)?response/],
    ["feat(cli): add --json flag", /json-flag$/],
  ]));

it("names the main commit, not the ones beside it", () => {
  const files = "A src/coupons.js +30, package.json +1 -1, README.md +2, src/cart.js +1 -1";
  expect(nameOf(changes("typo | bump express | coupon codes | readme", files))).toBe("feat/coupon-codes");
});

it.each([
  "Use key ghp_a1B2c3D4e5F6g7H8i9J0k1L2m3N4o5P6q7R8 for deploys",
  "sk_live_51Habc123DEF456ghi789 stripe key",
  "set password=hunter2x for the staging database",
  "xoxb-1234567890-abcdefghijkl",
])("no part of a secret enters a name: %s", (subject) => {
  const { title, alternatives } = run(changes(subject, "src/deploy.ts"));
  expect([title, ...alternatives.map((other) => other.title)].join()).not.toMatch(
    /ghp|\bsk\b|live|hunter|xoxb|\d|redacted/,
  );
});

describe("words that nothing bears out", () => {
  const work = (subject) => ({
    ...patched({
      "src/header.js": "@@ function renderHeader() {\n-  return 'Welcom';\n+  return 'Welcome';",
    }),
    commits: [subject],
  });

  it("leave the title to the diff, with little confidence", () => {
    const { title, titleConfidence } = run(work("fxi tpyo in haeder"));
    expect(title).toMatch(/header|welcome/);
    expect(title).not.toMatch(/fxi|tpyo|haeder/);
    expect(titleConfidence).toBeLessThan(UNSURE_BELOW);
  });

  it("count for little beside real ones", () => {
    expect(run(work("Fix the welcome mesasge in the header")).title).not.toContain("mesasge");
  });
});

describe("a subject in another language gives the type, and the diff the words", () => {
  it.each([
    ["Corrige erro no cálculo", "fix"],
    ["Ajoute la recherche de produits", "feat"],
    ["Fehler bei der Produktsuche behoben", "fix"],
    ["Añade búsqueda de productos", "feat"],
    ["Исправлено деление на ноль", "fix"],
    ["添加商品搜索功能", "feat"],
    ["商品検索を追加", "feat"],
    ["상품 검색 수정", "fix"],
  ])("%s is %s", (subject, type) => {
    const patch = "+export function searchProducts(query) {\n+  return products.filter(matches(query));\n+}";
    const result = run({ ...patched({ "src/products.js": patch }), commits: [subject] });
    expect(result).toMatchObject({ type, title: expect.stringMatching(/search|product/) });
    expect(result.title.split("-").every(network.isEnglish)).toBe(true);
  });
});

it("reads a commit's body where its subject says little", () => {
  const work = { ...changes("wip", "src/app.ts"), bodies: ["Retry failed uploads with a backoff."] };
  expect(run(work).title).toMatch(/retry|backoff/);
});

it("offers titles that differ in meaning", () => {
  const { title, alternatives } = run(
    changes("Add CSV export | Add PDF invoices", "A src/csv.ts +50, A src/pdf.ts +40"),
  );
  const titles = [...new Set([title, ...alternatives.map((other) => other.title)])];
  expect(titles.length).toBeGreaterThan(2);
  expect(titles.some((each) => !each.includes("csv"))).toBe(true);
});

describe("when the commits say nothing", () => {
  it.each([
    ["A src/billing/invoice-export.ts +80", "feat/invoice-export"],
    ["A src/search/index.ts +50", "feat/search"],
    ["package-lock.json +30 -20", "chore/update-lockfile"],
    ["A assets/logo.png binary", "chore/add-logo"],
    ["scripts/deploy.sh mode", "chore/deploy-permissions"],
    ["libs/engine submodule", "chore/update-engine"],
    ["R src/user.ts src/account.ts", "refactor/rename-user-to-account"],
    ["R src/parser.ts lib/parser.ts", "refactor/move-parser-to-lib"],
    ["D src/importer.ts -90", "chore/remove-importer"],
  ])("%s → %s", (files, name) => expect(nameOf(changes("wip | more changes", files))).toBe(name));

  // prettier-ignore
  it.each([
    ["src/cart.ts", "+export function applyDiscount(cart) {\n+  return cart.total * 0.9;\n+}", expect.stringContaining("discount")],
    ["src/index.ts", "+export class RetryPolicy {\n+  attempts = 3;\n+}", "retry-policy"],
    ["src/cart.ts", "-export function legacyTotal(cart) {\n-  return 1;\n-}", "remove-legacy-total"],
    ["README.md", "+## Proxy settings\n+\n+Set the variable before you start.", "proxy-settings"],
    ["package.json", '-    "lodash": "^4.17.20",\n+    "lodash": "^4.17.21",', "bump-lodash-4.17.21"],
    ["package.json", '+    "zod": "^3.0.0",', "add-zod"],
    ["package.json", '-    "moment": "^2.0.0",', "remove-moment"],
    ["package.json", '-  "version": "1.2.0",\n+  "version": "1.3.0",', "bump-version-1.3.0"],
    ["go.mod", "-\tgithub.com/spf13/cobra v1.7.0\n+\tgithub.com/spf13/cobra v1.8.0", "bump-cobra-1.8.0"],
    ["src/cart.ts", "-const a = 'x'\n+const a = \"x\";", "format-cart"],
  ])("%s with %j → %s", (path, patch, title) => expect(run(patched({ [path]: patch })).title).toEqual(title));
});

describe("words that someone chose", () => {
  it.each([
    ["nightly-invoices", {}, "nightly-invoices"],
    [
      "nightly-invoices-for-all-of-the-customer-tables",
      {},
      "nightly-invoices-for-all-of-the-customer-tables",
    ],
    ["nightly-invoices-for-customers", { titleMaxLength: 22 }, "nightly-invoices"],
    ["nightly-report", {}, "invoice-export"],
    ["wip-2", {}, "invoice-export"],
  ])("%s, with %j, gives %s", (current, options, title) =>
    expect(
      run(changes("wip", "A src/invoice-export.ts +80"), { ...options, current: { title: current } }).title,
    ).toBe(title),
  );
});
