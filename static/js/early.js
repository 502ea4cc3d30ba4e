// Runs before the first paint, and as a classic script because modules do not load from a file.
(() => {
  const root = document.documentElement;
  if (location.protocol === "file:") root.dataset.unserved = "";
  const display = location.hash.match(/[#&]display=(present|embed)(&|$)/i);
  if (display) root.dataset.display = display[1].toLowerCase();
  try {
    const theme = localStorage.getItem(`${new URL(".", location.href).pathname}theme`);
    if (theme) root.dataset.theme = theme;
  } catch {
    // Storage is blocked: the system's theme applies.
  }
})();
