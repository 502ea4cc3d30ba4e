// Runs before the first paint, and as a classic script because modules do not load from a file.
(() => {
  const root = document.documentElement;
  if (location.protocol === "file:") root.dataset.unserved = "";
  try {
    const theme = localStorage.getItem(`${new URL(".", location.href).pathname}theme`);
    if (theme) root.dataset.theme = theme;
  } catch {
    // Storage is blocked: the system's theme applies.
  }
})();
