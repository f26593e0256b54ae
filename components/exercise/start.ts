// Loads the marking when the reader nears a question or the exercises.
export {};

/** A question in the first screen is no part of the page's first load. A page opened at an anchor has moved already. */
const moved = new Promise<unknown>((done) => (scrollY > 0 ? done(true) : addEventListener("scroll", done)));

function loadWhenNear(selector: string, rootMargin: string, load: () => Promise<void>): void {
  let started: Promise<void> | undefined;
  let isReady = false;
  const start = (): Promise<void> => (started ??= load().then(() => void (isReady = true)));
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && void start(),
    {
      rootMargin,
    },
  );
  // A press that comes before the marking has loaded is held, and made again. Its own form may be listening already.
  const holdPress = (event: Event): void => {
    const button = (event.target as Element).closest<HTMLElement>("button:not([data-enter]), .because > summary");
    if (isReady || !button) return;
    event.preventDefault();
    event.stopPropagation();
    void start().then(() => button.click());
  };
  for (const part of document.querySelectorAll(selector)) {
    void moved.then(() => observer.observe(part));
    part.addEventListener("focusin", start);
    part.addEventListener("click", holdPress, { capture: true });
  }
}

loadWhenNear(".exercises", "1200px", () => import("./practice.ts").then(({ startPractice }) => startPractice()));
void moved.then(() => import("./place.ts")).then(({ rememberPlace }) => rememberPlace());
loadWhenNear(".ask", "200px", () =>
  import("#components/question/asking.ts").then(({ startQuestions }) => startQuestions()),
);
