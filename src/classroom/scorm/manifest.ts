import { escapeMarkup } from "#text/escape.ts";
import { keyOf, type Assignment } from "../assignment.ts";

export const LAUNCH = "index.html";

/** What a package is made from. */
export interface ScormParts {
  /** Its page, with no assignment in it. */
  readonly html: string;
  /** The built files that the page needs, and those that each figure adds. */
  readonly page: readonly string[];
  readonly figures: Readonly<Record<string, readonly string[]>>;
}

/** SCORM 1.2's imsmanifest.xml: one organisation, with one item, which launches one SCO. */
export function manifestOf(assignment: Assignment, files: readonly string[]): string {
  const id = `eulers-moon-${keyOf(assignment)}`;
  // XML has no way to write most control characters.
  const title = escapeMarkup(assignment.title.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").trim() || "Assignment");
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${id}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="${id}-course">
    <organization identifier="${id}-course">
      <title>${title}</title>
      <item identifier="${id}-item" identifierref="${id}-sco">
        <title>${title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="${id}-sco" type="webcontent" adlcp:scormtype="sco" href="${LAUNCH}">
${files.map((file) => `      <file href="${escapeMarkup(encodeURI(file))}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;
}
