export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const momentText = (at: number): string =>
  new Date(at).toLocaleString("en-GB", { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" });

export function dueText(due: string): string {
  const [day, time] = due.split("T");
  const date = new Date(`${day}T12:00`).toLocaleDateString("en-GB", { dateStyle: "full" });
  return `Due ${date}${time ? `, at ${time}` : ""}.`;
}
