/** Goes from an anchor that has moved to its new place, with any figure's state, and leaves no trace for Back. */
function follow(): void {
  const link = document.getElementById(location.hash.slice(1))?.closest(".moved")?.querySelector("a");
  if (link) location.replace(link.pathname + location.search + link.hash);
}

follow();
addEventListener("hashchange", follow);
