const LINK = /<([^>]*)>((?:\s*;\s*[^;,"]*(?:"[^"]*")?)*)/g;
const RELATIONS = /;\s*rel\s*=\s*(?:"([^"]*)"|([^;\s]+))/i;

/** The URLs in a `Link` header (RFC 8288), by their relation. */
export function readLinkHeader(header: string | null): Map<string, string> {
  const links = new Map<string, string>();
  for (const [, url, params] of (header ?? '').matchAll(LINK)) {
    const [, quoted, bare] = RELATIONS.exec(params) ?? [];
    for (const relation of (quoted ?? bare ?? '').toLowerCase().split(/\s+/))
      links.set(relation, url);
  }
  return links;
}
