/** What `npm audit --json` prints, as far as it is read here. */
export interface AuditReport {
  readonly message?: string;
  readonly vulnerabilities?: Record<string, { readonly nodes: string[]; readonly via: (string | Advisory)[] }>;
}

interface Advisory {
  readonly title: string;
  readonly severity: string;
  readonly url: string;
}

/**
 * A line for each advisory against one of the `shipped` package folders. npm also marks a package for what it depends
 * on, by that package's bare name; such a dependency has its own entry, which counts if it ships.
 */
export function advisoriesAgainst(shipped: readonly string[], { vulnerabilities, message }: AuditReport): string[] {
  if (!vulnerabilities) throw new Error(`The audit did not run: ${message ?? "npm gave no report"}`);
  return Object.entries(vulnerabilities)
    .filter(([, { nodes }]) => nodes.some((folder) => shipped.includes(folder)))
    .flatMap(([name, { via }]) =>
      via.flatMap((cause) =>
        typeof cause === "string" ? [] : `${name} (${cause.severity}): ${cause.title} ${cause.url}`,
      ),
    );
}
