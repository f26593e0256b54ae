import { button, byId } from "#components/controls/dom.ts";
import { href } from "./address.ts";

const COUNT_MILLISECONDS = 400;

const ownCaches = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(`eulers-moon${href()}-`));

function show(text: string, ...buttons: HTMLElement[]): void {
  const hadFocus = byId("offline").contains(document.activeElement);
  byId("offline-news").textContent = text;
  byId("offline-actions").replaceChildren(...buttons);
  if (hadFocus) (buttons[0] ?? byId("offline")).focus();
}

const offerToSave = (text = ""): void =>
  show(
    text,
    button("Save for offline", () => void save()),
  );

async function forget(registration: ServiceWorkerRegistration): Promise<void> {
  await registration.unregister();
  for (const name of await ownCaches()) await caches.delete(name);
  offerToSave("The saved copy has been removed.");
}

/** A new release is saved whole beside the old one, and takes over only when every tab is closed or reloaded with it. */
export function showSaved(registration: ServiceWorkerRegistration): void {
  const { waiting, installing } = registration;
  const remove = button("Remove the saved copy", () => void forget(registration));
  if (waiting)
    show(
      "A new release is ready.",
      button("Use it now", () => waiting.postMessage({ type: "SKIP_WAITING" })),
      remove,
    );
  else show("The whole course is saved, and works with no network.", remove);
  installing?.addEventListener("statechange", () => showSaved(registration), { once: true });
  registration.onupdatefound = () => showSaved(registration);
}

export async function save(): Promise<void> {
  show("Saving…");
  const counter = setInterval(async () => {
    const [name] = await ownCaches();
    const files = name && (await (await caches.open(name)).keys()).length;
    if (files && isSaving) byId("offline-count").textContent = `${files} files so far`;
  }, COUNT_MILLISECONDS);
  let isSaving = true;
  try {
    const registration = await navigator.serviceWorker.register(href("sw.js"), { updateViaCache: "none" });
    const worker = registration.active ?? registration.waiting ?? registration.installing!;
    while (worker.state !== "activated") {
      if (worker.state === "redundant") throw new Error("a file could not be fetched or stored");
      await new Promise((changed) => worker.addEventListener("statechange", changed, { once: true }));
    }
    showSaved(registration);
  } catch {
    offerToSave(
      "The course could not be saved. Check the connection, and that the browser allows storage and has room.",
    );
  }
  isSaving = false;
  clearInterval(counter);
  byId("offline-count").textContent = "";
}
