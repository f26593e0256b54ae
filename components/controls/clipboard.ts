import { element } from "./dom.ts";

const NEWS_MILLISECONDS = 1800;

/** Copies text, and says so beside the button. Where the clipboard is closed to us, it offers the text to copy by hand. */
export async function copyWithNews(text: string, button: HTMLElement, byHand?: () => void): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return byHand ? byHand() : void prompt("The browser would not let the page copy this. Copy it from here:", text);
  }
  const news = element("span", { class: "news", role: "status" });
  button.append(news);
  news.textContent = "Copied";
  setTimeout(() => news.remove(), NEWS_MILLISECONDS);
}
