/** Whom a school's system says that a file is from. */
export interface Sender {
  readonly id: string;
  readonly name?: string;
}

/** How each system names the files of its "download all". */
const PATTERNS = [
  // Moodle: Ada Quill_881_assignsubmission_file/…
  /(?:^|\/)(?<name>[^/]+)_(?<id>\d+)_assignsubmission_/,
  // Blackboard: Homework 1_aquill_attempt_2026-10-01-10-00-00_…
  /_(?<id>[^/_]+)_attempt_\d{4}-\d\d-\d\d/,
  // Brightspace: 4101-77 - Ada Quill - Oct 1, 2026 1000 AM…
  /(?:^|\/)(?<id>\d+)-\d+ - (?<name>[^/]+?) - /,
  // Canvas: quillada_LATE_4101_90001_…
  /(?:^|\/)\p{Ll}+_(?:LATE_|late_)?(?<id>\d+)_(?:\d+_|text\.)/u,
];

export const senderOf = (source: string): Sender | undefined =>
  PATTERNS.map((pattern) => pattern.exec(source)?.groups as Sender | undefined).find(Boolean);
