const wildcards: Record<string, string> = {
  "**/": "(.*/)?",
  "**": ".*",
  "*": "[^/]*",
  "?": "[^/]",
};

/** A pattern that matches a folder matches all in it. One without a slash matches at any depth. */
export function matchesAny(patterns: readonly string[], path: string): boolean {
  return patterns.some((pattern) => {
    const tidy = pattern.replaceAll("\\", "/").replace(/\/$/, "");
    const body = tidy
      .replace(/^\.\//, "")
      .replace(/\*\*\/?|[*?]|[^\w/]/g, (part) => wildcards[part] ?? `\\${part}`);
    return new RegExp(`${tidy.includes("/") ? "^" : "(^|/)"}${body}(/|$)`, "i").test(path);
  });
}
