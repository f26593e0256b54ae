// SCORM 1.2's run-time interface, which a school's system puts in a window round the page.

interface Api {
  LMSInitialize(nothing: ""): string;
  LMSFinish(nothing: ""): string;
  LMSCommit(nothing: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
}

/** Each says whether the system agreed. */
export interface School {
  begin(): boolean;
  get(name: string): string;
  set(values: Readonly<Record<string, string>>): boolean;
  commit(): boolean;
  finish(): boolean;
}

function apiAbove(start: Window | null): Api | undefined {
  for (let window = start; window; window = window.parent === window ? null : window.parent) {
    try {
      const { API } = window as { API?: Api };
      if (API) return API;
    } catch {
      // A window of another origin is closed to us, but one above it may not be.
    }
  }
  return undefined;
}

function answerOf(call: () => unknown): string {
  try {
    return String(call() ?? "");
  } catch {
    return "";
  }
}

export function findSchool(): School | undefined {
  const api = apiAbove(window) ?? apiAbove(window.opener as Window | null) ?? apiAbove(top?.opener as Window | null);
  const agrees = (call: () => string): boolean => answerOf(call) === "true";
  return (
    api && {
      begin: () => agrees(() => api.LMSInitialize("")),
      get: (name) => answerOf(() => api.LMSGetValue(name)),
      set: (values) =>
        Object.entries(values)
          .map(([name, value]) => agrees(() => api.LMSSetValue(name, value)))
          .every(Boolean),
      commit: () => agrees(() => api.LMSCommit("")),
      finish: () => agrees(() => api.LMSFinish("")),
    }
  );
}

/** As SCORM writes a length of time: 0001:05:09. */
export function timespanOf(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part, at) => String(part).padStart(at === 0 ? 4 : 2, "0")).join(":");
}
