// What tells a technical term, such as `UTF-8` or `react-18`, from a ticket id of the same shape.

/** Standards, algorithms, advisories, document series, licences, hardware, platforms and libraries. */
const TERMS = `utf ucs sha md crc aes rsa des ecdsa ecdh ed hmac pbkdf pkcs blake keccak ripemd shake kem secp
  fips nist iso iec ieee ansi ecma es din en itu std mil nmea rfc pep psr jsr jep bip eip erc sep slip bcp adr
  rfd kep nep kip cep aip caip nip bep xep msc cve cwe capec ghsa rustsec pysec go osv dsa usn rhsa ora
  sqlstate gpl lgpl agpl mpl bsd epl cc mit apache http dns tls ssl ipv oauth saml socks usb wcag soc pci cp
  windows win latin koi gb euc jis base uuid int uint float fp bf arm armv amd risc avx sse sve neon ddr pcie
  cortex esp stm rs rtx gtx ws utc gmt covid gpt llama claude gemini gemma qwen mistral opus sonnet bert
  resnet vgg cifar yolo jdk openjdk jre java node nodejs python py php ruby perl lua rust swift kotlin scala
  dotnet net gcc clang llvm msvc cuda ubuntu debian centos rhel fedora alpine freebsd lts macos osx ios
  android xcode html css sql mpeg mp ean upc isbn hs ie react vue angular svelte next nextjs nuxt ember rails
  django laravel symfony spring webpack vite babel eslint jest typescript ts electron express bootstrap
  tailwind postgres postgresql pg mysql mariadb mongo mongodb redis gradle maven npm pnpm yarn qt gtk openssl
  chrome firefox safari wpa wifi can lte hdmi sata raid aria owasp cis nis asvs slsa ccpa irs err errno nvfp
  mxfp smpte cea sae ssse amx xxh murmur argon chacha poly curve rgb rgba yuv bt wgs epsg icd hl dicom`;

/** Everyday words that stand before a number: `step-2`, `fix-404`, `may-2020`. */
const WORDS = `top step phase part stage level tier round version rev rc alpha beta patch wip tmp temp pr mr pull sprint week
  day fy take try attempt item line page error errors status code port batch chapter lesson option edition no to for
  jan feb mar apr may jun jul aug sep oct nov dec january february march april june july august september october
  november december`;

/** The same in lower case only: a team may well call its project `BUG` or `DOCS`. */
const LOWER_CASE_WORDS = `fixes fixing updates drop handle return retry
  raise skip make move show close revert backport release feat feature bug bugfix hotfix chore docs test tests refactor
  build perf style issue issues ticket task custom limit max min main master`;

function lookUp(list: string): (word: string) => boolean {
  let words: Set<string> | undefined;
  return (word) => (words ??= new Set(list.split(/\s+/))).has(word);
}

const [isListedTerm, isWord, isLowerCaseWord] = [lookUp(TERMS), lookUp(WORDS), lookUp(LOWER_CASE_WORDS)];

/** Whether the key names a technology. `X86` and `H264` do so by their shape. */
export function isTerm(key: string): boolean {
  const lower = key.toLowerCase();
  return isListedTerm(lower) || isListedTerm(lower.replace(/\d+$/, "")) || /^[a-z]\d{2,}$/.test(lower);
}

/** Not even a convention that demands an id takes these for a key. */
export const isNeverKey = (key: string): boolean =>
  /^(?:add|fix|use|update|upgrade|bump|remove|support|allow|top|step|part|phase|wip|patch)$/.test(key);

export function isEverydayWord(key: string): boolean {
  return isNeverKey(key) || isWord(key.toLowerCase()) || isLowerCaseWord(key);
}

/** Trackers count from 1, while series of documents and error codes are padded: `ADR-0029`. */
export const isPadded = (number: string): boolean => /^0\d{3}/.test(number);

export const isBitSize = (number: string): boolean =>
  /^(?:8|16|32|64|128|192|224|256|384|512|1024|2048|4096)$/.test(number);

export const isYear = (number: string): boolean => /^20[1-3]\d$/.test(number);

export const isHttpStatus = (number: string): boolean =>
  /^(?:20[0-6]|30[1-8]|40\d|41[0-8]|42[239]|451|50[0-4])$/.test(number);

/** Words before a technology: "support X", "migrate to X". */
export const BEFORE_TERM =
  /\b(?:supports?|(?:support|drivers?) for|uses?|using|enable|disable|parse|decode|encode|detect|emulate|require|allow|add|drop|remove|bump|upgrade|to|with|via|as|the|an?) $/i;

/** Words after a technology: "X driver", `x-upgrade`. */
export const AFTER_TERM =
  /^[ _-](?:support|upgrade|migration|compat\w*|complian\w+|drivers?|sensors?|chips?|boards?|devices?|encoding|hash\w*|ciphers?|spec|standard|protocol|instructions|bits?)(?![a-z])/i;
