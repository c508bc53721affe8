// A refused input leaves the last good page on screen, dimmed, with the error over it.
(() => {
  const page = () => document.getElementById("page");
  const { morph } = explorer;

  /** Make all within an element inert, except for one form. */
  function dim(element, form) {
    if (!element.contains(form)) element.inert = true;
    else if (element !== form) for (const child of element.children) dim(child, form);
  }

  /** Take only the fields and the messages from a refusal. A form in the content stays `inUse`. */
  async function showRefusal(refusal, inUse) {
    const messages = document.getElementById("messages");
    // Only the fields above it are sure to be clear of a message that lies over the content.
    messages.style.setProperty("--held", inUse ? "auto" : `${messages.offsetHeight}px`);
    const back = Object.assign(document.createElement("a"), { href: page().dataset.address, textContent: "Go back to it" });
    const note = document.createElement("small");
    note.append("The dimmed page shows your earlier input. ", back);
    refusal.getElementById("error").append(note);
    page().classList.add("refused");
    dim(document.getElementById("content"), inUse);
    document.title = refusal.title;
    for (const id of ["inputs", "messages"]) {
      const [target, text] = [document.getElementById(id), refusal.getElementById(id)?.outerHTML];
      if (target && text) await morph(target, text);
    }
    messages.scrollIntoView({ block: "nearest" });
  }

  /** The refusal in an answer, if the page on screen is a good one to keep behind it. */
  function refusalIn(answer, address) {
    const viewOf = (state) => new URL(state, location.href).searchParams.get("view");
    const good = page().dataset.address;
    if (answer.moved || !good || viewOf(good) !== viewOf(address)) return null;
    const refusal = new DOMParser().parseFromString(answer.text, "text/html");
    return refusal.getElementById("error") && refusal;
  }

  // No key reaches the dimmed page. These still work.
  const ELSEWHERE = ["escape", "?", "i", "/"];
  window.addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    const leaves = key === "f" && document.getElementById("leave");
    if (!page().matches(".refused")) return;
    if (!ELSEWHERE.includes(key) && !leaves) event.stopPropagation();
    // The first Esc leaves the field, and the second gives up on what was typed.
    const isFree = explorer.isShortcut(event) && !document.querySelector(":popover-open");
    if (key === "escape" && isFree) document.querySelector("#error > small > a").click();
  }, true);

  Object.assign(explorer, { refusalIn, showRefusal });
})();
