// The scripts in this folder are served as one, in the order of their names.
"use strict";

/** The parts that the scripts share. Later ones add to it. */
const explorer = (() => {
  let noticeTimer;

  /** Say something briefly at the foot of the window, or until further notice. */
  function notify(text, { lasting = false } = {}) {
    const notice = document.getElementById("notice");
    notice.textContent = text;
    clearTimeout(noticeTimer);
    if (text && !lasting) noticeTimer = setTimeout(notify, 2500, "");
  }

  /** The HTML of one of our pages, even one that refuses its input; null if there is none. */
  async function fetchPage(address, signal) {
    try {
      const response = await fetch(address, { headers: { "HX-Request": "true" }, signal });
      const text = await response.text();
      // Anything else is a proxy's apology, which must not be shown as ours.
      return /<div id="page"[^>]* data-release=/.test(text) ? { text, ok: response.ok } : null;
    } catch {
      return null;
    }
  }

  const isPlainClick = (event) =>
    event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);

  /** Whether a key is meant for the page, and not for a field or the browser. */
  const isShortcut = (event) =>
    !(event.ctrlKey || event.metaKey || event.altKey || event.target.closest("input:not(#slider), select"));

  return { notify, fetchPage, isPlainClick, isShortcut };
})();
